// Takes the steps of `layOut` on doubles, and gives up wherever it is not sure.
import { pluralOperand, selectPlural } from "@digitsmith/locale-data/internal";
import { bandFor, bandOfZero } from "../plan/bands";
import { type Frame, compactFormOf, frameFor } from "../plan/frame";
import { signOf } from "../plan/plan";
import { placesKept, placesShown } from "../plan/rounding-plan";
import {
  MAX_POWER,
  MAX_UNITS,
  UNDECIDED,
  exactUnits,
  magnitudeOfDouble,
  roundedUnits,
  tenTo,
  timesTenTo,
} from "./double-rounding";
import { LOW_DIGITS, LOW_LIMIT, MAX_PADDING, type Shortcut, isShort } from "./shortcut-plan";

const SIGNIFICANT_DIGITS = 15;

const hasMagnitude = (x: number): boolean => x >= 1e-22 && x < 1e22;

/** The integer, the fraction's high and low digits, their count, and the zeros after them. An object would be allocated. */
export const ROUNDED = new Float64Array(5);

/** Returns the frame, and leaves the digits in ROUNDED. */
export function layOutDouble(shortcut: Shortcut, value: number): Frame | undefined {
  const size = Math.abs(value);
  if (!(size > shortcut.above && size < shortcut.below)) return undefined;
  const { plan, rounding, bands } = shortcut;
  const negative = value < 0 || (value === 0 && 1 / value < 0);
  const x = size * shortcut.factor;

  let band = bands.plain;
  let magnitude = 0;
  if (shortcut.needsMagnitude) {
    if (hasMagnitude(x)) band = bandFor(bands, (magnitude = (magnitudeOfDouble(x) + shortcut.shift) | 0));
    else if (x === 0 && !bands.scientific && plan.minInteger) band = bandOfZero(bands);
    else return undefined;
  }
  const { exponent } = band;
  const before = (magnitude - exponent) | 0;

  // The rounded mantissa is `units` / 10^`places`.
  let places = placesKept(rounding, before) | 0;
  let power = (places + shortcut.shift - exponent) | 0;
  let units: number;
  if (places === power && places >= 0 && shortcut.step === 1 && Math.floor(x) === x && x <= Number.MAX_SAFE_INTEGER) {
    units = x;
    places = 0;
  } else {
    const product = Math.abs(power) <= MAX_POWER ? timesTenTo(x, power) : MAX_UNITS;
    if (product < MAX_UNITS) units = roundedUnits(shortcut, x, power, negative, product);
    else {
      // More digits are kept than a double can decide, but a value that has few needs no rounding.
      if (shortcut.step !== 1 || !hasMagnitude(x)) return undefined;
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

  const integer = Math.floor(timesTenTo(units, 0 - places));
  const fraction = places > 0 ? units - integer * tenTo(places) : 0;
  if (integer > Number.MAX_SAFE_INTEGER || minFraction > MAX_PADDING) return undefined;
  if (plan.maxInteger <= MAX_POWER && integer >= tenTo(plan.maxInteger)) return undefined;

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
    if (v > LOW_DIGITS) return undefined;
    const f = (fractionLow * tenTo(zeros)) | 0;
    form = compactFormOf(plan, band, negative, pluralOperand(integer), v, f);
    if (shortcut.variesByPlural && exponent === 0) plural = selectPlural(plan.plurals, pluralOperand(integer), v, f, 0);
    else if (shortcut.variesByPlural) {
      // A name's form is that of the whole value.
      const whole =
        exponent >= v && exponent <= MAX_POWER ? integer * tenTo(exponent) + f * tenTo(exponent - v) : Infinity;
      if (whole > Number.MAX_SAFE_INTEGER) return undefined;
      plural = selectPlural(plan.plurals, pluralOperand(whole), 0, 0, exponent);
    }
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
