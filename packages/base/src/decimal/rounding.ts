import { fail, quote } from "../error";
import { type Decimal, ZERO_CODE, decimalOf, plainText } from "./decimal";
import type { RoundingMode } from "./rounding-mode";

/**
 * The one place that decides a rounding's direction, for a value that lies between two results.
 * `isOdd` is of the result nearer to zero. `pastHalf` is negative before the midpoint, 0 on it, positive beyond it.
 */
export function roundsAway(mode: RoundingMode, negative: boolean, isOdd: boolean, pastHalf: number): boolean {
  // Only the modes that round to the nearest begin with "h".
  if (pastHalf && mode[0] === "h") return pastHalf > 0;
  switch (mode) {
    case "up":
    case "half-up":
      return true;
    case "ceiling":
    case "half-ceiling":
      return !negative;
    case "floor":
    case "half-floor":
      return negative;
    case "half-even":
      return isOdd;
    case "half-odd":
      return !isOdd;
    default:
      return false;
  }
}

export function refuseInexact(value: Decimal): never {
  fail(
    "INEXACT",
    `${quote(plainText(value))} needs rounding, but the rounding mode is "unnecessary". Allow more digits.`,
  );
}

/** Rounds to a multiple of 10^`magnitude`. `tieSide` moves an exact tie toward zero (negative) or away (positive). */
export function roundAt(value: Decimal, magnitude: number, mode: RoundingMode, tieSide: number): Decimal {
  const { digits, negative } = value;
  const dropped = magnitude - value.exponent;
  if (dropped <= 0 || !digits) return value;
  if (mode === "unnecessary") refuseInexact(value);

  const kept = Math.max(digits.length - dropped, 0);
  const firstDropped = dropped > digits.length ? 0 : digits.charCodeAt(kept) - ZERO_CODE;
  const pastHalf = firstDropped - 5 || (dropped > 1 ? 1 : tieSide);
  const isOdd = kept > 0 && digits.charCodeAt(kept - 1) % 2 === 1;
  if (!roundsAway(mode, negative, isOdd, pastHalf)) return decimalOf(negative, digits.slice(0, kept), magnitude);

  let last = kept - 1;
  while (last >= 0 && digits[last] === "9") last--;
  const raised = last < 0 ? "1" : digits.slice(0, last) + (digits.charCodeAt(last) - ZERO_CODE + 1);
  return decimalOf(negative, raised, magnitude + kept - 1 - last);
}
