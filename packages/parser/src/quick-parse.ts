// The parser's fast path: a plain number exactly as the formatter writes it, in one pass over its text or its bytes.
import { nearestDouble, toDouble } from "@digitsmith/base";
import { THOUSAND_DIGITS, doubtsThousands } from "./cents";
import type { FormatDescription } from "./description";
import { type CodeUnits, type DigitSyntax, digitSyntaxOf, hasAt, scanDigits } from "./digits";
import type { CheckedOptions } from "./options";

export interface QuickSyntax {
  readonly digits: DigitSyntax;
  /** The negative ones come first, since they may hold the positive ones. */
  readonly affixes: readonly { readonly prefix: string; readonly suffix: string }[];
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
    affixes: [negative, positive].map(({ prefix, suffix }) => ({ prefix: encode(prefix), suffix: encode(suffix) })),
    shift: scale?.exponent ?? 0,
    doubtfulPlaces: doubtsThousands(format) ? THOUSAND_DIGITS : -1,
    above: min ? toDouble(min) : -Infinity,
    below: max ? toDouble(max) : Infinity,
  };
}

/** The value of the text between two indexes, or NaN to leave it to the reader. */
export function quickParse(syntax: QuickSyntax, text: CodeUnits, from: number, to: number): number {
  for (let index = 0; index < syntax.affixes.length; index++) {
    const { prefix, suffix } = syntax.affixes[index]!;
    const start = from + prefix.length;
    const stop = to - suffix.length;
    // Most affixes are empty, and a call that is never made leaves V8 room to inline the scanner.
    if (start < stop && (!prefix || hasAt(text, prefix, from, to)) && (!suffix || hasAt(text, suffix, stop, to)))
      return valueIn(syntax, text, start, stop, index === 0);
  }
  return NaN;
}

function valueIn(syntax: QuickSyntax, text: CodeUnits, start: number, stop: number, negative: boolean): number {
  const { integerEnd, end, misplacedAt, units } = scanDigits(syntax.digits, text, start, stop);
  const places = end > integerEnd ? end - integerEnd - syntax.digits.decimal.length : 0;
  if (end < stop || misplacedAt >= 0 || integerEnd === start || (end > integerEnd && !places)) return NaN;
  if (places === syntax.doubtfulPlaces) return NaN;
  const size = nearestDouble(units, -places - syntax.shift);
  const value = negative ? -size : size;
  return value > syntax.above && value < syntax.below ? value : NaN;
}
