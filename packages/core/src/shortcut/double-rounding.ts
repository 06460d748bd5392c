// Rounds a double's shortest decimal D without computing D.
//
// Two facts carry every step. (1) Rounding to the nearest double keeps order, and a decimal B of up to 15 digits is
// the shortest decimal of its nearest double b. So x < b, x = b and x > b mean D < B, D = B and D > B. One
// multiplication or division of a whole number by an exact power of ten (up to 1e22) gives b. (2) x is within a
// relative 2^-53 of D. The double nearest to a power of ten, the product with it, and a division by the increment each
// add as much, so the scaled value is within a relative 4 × 2^-53 of the scaled D, and a little: ERROR is 5 × 2^-53.
import { roundsAway } from "@digitsmith/base";
import type { Shortcut } from "./shortcut-plan";

export const MAX_POWER = 22;
export const UNDECIDED = -1;
/** The whole numbers of up to 15 digits are below this. */
const MAX_UNITS = 1e15;
export const ERROR = 5.6e-16;

const NEAREST_POWERS = Float64Array.from({ length: 2 * MAX_POWER + 1 }, (_, index) => Number(`1e${index - MAX_POWER}`));

/** The nearest double, which is exact from 0 to MAX_POWER. */
export const tenTo = (power: number): number => NEAREST_POWERS[power + MAX_POWER]!;

const timesTenTo = (x: number, power: number): number => (power < 0 ? x / tenTo(-power) : x * tenTo(power));

/** The double nearest to `units` × 10^`power`, or NaN where fact (1) does not give it. */
export const nearestDouble = (units: number, power: number): number =>
  units < MAX_UNITS && Math.abs(power) <= MAX_POWER ? timesTenTo(units, power) : NaN;

/**
 * The power of ten of D's first digit, for x from 1e-22 up to 1e22. A look-up by the binary exponent has fewer steps,
 * but the end of a loop tells the processor early how long the text will be.
 */
export const magnitudeOfDouble = (x: number): number => {
  // The index of the first power above x.
  let above = MAX_POWER + 1;
  if (x < 1) while (x < NEAREST_POWERS[above - 1]!) above--;
  else while (x >= NEAREST_POWERS[above]!) above++;
  return above - (MAX_POWER + 1);
};

/** D × 10^power rounded to a multiple of the step, by fact (1). `scaled` is near it, in steps, and below MAX_UNITS. */
export function roundByComparing(
  shortcut: Shortcut,
  x: number,
  power: number,
  negative: boolean,
  scaled: number,
): number {
  const { step, mode, isHalfMode, isJava } = shortcut;
  // Java rounds the product with the scale, which is not D × 10^power.
  if (isJava && shortcut.shift) return UNDECIDED;
  const boundary = isHalfMode ? Math.floor(scaled) + 0.5 : Math.floor(scaled + 0.5);
  const side = x - timesTenTo(boundary * step, 0 - power);
  if (!isHalfMode && !side) return boundary * step;
  // A midpoint has one digit more than the result, and Java's arithmetic has its own view of ties.
  if (mode === "unnecessary" || (!side && (isJava || boundary * step >= MAX_UNITS / 10))) return UNDECIDED;
  const nearer = isHalfMode ? boundary - 0.5 : side > 0 ? boundary : boundary - 1;
  return (
    (roundsAway(mode, negative, isHalfMode && nearer % 2 === 1, isHalfMode ? side : 0) ? nearer + 1 : nearer) * step
  );
}
