import { plainText, refuse, remember, requireText } from "@digitsmith/base";
import { decode, encode, requireRange } from "./bytes";
import type { FormatDescription } from "./description";
import { type Editor, createEditor } from "./editing/edit";
import { type CheckedOptions, type ParseOptions, requireParseOptions } from "./options";
import { type Fault, faultOf, isFault } from "./outcome";
import { type QuickSyntax, planQuickParse, quickParse } from "./quick-parse";
import { type Outcome, type Reader, type Success, createReader } from "./reader";
import { methodAdvice, optionAdvice, refuseText, unlessRefused } from "./refusal";

/** An amount of money. */
export interface CurrencyAmount {
  /** The exact value in plain notation. */
  readonly value: string;
  /** The currency's code. */
  readonly currency: string;
}

/** What an input field is to show after a keystroke. */
export interface FieldEdit {
  /** The text, regrouped and with its affixes. */
  readonly text: string;
  /** The caret's index in it. */
  readonly caret: number;
  /** The exact value in plain notation, or `null` while the text has none that the options accept. */
  readonly value: string | null;
}

const MAX_TEXT_LENGTH = 100_000;
/** No character that is one code unit takes more in UTF-8. */
const MAX_UNIT_BYTES = 3;
/** A symbol that more currencies share is ambiguous without trying each. */
const MAX_CURRENCIES = 12;

const readers = /* @__PURE__ */ new WeakMap<FormatDescription, Reader>();
const editors = /* @__PURE__ */ new WeakMap<Reader, Editor>();

function readerOf(description: FormatDescription): Reader {
  let reader = readers.get(description);
  if (!reader) readers.set(description, (reader = createReader(description)));
  return reader;
}

function toDouble(outcome: Outcome): number | Fault {
  if (isFault(outcome)) return outcome;
  const double = Number(plainText(outcome.value));
  const isLost = outcome.value.digits && (!double || !Number.isFinite(double));
  return isLost ? faultOf("out-of-range", "no double is near it") : double;
}

const requireInput = (text: unknown): string => requireText(text, "text", MAX_TEXT_LENGTH);

/** Core's `NumberParser` is the public face of this class, and documents its methods. */
export class Parser {
  readonly #options: CheckedOptions;
  readonly #reader: Reader;
  readonly #quick: QuickSyntax | undefined;
  readonly #quickForBytes: QuickSyntax | undefined;

  constructor(description: FormatDescription, options: ParseOptions) {
    this.#options = requireParseOptions(options);
    this.#reader = readerOf(description);
    this.#quick = planQuickParse(description, this.#options);
    this.#quickForBytes = this.#quick && planQuickParse(description, this.#options, encode);
  }

  parse(text: string): number {
    const quick = this.#quickly(text);
    if (!Number.isNaN(quick)) return quick;
    const result = toDouble(this.#read(text));
    return typeof result === "number" ? result : this.#refuse(text, result);
  }

  tryParse(text: string): number | undefined {
    const quick = this.#quickly(text);
    return Number.isNaN(quick) ? this.#tryReading(text) : quick;
  }

  parseFrom(bytes: Uint8Array, start = 0, end = bytes?.length): number {
    requireRange(bytes, start, end);
    const syntax = this.#quickForBytes;
    const quick = syntax && end - start <= MAX_TEXT_LENGTH ? quickParse(syntax, bytes, start, end) : NaN;
    if (!Number.isNaN(quick)) return quick;
    // What is cut off here is past the limit in any case.
    return this.parse(decode(bytes, start, Math.min(end, start + MAX_UNIT_BYTES * (MAX_TEXT_LENGTH + 1))));
  }

  parseDecimal(text: string): string {
    const outcome = this.#read(text);
    return isFault(outcome) ? this.#refuse(text, outcome) : this.#exactText(outcome);
  }

  parseBigInt(text: string): bigint {
    const options = { ...this.#options, integerOnly: true };
    const outcome = this.#reader.read(requireInput(text), options);
    return isFault(outcome) ? this.#refuse(text, outcome, options) : BigInt(plainText(outcome.value));
  }

  parseCurrency(text: string): CurrencyAmount {
    const amount = this.#readAmount(requireInput(text), this.#options);
    if (!isFault(amount)) return amount;
    const advice = optionAdvice(
      amount,
      this.#options,
      (options) => !!unlessRefused(() => !isFault(this.#readAmount(text, options))),
    );
    return refuseText(text, amount, this.#sample(), advice);
  }

  isPartial(text: string): boolean {
    return this.#reader.isPartial(requireInput(text), this.#options);
  }

  edit(text: string, givenCaret?: number | null): FieldEdit | undefined {
    const { length } = requireInput(text);
    const caret = givenCaret ?? length;
    if (!Number.isInteger(caret) || caret < 0 || caret > length)
      refuse("caret", `a whole number from 0 to ${length}`, caret);
    const reader = this.#reader;
    if (!editors.has(reader)) editors.set(reader, createEditor(reader));
    const edited = unlessRefused(() => editors.get(reader)!(text, caret, this.#options));
    if (!edited) return undefined;
    const { outcome } = edited;
    return {
      text: edited.text,
      caret: edited.caret,
      value: outcome && !isFault(outcome) ? this.#exactText(outcome) : null,
    };
  }

  #quickly(text: string): number {
    return this.#quick && typeof text === "string" && text.length <= MAX_TEXT_LENGTH
      ? quickParse(this.#quick, text, 0, text.length)
      : NaN;
  }

  #read(text: string): Outcome {
    return this.#reader.read(requireInput(text), this.#options);
  }

  #tryReading(text: string): number | undefined {
    if (typeof text !== "string") requireInput(text);
    const result = unlessRefused(() => toDouble(this.#read(text)));
    return typeof result === "number" ? result : undefined;
  }

  #exactText({ value, places }: Success): string {
    return plainText(value, this.#options.keepZeros ? places : 0);
  }

  #readAmount(text: string, options: CheckedOptions): CurrencyAmount | Fault {
    const own = this.#reader.read(text, options);
    const ownCode = this.#reader.description.format.currency?.code;
    if (ownCode && !isFault(own) && own.hasCurrency) return { value: this.#exactText(own), currency: ownCode };

    const codes = this.#reader
      .typed()
      .currenciesIn(text, options)
      .filter((code) => code !== ownCode)
      .slice(0, MAX_CURRENCIES)
      // Some formats, such as those that choose a unit's prefix, cannot have a currency.
      .filter((code) => unlessRefused(() => this.#readerIn(code)));
    // The aliases are the formatter's currency's, and another currency may have other marks.
    const outcomes = codes.map((code) => this.#readerIn(code).read(text, { ...options, aliases: undefined }));
    const [first, second] = outcomes.flatMap((outcome, index) =>
      !isFault(outcome) && outcome.hasCurrency ? { value: this.#exactText(outcome), currency: codes[index]! } : [],
    );
    if (second) return faultOf("ambiguous", `its currency may be ${first!.currency} or ${second.currency}`);
    if (first) return first;
    const [other] = outcomes;
    if (other && isFault(other) && isFault(own) && options.mode !== "strict" && outcomes.length === 1) return other;
    if (isFault(own)) return own;
    return ownCode
      ? { value: this.#exactText(own), currency: ownCode }
      : faultOf("missing-currency", "it names no currency");
  }

  #readerIn(currency: string): Reader {
    const { others } = this.#reader;
    return (
      others.get(currency) ?? remember(others, currency, createReader(this.#reader.description.inCurrency(currency)))
    );
  }

  #sample(): string {
    return this.#reader.description.sample();
  }

  #refuse(text: string, fault: Fault, options = this.#options): never {
    const { reason } = fault;
    const unchecked = { ...options, min: undefined, max: undefined, integerOnly: false };
    const amount =
      /^(?:unexpected-character|wrong-currency)$/.test(reason) &&
      unlessRefused(() => this.#readAmount(text, unchecked));
    const ownCode = this.#reader.description.format.currency?.code;
    if (amount && !isFault(amount) && amount.currency !== ownCode) {
      const foreign: Fault = {
        ...fault,
        reason: "wrong-currency",
        cause: `it is in ${amount.currency}, another currency than ${ownCode}`,
      };
      refuseText(
        text,
        ownCode && reason !== "wrong-currency" ? foreign : fault,
        this.#sample(),
        methodAdvice("parseCurrency"),
      );
    }
    const advice =
      reason === "out-of-range"
        ? methodAdvice("parseDecimal")
        : optionAdvice(fault, options, (changed) => !!unlessRefused(() => !isFault(this.#reader.read(text, changed))));
    return refuseText(text, fault, this.#sample(), advice);
  }
}
