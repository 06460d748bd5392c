// The parts that rules take a number apart into. All of them are of its size: the sign has a rule of its own.
import {
  type Decimal,
  type RoundingMode,
  decimalOf,
  fractionDigits,
  integerDigits,
  isZero,
  roundAt,
  withSign,
} from "@digitsmith/base";

/** More places than a pattern in a rule shows. */
const QUOTIENT_PLACES = 30;

export const fromWhole = (whole: bigint | number): Decimal => decimalOf(false, String(whole), 0);

export const fromDigits = (whole: bigint | string, fraction: string): Decimal =>
  decimalOf(false, `${whole}${fraction}`, -fraction.length);

export const wholeOf = (value: Decimal): bigint => BigInt(integerDigits(value) || 0);

export const fractionOf = (value: Decimal): Decimal => fromDigits("", fractionDigits(value));

export const hasFraction = (value: Decimal): boolean => value.exponent < 0;

/** Zero has no sign in words. */
export const withoutNegativeZero = (value: Decimal): Decimal => (isZero(value) ? withSign(value, false) : value);

export const rounded = (value: Decimal, places: number, mode: RoundingMode): Decimal =>
  withoutNegativeZero(roundAt(value, -places, mode, 0));

export const productOf = ({ digits, exponent }: Decimal, factor: bigint): Decimal =>
  decimalOf(false, String(BigInt(digits || 0) * factor), exponent);

/** To the nearest whole number; a half goes up. */
export const roundedProduct = (value: Decimal, factor: bigint): bigint =>
  wholeOf(rounded(productOf(value, factor), 0, "half-up"));

/** A quotient that does not end is cut. */
export function quotientOf({ digits, exponent }: Decimal, divisor: bigint): Decimal {
  const zeros = Math.max(exponent, 0) + QUOTIENT_PLACES;
  return decimalOf(false, String(BigInt(digits + "0".repeat(zeros)) / divisor), exponent - zeros);
}
