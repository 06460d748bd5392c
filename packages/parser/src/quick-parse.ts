// The parser's fast path: a plain number exactly as the formatter writes it, in one pass over the text.
import { nearestDouble, plainText } from "@digitsmith/base";
import type { FormatDescription } from "./description";
import type { CheckedOptions } from "./options";

export interface QuickSyntax {
  readonly prefix: string;
  readonly suffix: string;
  readonly negativePrefix: string;
  readonly negativeSuffix: string;
  readonly zero: number;
  /** -1 where there may be none. */
  readonly decimal: number;
  readonly group: number;
  readonly primary: number;
  readonly secondary: number;
  readonly shift: number;
  /** Only values strictly between these are accepted here. */
  readonly above: number;
  readonly below: number;
}

export function planQuickParse(
  { format, choosesUnit, substitutes }: FormatDescription,
  { round, integerOnly, min, max, hasDecimalMark }: CheckedOptions,
): QuickSyntax | undefined {
  const { symbols, scale, groups, signs } = format;
  const { digits, decimal, group } = symbols;
  const zero = digits[0]!.charCodeAt(0);
  if (choosesUnit || round || hasDecimalMark !== undefined || substitutes || format.notation !== "simple")
    return undefined;
  if (!signs.includes("") || !signs.includes("-") || (scale && (scale.digits !== "1" || scale.negative || integerOnly)))
    return undefined;

  const [positive, negative] = [format.fixedAffixes(""), format.fixedAffixes("-")];
  if (!positive || !negative) return undefined;
  const affixes = positive.prefix + positive.suffix + negative.prefix + negative.suffix;
  const isSimple =
    negative.prefix.length + negative.suffix.length > positive.prefix.length + positive.suffix.length &&
    digits.every((digit, value) => digit === String.fromCharCode(zero + value)) &&
    !digits.some((digit) => affixes.includes(digit)) &&
    decimal.length === 1 &&
    group.length === 1;
  if (!isSimple) return undefined;
  return {
    prefix: positive.prefix,
    suffix: positive.suffix,
    negativePrefix: negative.prefix,
    negativeSuffix: negative.suffix,
    zero,
    decimal: integerOnly ? -1 : decimal.charCodeAt(0),
    group: groups ? group.charCodeAt(0) : -1,
    primary: groups?.primary ?? 0,
    secondary: groups?.secondary ?? 0,
    shift: scale?.exponent ?? 0,
    above: min ? Number(plainText(min)) : -Infinity,
    below: max ? Number(plainText(max)) : Infinity,
  };
}

function hasAt(text: string, affix: string, at: number): boolean {
  for (let index = 0; index < affix.length; index++)
    if (text.charCodeAt(at + index) !== affix.charCodeAt(index)) return false;
  return true;
}

const hasAffixes = (text: string, prefix: string, suffix: string): boolean =>
  text.length > prefix.length + suffix.length &&
  hasAt(text, prefix, 0) &&
  hasAt(text, suffix, text.length - suffix.length);

/**
 * The value, or NaN to leave the text to the reader. A whole number below 1e15 and a power of ten up to 1e22 are both
 * exact doubles, so one division of the two gives the double nearest to the decimal.
 */
export function quickParse(syntax: QuickSyntax, text: string): number {
  const negative = hasAffixes(text, syntax.negativePrefix, syntax.negativeSuffix);
  if (!negative && !hasAffixes(text, syntax.prefix, syntax.suffix)) return NaN;
  const start = (negative ? syntax.negativePrefix : syntax.prefix).length;
  const end = text.length - (negative ? syntax.negativeSuffix : syntax.suffix).length;
  const { zero, secondary } = syntax;

  let units = 0;
  let runStart = start;
  let integerEnd = end;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    const digit = code - zero;
    if (digit >= 0 && digit <= 9) units = units * 10 + digit;
    else if (integerEnd < end || at === runStart) return NaN;
    else if (code === syntax.decimal) integerEnd = at;
    else if (code !== syntax.group || at - runStart > secondary) return NaN;
    else if (runStart === start ? text.charCodeAt(start) === zero : at - runStart < secondary) return NaN;
    else runStart = at + 1;
  }
  if (integerEnd === end - 1 || (runStart > start && integerEnd - runStart !== syntax.primary)) return NaN;

  return quickValue(syntax, negative, units, integerEnd < end ? end - integerEnd - 1 : 0);
}

export function quickValue(syntax: QuickSyntax, negative: boolean, units: number, places: number): number {
  const size = nearestDouble(units, -places - syntax.shift);
  const value = negative ? -size : size;
  return value > syntax.above && value < syntax.below ? value : NaN;
}
