// Decimal division, which only undoing a scale or a conversion needs. A page that does not parse has no big.js.
import SharedBig from "big.js";
import { type Decimal, decimalOf, magnitudeOf, nonFinite, roundAt } from "@digitsmith/base";

/** A quotient that does not end, such as a third, is rounded to this many significant digits. */
const ENDLESS_DIGITS = 34;
/** A quotient that ends is longer than its dividend by less than this for each digit of the divisor. */
const GROWTH = 4;

/** `dividend` is finite. */
export function divide(dividend: Decimal, divisor: Decimal): Decimal {
  const negative = dividend.negative !== divisor.negative;
  if (!divisor.digits) return nonFinite("infinity", negative);
  if (!dividend.digits) return dividend;
  // A constructor of our own, so that an application's Big.DP and Big.RM change nothing.
  const Big = SharedBig();
  Big.DP = ENDLESS_DIGITS + GROWTH * divisor.digits.length;
  const big = new Big(dividend.digits).div(divisor.digits);
  const quotient = decimalOf(negative, big.c.join(""), big.e - big.c.length + 1 + dividend.exponent - divisor.exponent);
  return big.times(divisor.digits).eq(dividend.digits)
    ? quotient
    : roundAt(quotient, magnitudeOf(quotient) + 1 - ENDLESS_DIGITS, "half-even", 0);
}
