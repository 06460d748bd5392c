// The fast path. It takes the steps of `layOut` and `layoutText` on doubles, and gives up wherever it is not sure.
import { pluralOperand, selectPlural } from "@digitsmith/locale-data/internal";
import { bandFor, bandOfZero } from "../plan/bands";
import { compactFormOf, frameFor } from "../plan/frame";
import { signOf } from "../plan/plan";
import { placesKept, placesShown } from "../plan/rounding-plan";
import { MAX_AFFIX_CODES } from "./codes";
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
import { MAX_PADDING, type Shortcut } from "./shortcut-plan";
import { spellOut, writeCodes, writeFraction, writeInteger } from "./write-codes";

const GAVE_UP = 0;
const SIGNIFICANT_DIGITS = 15;

const hasMagnitude = (x: number): boolean => x >= 1e-22 && x < 1e22;

/** Writes the text of `value` into CODES and returns its length, or 0 to leave the value to the exact path. */
export function writeShortcut(shortcut: Shortcut, value: number): number {
  const size = Math.abs(value);
  if (!(size > shortcut.above && size < shortcut.below)) return GAVE_UP;
  const { plan, rounding, bands } = shortcut;
  const negative = value < 0 || (value === 0 && 1 / value < 0);
  const x = size * shortcut.factor;

  let band = bands.plain;
  let magnitude = 0;
  if (shortcut.needsMagnitude) {
    if (hasMagnitude(x)) band = bandFor(bands, (magnitude = magnitudeOfDouble(x) + shortcut.shift));
    else if (x === 0 && !bands.scientific && plan.minInteger) band = bandOfZero(bands);
    else return GAVE_UP;
  }
  const { exponent } = band;
  const before = magnitude - exponent;

  // The rounded mantissa is `units` / 10^`places`.
  let places = placesKept(rounding, before);
  let power = places + shortcut.shift - exponent;
  let units: number;
  if (places === power && places >= 0 && shortcut.step === 1 && Math.floor(x) === x && x <= Number.MAX_SAFE_INTEGER) {
    units = x;
    places = 0;
  } else {
    const product = Math.abs(power) <= MAX_POWER ? timesTenTo(x, power) : Infinity;
    if (product < MAX_UNITS) units = roundedUnits(shortcut, x, power, negative, product);
    else {
      // More digits are kept than a double can decide, but a value that has few needs no rounding.
      if (shortcut.step !== 1 || !hasMagnitude(x)) return GAVE_UP;
      const surplus = power - (SIGNIFICANT_DIGITS - 1 - magnitudeOfDouble(x));
      places -= surplus;
      power -= surplus;
      if (surplus < 0 || Math.abs(power) > MAX_POWER) return GAVE_UP;
      units = exactUnits(x, power);
    }
    if (units === UNDECIDED || Math.abs(places) > MAX_POWER) return GAVE_UP;
  }

  let minFraction = rounding.minFraction;
  if (shortcut.needsMagnitude) {
    // An increment or rounding away from zero can move a value by more than a carry.
    const digitCount = before + 1 + places;
    if (
      x > 0 &&
      (digitCount < 1 || digitCount > MAX_POWER || units < tenTo(digitCount - 1) || units > tenTo(digitCount))
    )
      return GAVE_UP;
    const carried = x > 0 && units === tenTo(digitCount);
    if (carried) band = bandFor(bands, magnitude + 1);
    if (band.exponent !== exponent) return GAVE_UP;
    const after = carried ? before + 1 : before;
    minFraction = placesShown(rounding, after, after);
  }

  let integer = units;
  let fraction = 0;
  if (places > 0) {
    integer = Math.floor(units / tenTo(places));
    fraction = units - integer * tenTo(places);
  } else if (places < 0) integer = units * tenTo(-places);
  if (integer > Number.MAX_SAFE_INTEGER || minFraction > MAX_PADDING) return GAVE_UP;
  if (plan.maxInteger <= MAX_POWER && integer >= tenTo(plan.maxInteger)) return GAVE_UP;

  if (fraction === 0) {
    places = 0;
    if (rounding.hideIfWhole) minFraction = 0;
  }
  for (; places > minFraction; places--) {
    const rest = Math.floor(fraction / 10);
    if (rest * 10 !== fraction) break;
    fraction = rest;
  }
  const zeros = Math.max(minFraction - places, 0);

  let form = 0;
  let plural = 0;
  if (shortcut.variesByPlural || typeof band.forms === "object") {
    const v = places + zeros;
    if (v > SIGNIFICANT_DIGITS) return GAVE_UP;
    const f = pluralOperand(fraction * tenTo(zeros));
    form = compactFormOf(plan, band, negative, pluralOperand(integer), v, f);
    if (shortcut.variesByPlural && exponent === 0) plural = selectPlural(plan.plurals, pluralOperand(integer), v, f, 0);
    else if (shortcut.variesByPlural) {
      // A name's form is that of the whole value.
      const whole =
        exponent >= v && exponent <= MAX_POWER
          ? integer * tenTo(exponent) + fraction * tenTo(exponent - places)
          : Infinity;
      if (whole > Number.MAX_SAFE_INTEGER) return GAVE_UP;
      plural = selectPlural(plan.plurals, pluralOperand(whole), 0, 0, exponent);
    }
  }

  const { isReady, prefixCodes, suffixCodes } = frameFor(plan, band, form, plural, signOf(plan, negative, units === 0));
  if (!isReady || prefixCodes.length + suffixCodes.length > MAX_AFFIX_CODES) return GAVE_UP;
  const start = writeCodes(suffixCodes, 0);
  let at = writeFraction(shortcut, fraction, places, zeros, start);
  at = writeInteger(shortcut, integer, at > start, at);
  if (shortcut.spellings) at = spellOut(shortcut.spellings, start, at);
  return writeCodes(prefixCodes, at);
}
