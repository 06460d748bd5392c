// Finds the stencil for a rounded value, and puts the value's digits into it.
import type { FastInterval, MagnitudePlan } from "./fast-plan";
import { pluralShape } from "./plural-shape";
import { MAX_SLOT, SLOT_BITS, type Stencil, cutStencil } from "./stencil";

/** A double's rounded digits are held in two small integers: the last eight, and up to nine before them. */
const LOW_DIGITS = 8;
export const LOW_LIMIT = 1e8;

export const MAX_DIGITS = 64;
/** The digits of the value at hand, where they are handled one by one. */
export const DIGITS = /* @__PURE__ */ new Uint8Array(MAX_DIGITS);

/** A shape's number is its count of digits, or one from `pluralShape`. These are for values that leave their magnitude. */
const ZERO_SHAPE = -1;
const CARRY_SHAPE = 0;

/** 1 for a negative value, without a branch. */
export const signBitOf = (value: number): number => ((value < 0) as unknown as number) & 1;

function learnStencil(
  interval: FastInterval,
  magnitude: MagnitudePlan,
  index: number,
  value: number | string,
  count: number,
): Stencil | null {
  const { stencils } = magnitude;
  if (stencils[index] === null) return null;
  const stencil = cutStencil(interval.textPlan, value, count, count - magnitude.integerDigits);
  if (magnitude.firstIndex < 0) {
    magnitude.firstIndex = index;
    magnitude.firstStencil = stencil;
  }
  return (stencils[index] = stencil);
}

const stencilOfShape = (
  interval: FastInterval,
  magnitude: MagnitudePlan,
  shape: number,
  sign: number,
  value: number | string,
  count: number,
): Stencil | null => {
  const index = (2 * (shape + 1) + sign) | 0;
  if (index === magnitude.firstIndex) return magnitude.firstStencil;
  return magnitude.stencils[index] ?? learnStencil(interval, magnitude, index, value, count);
};

/** For a value that stays in its magnitude, and whose `count` digits are in DIGITS. `sign` is 1 if it is negative. */
export const fillFromDigits = (
  interval: FastInterval,
  magnitude: MagnitudePlan,
  value: number | string,
  sign: number,
  count: number,
): Stencil | null => {
  const shape = magnitude.readsDigits === true ? pluralShape(interval, magnitude, DIGITS, count) : count;
  const stencil = stencilOfShape(interval, magnitude, shape, sign, value, count);
  if (stencil === null) return null;
  const { codes, slots } = stencil;
  const { zero, glyphs } = interval;
  for (let at = 0, from = (count - 1) | 0; from >= 0; at++, from--) codes[slots[at]!] = (zero + DIGITS[from]!) & 0xffff;
  if (glyphs !== undefined) for (const slot of slots) codes[slot] = glyphs[codes[slot]!]!;
  return stencil;
};

/** Puts a number below 10,000 into four packed slots. Its leading zeros go to the last digit's slot, and are overwritten. */
const putFour = (codes: number[], slots: number, number: number, zero: number): void => {
  // These products and shifts divide by 100, and then both pairs of digits at once by 10.
  const hundreds = (number * 5243) >> 19;
  const pairs = (hundreds << 16) | (number - hundreds * 100);
  const tens = ((pairs * 103) >> 10) & 0xf000f;
  const ones = (pairs - tens * 10) | 0;
  codes[slots >> (3 * SLOT_BITS)] = (zero + (tens >> 16)) & 0xffff;
  codes[(slots >> (2 * SLOT_BITS)) & MAX_SLOT] = (zero + (ones >> 16)) & 0xffff;
  codes[(slots >> SLOT_BITS) & MAX_SLOT] = (zero + tens) & 0xffff;
  codes[slots & MAX_SLOT] = (zero + ones) & 0xffff;
};

function spreadDigits(high: number, low: number, count: number): void {
  for (let at = count - 1, rest = low; at >= 0; at--) {
    if (at === count - 1 - LOW_DIGITS) rest = high;
    const next = ((rest >>> 0) / 10) | 0;
    DIGITS[at] = rest - next * 10;
    rest = next;
  }
}

/** For the mantissa (`high` × LOW_LIMIT + `low`) / 10^`places`, less the zeros at its end that are not shown. */
export const fillFromIntegers = (
  interval: FastInterval,
  magnitude: MagnitudePlan,
  value: number,
  high: number,
  low: number,
  places: number,
): Stencil | null => {
  for (; places > magnitude.fewestPlaces && low % 10 === 0; places--) {
    low = (((low / 10) | 0) + (high % 10) * (LOW_LIMIT / 10)) | 0;
    high = (high / 10) | 0;
  }
  const count = (magnitude.integerDigits + places) | 0;
  const sign = signBitOf(value);
  if (magnitude.readsDigits === true) {
    spreadDigits(high, low, count);
    return fillFromDigits(interval, magnitude, value, sign, count);
  }
  const stencil = stencilOfShape(interval, magnitude, count, sign, value, count);
  if (stencil === null) return null;
  const { codes } = stencil;
  const { zero } = interval;
  for (let at = LOW_DIGITS; at < count; at++) {
    const next = ((high >>> 0) / 10) | 0;
    codes[stencil.slots[at]!] = (zero + high - next * 10) & 0xffff;
    high = next;
  }
  // Writing four at a time costs less than a loop over the digits.
  const upper = ((low >>> 0) / 1e4) | 0;
  if (count > 4) putFour(codes, stencil.highSlots, upper, zero);
  putFour(codes, stencil.lowSlots, (low - upper * 1e4) | 0, zero);
  return stencil;
};

/** For a value that is rounded out of its magnitude. All that go down have one text for each sign, and so do all that go up. */
export const constantStencil = (
  interval: FastInterval,
  magnitude: MagnitudePlan,
  value: number | string,
  sign: number,
  carries: boolean,
): Stencil | null => stencilOfShape(interval, magnitude, carries ? CARRY_SHAPE : ZERO_SHAPE, sign, value, 0);

/** For a double's `units` that are outside its magnitude. An increment can end beyond the next one's first value. */
export const stencilOutside = (
  interval: FastInterval,
  magnitude: MagnitudePlan,
  value: number,
  units: number,
): Stencil | null =>
  units && units !== magnitude.limit ? null : constantStencil(interval, magnitude, value, signBitOf(value), units > 0);

/** For zero and infinity of either sign, and for NaN. */
export function digitlessStencil(interval: FastInterval, value: number): Stencil | null {
  const index = value === 0 ? signBitOf(1 / value) : value ? 2 + signBitOf(value) : 4;
  return (interval.digitless[index] ??= cutStencil(interval.textPlan, value, 0, 0));
}
