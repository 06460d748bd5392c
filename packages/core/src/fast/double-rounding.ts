// Rounds a double's shortest decimal D without computing D.
//
// Two facts carry every step. (1) Rounding to the nearest double keeps order, and a decimal B of up to 15 digits is
// the shortest decimal of its nearest double b. So x < b, x = b and x > b mean D < B, D = B and D > B. One
// multiplication or division of a whole number by an exact power of ten (up to 1e22) gives b. (2) x is within a
// relative 2^-53 of D. The double nearest to a power of ten, the product with it, and a division by the increment each
// add as much, so the scaled value is within a relative 4 × 2^-53 of the scaled D, and a little: ERROR is 5 × 2^-53.
import { SAFE_UNITS, roundsAway, timesTenTo } from "@digitsmith/base";
import type { FastInterval } from "./fast-plan";

const UNDECIDED = -1;
export const ERROR = 5.6e-16;

/** D × 10^power rounded to a multiple of the step, by fact (1). `scaled` is near it, in steps, and below SAFE_UNITS. */
export function roundByComparing(
  interval: FastInterval,
  x: number,
  power: number,
  negative: boolean,
  scaled: number,
): number {
  const { step, mode, isHalfMode, plan } = interval;
  const boundary = isHalfMode ? Math.floor(scaled) + 0.5 : Math.floor(scaled + 0.5);
  const side = x - timesTenTo(boundary * step, 0 - power);
  if (!isHalfMode && !side) return boundary * step;
  // A midpoint has one digit more than the result, and a binary value is to one side of what looks like a tie.
  if (mode === "unnecessary" || (!side && (plan.fast.readsBinary || boundary * step >= SAFE_UNITS / 10)))
    return UNDECIDED;
  const nearer = isHalfMode ? boundary - 0.5 : side > 0 ? boundary : boundary - 1;
  return (
    (roundsAway(mode, negative, isHalfMode && nearer % 2 === 1, isHalfMode ? side : 0) ? nearer + 1 : nearer) * step
  );
}
