// Rounds as spreadsheets do: to 15 significant digits, and then half away from zero.
import {
  type Decimal,
  LARGEST,
  MAX_POWER,
  SAFE_DIGITS,
  SMALLEST,
  integerDigits,
  magnitudeOf,
  magnitudeOfDouble,
  readDecimal,
  roundAt,
  shifted,
  timesTenTo,
} from "@digitsmith/base";

/** A finite value without its sign. A double stays a double, since most can be rounded without their digits. */
export type Size = number | Decimal;

/** Rounding to 15 digits moves a value by a relative 5e-15 at most. The rest covers the error of scaling a double. */
const TIE_MARGIN = 1e-14;

export const exactOf = (size: Size): Decimal => (typeof size === "number" ? readDecimal(size) : size);

export const magnitudeOfSize = (size: Size): number =>
  typeof size === "number" && size >= SMALLEST && size < LARGEST ? magnitudeOfDouble(size) : magnitudeOf(exactOf(size));

export function toCellDigits(size: Size): Decimal {
  const exact = exactOf(size);
  return roundAt(exact, magnitudeOf(exact) + 1 - SAFE_DIGITS, "half-up", 0);
}

/** The digits of `size` × 10^`power`, rounded to a whole number. Zero has none. */
export function roundedDigits(size: Size, power: number): string {
  if (typeof size === "number" && Math.abs(power) <= MAX_POWER) {
    const scaled = timesTenTo(size, power);
    const nearest = Math.floor(scaled + 0.5);
    if (Math.abs(scaled - nearest) < 0.5 - scaled * TIE_MARGIN) return nearest ? `${nearest}` : "";
  }
  return integerDigits(roundAt(shifted(toCellDigits(size), power), 0, "half-up", 0));
}
