// Takes the steps of `layOut` on doubles, and gives up wherever it is not sure.
import { pluralOperand, selectPlural } from "@digitsmith/locale-data/internal";
import { bandFor } from "../plan/bands";
import { type Frame, compactFormOf, frameFor } from "../plan/frame";
import { signOf } from "../plan/plan";
import { placesKept, placesShown } from "../plan/rounding-plan";
import {
  ERROR,
  MAX_POWER,
  MAX_UNITS,
  UNDECIDED,
  exactUnits,
  magnitudeOfDouble,
  roundByComparing,
  tenTo,
} from "./double-rounding";
import { LOW_DIGITS, LOW_LIMIT, MAX_PADDING, type Shortcut, isShort } from "./shortcut-plan";

const SIGNIFICANT_DIGITS = 15;

const hasMagnitude = (x: number): boolean => x >= 1e-22 && x < 1e22;

/** The integer, the fraction's high and low digits, their count, and the zeros after them. An object would be allocated. */
export const ROUNDED = new Float64Array(5);

/** Returns the frame, and leaves the digits in ROUNDED. */
export function layOutDouble(shortcut: Shortcut, value: number): Frame | undefined {
  const x = Math.abs(value);
  if (!(x > shortcut.above && x < shortcut.below)) return undefined;
  const { plan, rounding, bands, step } = shortcut;
  const negative = value < 0 || (value === 0 && 1 / value < 0);

  let band = bands.plain;
  let magnitude = 0;
  if (shortcut.needsMagnitude) {
    if (hasMagnitude(x)) band = bandFor(bands, (magnitude = (magnitudeOfDouble(x) + shortcut.shift) | 0));
    else if (x > 0 || bands.scientific || !plan.minInteger) return undefined;
  }
  const { exponent } = band;
  const before = (magnitude - exponent) | 0;

  // The rounded mantissa is `units` / 10^`places`.
  let places = placesKept(rounding, before) | 0;
  let power = (places + shortcut.shift - exponent) | 0;
  let units: number;
  if (places === power && places >= 0 && step === 1 && Math.floor(x) === x && x < MAX_UNITS) {
    units = x;
    places = 0;
  } else {
    const product = Math.abs(power) <= MAX_POWER ? x * tenTo(power) : MAX_UNITS;
    if (product < MAX_UNITS) {
      const scaled = step === 1 ? product : product / step;
      const nearest = Math.floor(scaled + 0.5);
      const isClear = shortcut.isHalfMode && Math.abs(scaled - nearest) < 0.5 - scaled * ERROR;
      // The `+` tells the engine that both results are doubles, so that the first is not boxed.
      units = isClear ? nearest * step : +roundByComparing(shortcut, x, power, negative, scaled);
    } else {
      // More digits are kept than a double can decide, but a value that has few needs no rounding.
      if (step !== 1 || !hasMagnitude(x)) return undefined;
      const surplus = power - (SIGNIFICANT_DIGITS - 1 - magnitudeOfDouble(x));
      places -= surplus;
      power -= surplus;
      if (surplus < 0 || Math.abs(power) > MAX_POWER) return undefined;
      units = +exactUnits(x, power);
    }
    if (units === UNDECIDED || Math.abs(places) > MAX_POWER) return undefined;
  }

  let minFraction = rounding.minFraction;
  if (shortcut.needsMagnitude) {
    // An increment or rounding away from zero can move a value by more than a carry.
    const digitCount = before + 1 + places;
    if (
      x > 0 &&
      (digitCount < 1 || digitCount > MAX_POWER || units < tenTo(digitCount - 1) || units > tenTo(digitCount))
    )
      return undefined;
    const carried = x > 0 && units === tenTo(digitCount);
    if (carried) band = bandFor(bands, magnitude + 1);
    if (band.exponent !== exponent) return undefined;
    const after = carried ? before + 1 : before;
    minFraction = placesShown(rounding, after, after);
  }

  // Half a unit keeps the product clear of a whole number by more than its error, which is under a quarter.
  const integer = Math.floor((places > 0 ? units + 0.5 : units) * tenTo(0 - places));
  const fraction = places > 0 ? units - integer * tenTo(places) : 0;
  if (integer > MAX_UNITS || minFraction > MAX_PADDING) return undefined;

  if (fraction === 0) {
    places = 0;
    if (rounding.hideIfWhole) minFraction = 0;
  }
  let fractionHigh = fraction < LOW_LIMIT ? 0 : Math.floor(fraction / LOW_LIMIT) | 0;
  let fractionLow = (fraction - fractionHigh * LOW_LIMIT) | 0;
  for (; places > minFraction && fractionLow % 10 === 0; places--) {
    fractionLow = (((fractionLow / 10) | 0) + (fractionHigh % 10) * (LOW_LIMIT / 10)) | 0;
    fractionHigh = (fractionHigh / 10) | 0;
  }
  const zeros = Math.max(minFraction - places, 0);

  let form = 0;
  let plural = 0;
  if (shortcut.variesByPlural || typeof band.forms === "object") {
    const v = places + zeros;
    // After a compact word or an exponent, a name's form depends on more than these digits.
    if (v > LOW_DIGITS || (shortcut.variesByPlural && exponent !== 0)) return undefined;
    const i = pluralOperand(integer);
    const f = (fractionLow * tenTo(zeros)) | 0;
    form = compactFormOf(plan, band, negative, i, v, f);
    if (shortcut.variesByPlural) plural = selectPlural(plan.plurals, i, v, f, 0);
  }

  const frame = frameFor(plan, band, form, plural, signOf(plan, negative, units === 0));
  if (!isShort(frame)) return undefined;
  ROUNDED[0] = integer;
  ROUNDED[1] = fractionHigh;
  ROUNDED[2] = fractionLow;
  ROUNDED[3] = places;
  ROUNDED[4] = zeros;
  return frame;
}
