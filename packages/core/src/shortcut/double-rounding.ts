// Rounds a double's shortest decimal D without computing D.
//
// Two facts carry every step. (1) Rounding to the nearest double keeps order, and a decimal B of up to 15 digits is
// the shortest decimal of its nearest double b. So x < b, x = b and x > b mean D < B, D = B and D > B. One
// multiplication or division of a whole number by an exact power of ten (up to 1e22) gives b. (2) x is within a
// relative 2^-53 of D. The double nearest to a power of ten, the product with it, and a division by the increment each
// add as much, so the scaled value is within a relative 4 × 2^-53 of the scaled D, and a little: ERROR is 5 × 2^-53.
import { roundsAway } from "../decimal/rounding";
import type { Shortcut } from "./shortcut-plan";

export const MAX_POWER = 22;
export const UNDECIDED = -1;
/** The whole numbers of up to 15 digits are below this. */
export const MAX_UNITS = 1e15;
export const ERROR = 5.6e-16;

const NEAREST_POWERS = Float64Array.from({ length: 2 * MAX_POWER + 3 }, (_, index) =>
  Number(`1e${index - MAX_POWER - 1}`),
);

/** The nearest double, which is exact from 0 to MAX_POWER. */
export const tenTo = (power: number): number => NEAREST_POWERS[power + MAX_POWER + 1]!;

export const timesTenTo = (x: number, power: number): number => (power < 0 ? x / tenTo(-power) : x * tenTo(power));

const bits = new DataView(new ArrayBuffer(8));

/** The power of ten of D's first digit, for x from 1e-22 to 1e22. */
export function magnitudeOfDouble(x: number): number {
  bits.setFloat64(0, x);
  // 1233 / 4096 is log10(2), closely enough that the estimate is the answer or one short.
  const estimate = (((bits.getUint16(0) >> 4) - 1023) * 1233) >> 12;
  // A boolean goes into an integer operation as it is, where `+` would make a double of it.
  return estimate + (((x >= tenTo(estimate + 1)) as unknown as number) & 1);
}

/** D × 10^power, if that is a whole number below MAX_UNITS. */
export function exactUnits(x: number, power: number): number {
  const units = Math.floor(timesTenTo(x, power) + 0.5);
  return timesTenTo(units, 0 - power) === x ? units : UNDECIDED;
}

/** D × 10^power rounded to a multiple of the step, by fact (1). `scaled` is near it, in steps, and below MAX_UNITS. */
export function roundByComparing(
  shortcut: Shortcut,
  x: number,
  power: number,
  negative: boolean,
  scaled: number,
): number {
  const { step, mode, isHalfMode } = shortcut;
  const boundary = isHalfMode ? Math.floor(scaled) + 0.5 : Math.floor(scaled + 0.5);
  const side = x - timesTenTo(boundary * step, 0 - power);
  if (!isHalfMode && !side) return boundary * step;
  // A midpoint has one digit more than the result, and Java's arithmetic has its own view of ties.
  if (mode === "unnecessary" || (!side && (shortcut.isJava || boundary * step >= MAX_UNITS / 10))) return UNDECIDED;
  const nearer = isHalfMode ? boundary - 0.5 : side > 0 ? boundary : boundary - 1;
  return (
    (roundsAway(mode, negative, isHalfMode && nearer % 2 === 1, isHalfMode ? side : 0) ? nearer + 1 : nearer) * step
  );
}

// The commonest case has a fixed number of places and no boundary near. Adding half a unit first takes care of the
// carry; if that sum is rounded across a whole number, a boundary is near. Taking the integer off is exact, so the error
// is that of fact (2), and there is none for a whole number that is not scaled.

/** `x` is a size between the shortcut's `above` and `plainBelow`, times its `plainFactor`. */
export const plainInteger = (shortcut: Shortcut, x: number): number => Math.floor(x + shortcut.halfUnit);

/** In units of the last place, or UNDECIDED. */
export function plainFraction({ unit, plainFactor }: Shortcut, x: number, integer: number): number {
  const scaled = (x - integer) * unit;
  const fraction = (scaled + 0.5) | 0;
  return Math.abs(scaled - fraction) < 0.5 - x * unit * ERROR || (scaled === 0 && plainFactor === 1)
    ? fraction
    : UNDECIDED;
}
