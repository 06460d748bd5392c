// Numbers that are no plain run of digits: a fraction such as "1 1/2", and a clock's time such as "1:44.861".
import {
  type Ratio,
  SUBSCRIPTS,
  SUPERSCRIPTS,
  decimalOf,
  fromSmallDigits,
  plus,
  ratioOfDecimal,
  times,
  withinLimits,
} from "@digitsmith/base";
import type { WrittenNumber } from "./outcome";

/** For completing a fraction that is being typed. It is above any numerator that a formatter writes. */
export const LARGE_DENOMINATOR = "9999999999";

/** A pattern's source for Unicode's single characters, or else a numerator, a slash and a denominator. */
export const fractionSource = (slash: string): string =>
  `(?:[¼-¾⅐-⅞]|[1-9¹²³⁴-⁹][\\d⁰¹²³⁴-⁹]{0,19}${slash}[1-9₁-₉][\\d₀-₉]{0,19})`;

export const ratioOfNumber = ({ shown, divisor = 1n }: WrittenNumber): Ratio =>
  times(ratioOfDecimal(withinLimits(shown, `${shown.digits}e${shown.exponent}`)), [1n, divisor]);

export const numberOfRatio = ([top, bottom]: Ratio, hasDecimal: boolean): WrittenNumber => ({
  shown: decimalOf(top < 0, String(top).replace("-", ""), 0),
  divisor: bottom,
  places: 0,
  hasDecimal,
});

/** A whole number, if there is one, and the fraction that was found beside it. "1 3/2" and "1.5 1/2" are no numbers. */
export function withFraction(
  whole: WrittenNumber | undefined,
  fraction: string,
  isReversed = false,
): WrittenNumber | undefined {
  const plain = fromSmallDigits(fromSmallDigits(fraction, SUPERSCRIPTS), SUBSCRIPTS).normalize("NFKD");
  const terms = plain.match(/\d+/g)!.map(BigInt);
  const [top, bottom] = (isReversed && fraction.length > 1 ? terms.reverse() : terms) as [bigint, bigint];
  if (whole && (whole.hasDecimal || whole.places || top >= bottom)) return undefined;
  return numberOfRatio(plus(whole ? ratioOfNumber(whole) : [0n, 1n], [top, bottom]), false);
}

/** A clock's time in its smallest field, from the digits of the fields before that one. */
export function withFields(fields: readonly string[], last: WrittenNumber): WrittenNumber {
  const larger = fields.reduce((total, field) => (total + BigInt(field)) * 60n, 0n);
  return numberOfRatio(plus([larger, 1n], ratioOfNumber(last)), last.hasDecimal);
}
