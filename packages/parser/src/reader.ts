// Reads a text as the formatter's own, or else as a typed one, and checks the value against the options.
import { type Cache, type Decimal, ZERO, compare, isZero, nonFinite, plainText, withinLimits } from "@digitsmith/base";
import { THOUSAND_DIGITS, thousandsFault } from "./cents";
import { caseless, createFold } from "./folding";
import type { FormatDescription } from "./description";
import type { CheckedOptions } from "./options";
import { type Fault, type Opening, type Reading, faultOf, isFault } from "./outcome";
import { createOwnReader } from "./own-text/reader";
import { type Source, quotientOf, sourcesOf } from "./sources";
import { type TypedReader, createTypedReader } from "./typed-text/reader";

export interface Success {
  /** The formatter's input. */
  readonly value: Decimal;
  /** How many fraction digits the text gives it. */
  readonly places: number;
  readonly hasDecimal: boolean;
  readonly hasCurrency: boolean;
  /** Whether the text has as many fraction digits as a group has. */
  readonly isLikeThousands?: boolean;
}

export type Outcome = Success | Fault;

export interface Reader {
  readonly description: FormatDescription;
  readonly sources: readonly Source[];
  /** By currency, the readers of the same format in other currencies. */
  readonly others: Cache<Reader>;
  typed(): TypedReader;
  read(text: string, options: CheckedOptions): Outcome;
  /** The input for a reading, checked against the options. */
  accept(reading: Reading, options: CheckedOptions): Outcome;
  /** Whether the options leave room for a number with this sign and mark. */
  allows(opening: Opening, options: CheckedOptions): boolean;
  isPartial(text: string, options: CheckedOptions): boolean;
}

/** A zero's exponent has no limit, so the zeros that it keeps need one. */
const MAX_PLACES = 100_000;

const SUBSTITUTED = [
  ["zero", ZERO],
  ["nan", /* @__PURE__ */ nonFinite("nan", false)],
  ["infinity", /* @__PURE__ */ nonFinite("infinity", false)],
  ["negativeInfinity", /* @__PURE__ */ nonFinite("infinity", true)],
] as const;

const isSame = (a: Decimal, b: Decimal): boolean => a.kind === b.kind && (a.kind === "nan" || !compare(a, b));

function checked(success: Success, { min, max, integerOnly, hasDecimalMark }: CheckedOptions): Outcome {
  const { value, hasDecimal } = success;
  const isNaN = value.kind === "nan";
  if (hasDecimalMark === !hasDecimal && value.kind === "finite")
    return hasDecimal
      ? faultOf("unexpected-character", "it has a decimal mark, and must not")
      : faultOf("missing-affix", "it has no decimal mark, and must have one");
  if (integerOnly && (value.kind !== "finite" || value.exponent < 0))
    return faultOf("not-an-integer", "it is not a whole number");
  if (min && (isNaN || compare(value, min) < 0))
    return faultOf("below-min", `it is below the minimum, ${plainText(min)}`);
  if (max && (isNaN || compare(value, max) > 0))
    return faultOf("above-max", `it is above the maximum, ${plainText(max)}`);
  return success;
}

export function createReader(description: FormatDescription): Reader {
  const { format, substitutes = {} } = description;
  const sources = sourcesOf(description);
  const formats = sources.map((source) => source.format);
  const matchOwn = createOwnReader(
    formats.filter((_, index) => sources[index]!.isWritten),
    description.lists,
  );
  const fold = createFold("typed", format.symbols.digits);
  let typedReader: TypedReader | undefined;
  const typed = (): TypedReader => (typedReader ??= createTypedReader(description, formats));

  /** The value of the first substitute that the text is, or else begins. */
  function substituted(text: string, { mode, caseSensitive }: CheckedOptions, isWhole = true): Decimal | undefined {
    const look = (each: string): string => (caseSensitive ? String : caseless)(fold(each).text.trim());
    const fits = (substitute: string, given: string): boolean =>
      isWhole ? substitute === given : substitute.startsWith(given);
    const unpadded = (each: string): string => (format.padding ? each.split(format.padding.character).join("") : each);
    const fitsPadded = (substitute: string): boolean =>
      (!isWhole || text.includes(substitute)) && fits(unpadded(substitute), unpadded(text));
    return SUBSTITUTED.find(([name]) => {
      const substitute = substitutes[name];
      return substitute && (fitsPadded(substitute) || (mode !== "strict" && fits(look(substitute), look(text))));
    })?.[1];
  }

  function successOf(reading: Reading, text: string, { round }: CheckedOptions): Success {
    const { shown, divisor, hasDecimal, hasCurrency } = reading;
    const source = sources[reading.source]!;
    withinLimits(shown, text);
    const rounded = round ? source.format.round(quotientOf(shown, divisor)) : shown;
    const keepsDigits = source.shift !== undefined && isSame(rounded, shown);
    const places = keepsDigits ? Math.max(0, Math.min(reading.places + source.shift, MAX_PLACES)) : 0;
    const isLikeThousands = hasDecimal && reading.places === THOUSAND_DIGITS;
    return {
      value: source.inputOf(rounded, round ? undefined : divisor),
      places,
      hasDecimal,
      hasCurrency,
      isLikeThousands,
    };
  }

  /** `fault` says why the text is not the formatter's own. */
  function strictFault(text: string, options: CheckedOptions, fault: Fault): Fault {
    const lenient = typed().read(text, { ...options, mode: "lenient" });
    if (isFault(lenient)) return lenient.from === fault.from ? { ...lenient, reason: fault.reason } : fault;
    const { amongOwnWords: digits } = lenient;
    // After a whole amount, nothing is missing.
    if (!digits || matchOwn(text.slice(0, fault.from), "exact", options).readings().length) return fault;
    const outline = `${text.slice(0, digits.from)}1${text.slice(digits.to)}`;
    const lacksAffix = [outline, outline.replace("+", "-")].every(
      (each) => !matchOwn(each, "typed", options).readings().length,
    );
    return lacksAffix ? { ...fault, reason: "missing-affix", cause: "a symbol is missing or out of place" } : fault;
  }

  function withPlainCause(text: string, fault: Fault): Fault {
    const folded = fold(text).text.trim();
    if (!folded) return faultOf("empty", "it is empty");
    if (format.radix || /\d/.test(folded)) return fault;
    return {
      ...fault,
      reason: "no-digits",
      cause: fault.cause.includes("spreadsheet") ? fault.cause : "it has no digits",
    };
  }

  function read(text: string, options: CheckedOptions): Outcome {
    const outcome = readUnchecked(text, options);
    if (isFault(outcome)) return outcome;
    return (
      (outcome.isLikeThousands && !options.hasDecimalMark && thousandsFault(format, fold(text))) ||
      checked(outcome, options)
    );
  }

  function readUnchecked(text: string, options: CheckedOptions): Outcome {
    const substitute = substituted(text, options);
    if (substitute) return { value: substitute, places: 0, hasDecimal: false, hasCurrency: false };
    const isStrict = options.mode === "strict";
    // What the formatter wrote always reads as it was meant.
    const exact = matchOwn(text, "exact", options);
    let readings = exact.readings();
    if (!readings.length && !isStrict) readings = matchOwn(text, "typed", options).readings();
    const [first, ...others] = readings.map((reading) => successOf(reading, text, options));
    if (first)
      return others.every(({ value }) => isSame(value, first.value))
        ? first
        : faultOf("ambiguous", "the formatter writes two numbers this way");
    // What people write is read as decimal, so it would be another number.
    if (format.radix) return withPlainCause(text, (isStrict ? exact : matchOwn(text, "typed", options)).fault());
    if (isStrict) return withPlainCause(text, strictFault(text, options, exact.fault()));
    const outcome = typed().read(text, options);
    return isFault(outcome) ? withPlainCause(text, outcome) : successOf(outcome, text, options);
  }

  function allows({ negative, hasDecimal }: Opening, { min, integerOnly, hasDecimalMark }: CheckedOptions): boolean {
    // A shown sign or fraction says little of the input's where there is a scale, a word or a conversion between them.
    const isDirect = !description.choosesUnit && !format.scale?.negative;
    const refusesMinus = isDirect && min && (isZero(min) || !min.negative);
    const refusesFraction =
      isDirect &&
      integerOnly &&
      !format.scale &&
      format.notation !== "scientific" &&
      format.notation !== "compact" &&
      !format.minFraction;
    return !(negative && refusesMinus) && !(hasDecimal && (refusesFraction || hasDecimalMark === false));
  }

  function isPartial(text: string, options: CheckedOptions): boolean {
    // Half of a surrogate pair is on its way to being any character.
    const whole = text.replace(/[\ud800-\udbff]$/, "");
    const fits = (opening: Opening): boolean => allows(opening, options);
    const fitsReading = ({ shown, hasDecimal }: Reading): boolean => fits({ negative: shown.negative, hasDecimal });
    return (
      !text ||
      !!substituted(text, options, false) ||
      matchOwn(whole, "exact", options).mayFit(fits) ||
      (options.mode !== "strict" &&
        (matchOwn(whole, "typed", options).mayFit(fits) ||
          (!format.radix && typed().canBecome(whole, options, fitsReading))))
    );
  }

  const accept = (reading: Reading, options: CheckedOptions): Outcome =>
    checked(successOf(reading, reading.shown.digits, options), options);

  return { description, sources, others: new Map(), typed, read, accept, allows, isPartial };
}
