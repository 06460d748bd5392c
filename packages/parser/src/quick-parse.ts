// The parser's fast path: a plain number exactly as the formatter writes it, in one pass over its text or its bytes.
import { nearestDouble, toDouble } from "@digitsmith/base";
import { THOUSAND_DIGITS, doubtsThousands } from "./cents";
import type { FormatDescription } from "./description";
import { type CodeUnits, type DigitSyntax, digitSyntaxOf, hasAt, scanDigits } from "./digits";
import type { CheckedOptions } from "./options";

export interface QuickSyntax {
  readonly digits: DigitSyntax;
  readonly prefix: string;
  readonly suffix: string;
  readonly negativePrefix: string;
  readonly negativeSuffix: string;
  /** The power of ten of the format's scale. */
  readonly shift: number;
  /** The count of fraction digits that may be a group of thousands, or -1. */
  readonly doubtfulPlaces: number;
  /** Only values strictly between these are accepted here. */
  readonly above: number;
  readonly below: number;
}

/** Gives nothing for a format or options that need the reader. `encode` turns a text into the code units to look for. */
export function planQuickParse(
  { format, choosesUnit, substitutes }: FormatDescription,
  { round, integerOnly, min, max, hasDecimalMark }: CheckedOptions,
  encode: (text: string) => string = String,
): QuickSyntax | undefined {
  const { symbols, scale, groups, signs } = format;
  const zero = symbols.digits[0]!.charCodeAt(0);
  if (choosesUnit || round || hasDecimalMark !== undefined || substitutes || format.notation !== "simple")
    return undefined;
  if (!signs.includes("") || !signs.includes("-") || (scale && (scale.digits !== "1" || scale.negative || integerOnly)))
    return undefined;

  const [positive, negative] = [format.fixedAffixes(""), format.fixedAffixes("-")];
  if (!positive || !negative) return undefined;
  const others =
    positive.prefix + positive.suffix + negative.prefix + negative.suffix + symbols.decimal + symbols.group;
  const isSimple =
    negative.prefix.length + negative.suffix.length > positive.prefix.length + positive.suffix.length &&
    symbols.digits.every((digit, value) => encode(digit) === String.fromCharCode(zero + value)) &&
    !symbols.digits.some((digit) => others.includes(digit));
  if (!isSimple) return undefined;
  return {
    digits: digitSyntaxOf(integerOnly ? "" : encode(symbols.decimal), encode(symbols.group), groups, false, zero),
    prefix: encode(positive.prefix),
    suffix: encode(positive.suffix),
    negativePrefix: encode(negative.prefix),
    negativeSuffix: encode(negative.suffix),
    shift: scale?.exponent ?? 0,
    doubtfulPlaces: doubtsThousands(format) ? THOUSAND_DIGITS : -1,
    above: min ? toDouble(min) : -Infinity,
    below: max ? toDouble(max) : Infinity,
  };
}

// Most affixes are empty, and asking that first is measurably faster than the call.
const hasAffixes = (text: CodeUnits, from: number, to: number, prefix: string, suffix: string): boolean =>
  to - from > prefix.length + suffix.length &&
  (!prefix.length || hasAt(text, prefix, from, to)) &&
  (!suffix.length || hasAt(text, suffix, to - suffix.length, to));

/** The value of the text between two indexes, or NaN to leave it to the reader. */
export function quickParse(syntax: QuickSyntax, text: CodeUnits, from: number, to: number): number {
  const negative = hasAffixes(text, from, to, syntax.negativePrefix, syntax.negativeSuffix);
  if (!negative && !hasAffixes(text, from, to, syntax.prefix, syntax.suffix)) return NaN;
  const start = from + (negative ? syntax.negativePrefix : syntax.prefix).length;
  const stop = to - (negative ? syntax.negativeSuffix : syntax.suffix).length;
  const { integerEnd, end, misplacedAt, units } = scanDigits(syntax.digits, text, start, stop);
  const places = end > integerEnd ? end - integerEnd - syntax.digits.decimal.length : 0;
  if (end < stop || misplacedAt >= 0 || integerEnd === start || (end > integerEnd && !places)) return NaN;
  if (places === syntax.doubtfulPlaces) return NaN;
  const size = nearestDouble(units, -places - syntax.shift);
  const value = negative ? -size : size;
  return value > syntax.above && value < syntax.below ? value : NaN;
}
