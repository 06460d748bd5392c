// The fast path for a double: rounds it with doubles, and puts its digits into a stencil, without allocating.
import { ERROR, LOW_DIGITS, LOW_LIMIT, roundByComparing } from "./double-rounding";
import { magnitudeOfDouble } from "./magnitude";
import { MAGNITUDE_OFFSET, type Shortcut, decadeOf } from "./shortcut-plan";
import { LONG_DIGITS, roundLong } from "./shortest-digits";
import { NO_CODES, constantText, stencilFor } from "./stencil";
import { TRIPLES } from "./triples";

/** Writes the last three of `digits`, and returns the rest. */
const writeThree = (codes: Uint16Array, slots: Uint16Array, first: number, digits: number, zero: number): number => {
  const rest = ((digits >>> 0) / 1000) | 0;
  const triple = TRIPLES[(digits - Math.imul(rest, 1000)) & 1023]!;
  codes[slots[first + 2]!] = zero + (triple >> 8);
  codes[slots[first + 1]!] = zero + ((triple >> 4) & 15);
  codes[slots[first]!] = zero + (triple & 15);
  return rest;
};

/**
 * The code units of the value's text, which hold until the next call. There are none if it is left to the exact path.
 * It is one function, with `| 0` on each integer, because a call or a boxed number here costs a tenth of the whole time.
 */
export function writeDouble(shortcut: Shortcut, value: number): Uint16Array {
  const x = Math.abs(value);
  if (!(x > shortcut.above && x < shortcut.below)) return NO_CODES;
  if (x < 1e-22) return x > 0 ? NO_CODES : constantText(shortcut, decadeOf(shortcut, -MAGNITUDE_OFFSET), value, 0);
  const decade = decadeOf(shortcut, magnitudeOfDouble(x));
  const sign = ((value < 0) as unknown as number) & 1;

  // The rounded mantissa is (`high` × LOW_LIMIT + `low`) / 10^`places`.
  let high: number;
  let low: number;
  let places = decade.places | 0;
  const isWhole = decade.keepsWhole === true && Math.floor(x) === x;
  if (isWhole || decade.factor > 0) {
    let units = x;
    if (isWhole) places = 0;
    else {
      const { step } = shortcut;
      const product = x * decade.factor;
      const scaled = step === 1 ? product : product / step;
      const nearest = Math.floor(scaled + 0.5);
      const isClear = shortcut.isHalfMode === true && Math.abs(scaled - nearest) < 0.5 - scaled * ERROR;
      // The `+` tells the engine that both results are doubles, so that the first is not boxed.
      units = isClear
        ? step === 1
          ? nearest
          : nearest * step
        : +roundByComparing(shortcut, x, decade.power, sign > 0, scaled);
      if (!(units >= decade.least && units < decade.limit)) return constantText(shortcut, decade, value, units);
    }
    // Half a unit keeps the product clear of a whole number. The difference is right in its last 32 bits.
    high = ((units + 0.5) * 1e-9) | 0;
    low = ((units | 0) - Math.imul(high, LOW_LIMIT)) | 0;
  } else {
    places = roundLong(shortcut, decade, value) | 0;
    if (places < 0) return NO_CODES;
    high = LONG_DIGITS[0]!;
    low = LONG_DIGITS[1]!;
  }

  for (; places > decade.fewestPlaces && low % 10 === 0; places--) {
    low = (((low / 10) | 0) + (high % 10) * (LOW_LIMIT / 10)) | 0;
    high = (high / 10) | 0;
  }
  const count = (decade.integerDigits + places) | 0;
  const units = decade.variesByPlural === true ? high * LOW_LIMIT + low : 0;
  const { codes, slots } = stencilFor(shortcut, decade, value, sign, units, places);
  if (codes === NO_CODES) return codes;
  const zero = shortcut.zero | 0;
  // Without a loop, the engine checks the two arrays once.
  low = writeThree(codes, slots, 0, low, zero);
  if (count > 3) {
    low = writeThree(codes, slots, 3, low, zero);
    if (count > 6) {
      writeThree(codes, slots, 6, low, zero);
      for (let first = LOW_DIGITS; first < count; first += 3) high = writeThree(codes, slots, first, high, zero);
    }
  }
  return codes;
}
