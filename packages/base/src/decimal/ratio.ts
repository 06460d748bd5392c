import { type Decimal, decimalOf, nonFinite } from "./decimal";

/** An exact fraction. The denominator is positive, or 0 for an infinite value. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** Reads "3", "-0.25", "6.02E+23", "5/9" or "Infinity". */
export function ratioOf(text: string): Ratio {
  if (text.endsWith("Infinity")) return [text[0] === "-" ? -1n : 1n, 0n];
  const [top, bottom] = text.split("/");
  if (bottom) return times(ratioOf(top!), inverse(ratioOf(bottom)));
  const [, whole, fraction = "", exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:E(.+))?$/i.exec(text.trim())!;
  return times([BigInt(whole + fraction), 1n], power([10n, 1n], +exponent - fraction.length));
}

export const times = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d];

export const plus = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d + c * b, b * d];

export const minus = (left: Ratio, [c, d]: Ratio): Ratio => plus(left, [-c, d]);

export const inverse = ([a, b]: Ratio): Ratio => (a < 0 ? [-b, -a] : [b, a]);

export const absolute = ([a, b]: Ratio): Ratio => [a < 0 ? -a : a, b];

export const isBelow = ([a, b]: Ratio, [c, d]: Ratio): boolean => a * d < c * b;

export const power = ([a, b]: Ratio, exponent: number): Ratio =>
  exponent < 0 ? inverse(power([a, b], -exponent)) : [a ** BigInt(exponent), b ** BigInt(exponent)];

export function reduced([a, b]: Ratio): Ratio {
  let [divisor, rest] = absolute([a, b]);
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return [a / divisor, b / divisor];
}

/** Raising a bigint to a power takes longer than the division that it serves, so the usual powers are kept. */
const KEPT_POWERS = 128;
const powersOfTen: bigint[] = [];

const bigPowerOfTen = (exponent: number): bigint =>
  exponent < KEPT_POWERS ? (powersOfTen[exponent] ??= 10n ** BigInt(exponent)) : 10n ** BigInt(exponent);

/** The sign of zero is lost. The value is not NaN. */
export function ratioOfDecimal({ kind, negative, digits, exponent }: Decimal): Ratio {
  if (kind === "infinity") return [negative ? -1n : 1n, 0n];
  const whole = negative ? -BigInt(digits || 0) : BigInt(digits || 0);
  return exponent < 0 ? [whole, bigPowerOfTen(-exponent)] : [whole * bigPowerOfTen(exponent), 1n];
}

/**
 * The fraction as a decimal, to more than `count` fraction digits and more than `count` significant ones, and to its
 * end if it has one. Otherwise a 1 stands for the rest, so that rounding the decimal is like rounding the fraction.
 */
export function decimalOfRatio([top, bottom]: Ratio, count: number): [value: Decimal, isExact: boolean] {
  const negative = top < 0;
  if (!bottom) return [nonFinite("infinity", negative), true];
  const size = negative ? -top : top;
  if (size % bottom === 0n) return [decimalOf(negative, `${size / bottom}`, 0), true];

  // A quotient that ends has fewer places than its denominator has bits.
  const bottomLength = `${bottom}`.length;
  const placesToEnd = Math.ceil(bottomLength * Math.log2(10));
  const toEnd = size * bigPowerOfTen(placesToEnd);
  if (toEnd % bottom === 0n) return [decimalOf(negative, `${toEnd / bottom}`, -placesToEnd), true];

  const places = count + 2 + (size > bottom ? 0 : bottomLength - `${size}`.length);
  return [decimalOf(negative, `${(size * bigPowerOfTen(places)) / bottom}1`, -places - 1), false];
}
