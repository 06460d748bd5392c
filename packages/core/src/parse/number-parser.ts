import {
  type Decimal,
  NumberFormatError,
  type ParseReason,
  fail,
  plainText,
  quote,
  requireText,
} from "@digitsmith/base";
import { currenciesIn } from "./currencies";
import { type LocalizedNumberFormatter, inCurrency, requireLocalized, viewOf } from "./formatter-view";
import { type CheckedOptions, type ParseOptions, requireParseOptions } from "./options";
import { type QuickSyntax, planQuickParse, quickParse } from "./quick-parse";
import { type Failure, type Outcome, type Reader, createReader } from "./reader";

/** An amount of money. */
export interface CurrencyAmount {
  /** The exact value in plain notation. */
  readonly value: string;
  /** The currency's code. */
  readonly currency: string;
}

const MAX_TEXT_LENGTH = 100_000;

const EXPLANATIONS: Record<ParseReason, string> = {
  empty: "it is empty",
  "no-digits": "it has no digits",
  "unexpected-character": "a character does not belong",
  "misplaced-group": "a group separator is misplaced",
  "missing-affix": "a symbol is missing",
  "wrong-currency": "it is in another currency",
  "missing-currency": "it names no currency",
  ambiguous: "it could mean two numbers",
  "not-an-integer": "it is not a whole number",
  "below-min": "it is below the minimum",
  "above-max": "it is above the maximum",
  "out-of-range": "no double is near it; parseDecimal reads it",
};

const readers = /* @__PURE__ */ new WeakMap<LocalizedNumberFormatter, Reader>();

function readerOf(formatter: LocalizedNumberFormatter): Reader {
  let reader = readers.get(formatter);
  if (!reader) readers.set(formatter, (reader = createReader(viewOf(formatter))));
  return reader;
}

function toDouble(outcome: Outcome): number | Failure {
  if ("reason" in outcome) return outcome;
  const double = Number(plainText(outcome.value));
  return outcome.value.digits && (!double || !Number.isFinite(double)) ? { reason: "out-of-range", index: 0 } : double;
}

/** Reads what a formatter writes, and what a person would type for it. It reads the whole text, or refuses it. */
export class NumberParser {
  readonly #formatter: LocalizedNumberFormatter;
  readonly #options: CheckedOptions;
  readonly #reader: Reader;
  readonly #quick: QuickSyntax | undefined;

  private constructor(formatter: LocalizedNumberFormatter, options: CheckedOptions) {
    this.#formatter = formatter;
    this.#options = options;
    this.#reader = readerOf(formatter);
    this.#quick = planQuickParse(viewOf(formatter), options);
    // These two are often handed to `map`, as a formatter's `format` is.
    this.parse = this.parse.bind(this);
    this.tryParse = this.tryParse.bind(this);
    Object.freeze(this);
  }

  /** A parser for this formatter's text. It throws `INVALID_ARGUMENT` for a format that cannot be read back. */
  static of(formatter: LocalizedNumberFormatter, options: ParseOptions = {}): NumberParser {
    return new NumberParser(requireLocalized(formatter), requireParseOptions(options));
  }

  /** The double nearest to the text's value. It throws `PARSE`, with an `index` and a `reason`. */
  parse(text: string): number {
    const quick = this.#quickly(text);
    if (!Number.isNaN(quick)) return quick;
    const result = toDouble(this.#read(text));
    return typeof result === "number" ? result : this.#refuse(text, result);
  }

  /** As {@link parse}, but gives `undefined` for a text that cannot be read. */
  tryParse(text: string): number | undefined {
    const quick = this.#quickly(text);
    if (!Number.isNaN(quick)) return quick;
    try {
      const result = toDouble(this.#read(text));
      return typeof result === "number" ? result : undefined;
    } catch (error) {
      if (error instanceof NumberFormatError && error.code !== "INVALID_ARGUMENT") return undefined;
      throw error;
    }
  }

  /** The exact value in plain notation, such as `"-1234.5"`. No digit passes through a double. */
  parseDecimal(text: string): string {
    const outcome = this.#read(text);
    return "reason" in outcome ? this.#refuse(text, outcome) : plainText(outcome.value);
  }

  /** The amount in whichever currency the text names, or in the formatter's if it names none. */
  parseCurrency(text: string): CurrencyAmount {
    const own = this.#read(text);
    const currency = this.#reader.format.currency?.code;
    if (currency && "value" in own && own.hasCurrency) return { value: plainText(own.value), currency };
    const [first, second] = this.#inOtherCurrencies(text, this.#options);
    if (first)
      return second
        ? this.#refuse(text, { reason: "ambiguous", index: 0 })
        : { value: plainText(first.value), currency: first.currency };
    if ("reason" in own) return this.#refuse(text, own);
    return currency
      ? { value: plainText(own.value), currency }
      : this.#refuse(text, { reason: "missing-currency", index: 0 });
  }

  /** Whether more characters could make the text a number, so that an input field can accept a keystroke. */
  isPartial(text: string): boolean {
    return this.#reader.isPartial(requireText(text, "text", MAX_TEXT_LENGTH), this.#options);
  }

  #quickly(text: string): number {
    return this.#quick && typeof text === "string" && text.length <= MAX_TEXT_LENGTH
      ? quickParse(this.#quick, text)
      : NaN;
  }

  #read(text: string): Outcome {
    return this.#reader.read(requireText(text, "text", MAX_TEXT_LENGTH), this.#options);
  }

  #inOtherCurrencies(text: string, options: CheckedOptions): { value: Decimal; currency: string }[] {
    const { format, fold } = this.#reader;
    return currenciesIn(format, text, fold).flatMap((currency) => {
      const outcome = readerOf(inCurrency(this.#formatter, currency)).read(text, options);
      return "value" in outcome && outcome.hasCurrency ? { value: outcome.value, currency } : [];
    });
  }

  #refuse(text: string, { index, reason: found }: Failure): never {
    const mayBeForeign = this.#reader.format.currency && found === "unexpected-character";
    const reason =
      mayBeForeign && this.#inOtherCurrencies(text, { mode: this.#options.mode }).length ? "wrong-currency" : found;
    const sample = this.#formatter.roundingMode("half-even").format(12345.5);
    fail(
      "PARSE",
      `Cannot read ${quote(text)} at index ${index}: ${EXPLANATIONS[reason]}. The format is like ${quote(sample)}.`,
      { index, reason },
    );
  }
}
