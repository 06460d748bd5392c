// Between decimals and the exact fractions that division needs.
import type { Ratio } from "@digitsmith/locale-data/internal";
import { type Decimal, decimalOf, nonFinite } from "./decimal";

const tenTo = (exponent: number): bigint => 10n ** BigInt(Math.max(exponent, 0));

export function toRatio({ kind, negative, digits, exponent }: Decimal): Ratio {
  const sign = negative ? -1n : 1n;
  return kind === "finite" ? [sign * BigInt(digits) * tenTo(exponent), tenTo(-exponent)] : [sign, 0n];
}

/**
 * The quotient to more than `count` fraction digits and more than `count` significant ones. If more digits follow,
 * a 1 stands for them, so that rounding to `count` digits or fewer gives what rounding the fraction itself would.
 */
export function fromRatio([top, bottom]: Ratio, count: number): [value: Decimal, isExact: boolean] {
  const negative = top < 0;
  if (!bottom) return [nonFinite("infinity", negative), true];
  const size = negative ? -top : top;
  const places = count + 2 + Math.max(0, String(bottom).length - String(size).length);
  const scaled = size * tenTo(places);
  const isExact = scaled % bottom === 0n;
  return [decimalOf(negative, `${scaled / bottom}${isExact ? 0 : 1}`, -places - 1), isExact];
}
