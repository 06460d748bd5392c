// Finds a double's shortest decimal D with doubles, for a precision that keeps 15 digits or more.
//
// x is scaled until all but its last eight kept digits are whole, which gives at most 1e9. Both factors are split after
// 24 bits, so the product of the upper parts is exact. The other terms are under 120, and their errors add up to less
// than 5e-14: that is 5e-6 of the 17th digit. The decimals whose nearest double is x are those within half a gap
// between doubles. D is the nearest decimal of 15 digits if that is one of them, else of 16, else of 17.
import { roundsAway } from "@digitsmith/base";
import type { FastInterval, MagnitudePlan } from "./fast-plan";
import { LOW_LIMIT, fillFromIntegers } from "./fill-stencil";
import type { Stencil } from "./stencil";
import { writeText } from "./write-text";

/** The 17th digit, in the fixed point that the last steps use. */
const POINT = 20;
const ONE = 1 << POINT;
/** Cases this near to a boundary are not decided. It is four times the error. */
const MARGIN = 32;
/** Adding and subtracting this rounds to a whole number. */
const ROUNDER = 1.5 * 2 ** 52;
/** A double times this is from half of the gap to the next double to a little over all of it. */
const OVER_HALF_A_GAP = 1.12e-16;
/** A power of two is this many times the gap above it. */
const GAPS = 2 ** 52;
/** The high limb has nine digits. */
const HIGH_LIMIT = 1e9;
/** Shifting by this gives a mask: all ones for a negative integer, else none. */
const SIGN_BIT = 31;

const distance = (a: number, b: number): number => {
  const difference = (a - b) | 0;
  return ((difference ^ (difference >> SIGN_BIT)) - (difference >> SIGN_BIT)) | 0;
};

const isNear = (a: number, b: number): boolean => (a - b + MARGIN) >>> 0 < 2 * MARGIN;

/** Like `writeDouble`. What it cannot decide is rounded as text. */
export function writeLong(interval: FastInterval, magnitude: MagnitudePlan, value: number): Stencil | null {
  const { long } = magnitude;
  if (long === undefined) return writeText(interval, value);
  const { factor, upperFactor, toFifteenth, unit } = long;
  const x = Math.abs(value);
  const upperX = Math.fround(x);
  const whole = x * factor + ROUNDER - ROUNDER;
  const rest = (upperX * upperFactor - whole + ((x - upperX) * upperFactor + x * long.factorRest)) * toFifteenth;
  const head = rest + ROUNDER - ROUNDER;

  // Masks take the place of branches, which would be mispredicted.
  const tail = ((rest - head) * (100 * ONE)) | 0;
  const gap = x + x * OVER_HALF_A_GAP - x;
  const reach = (gap * factor * toFifteenth * (50 * ONE)) | 0;
  const nearest = (tail + ONE / 2) >> POINT;
  // Five tens and a half keep the quotient positive, and round it.
  const nearestTen = (Math.imul((((tail + 55 * ONE) >>> 0) / (10 * ONE)) | 0, 10) - 50) | 0;
  const toTen = distance(tail, nearestTen << POINT);
  const toHundred = distance(tail, 0);
  if (
    isNear(toHundred, reach) ||
    isNear(toTen, reach) ||
    // Midpoints between tens are whole, and those between ones are half.
    toTen > 5 * ONE - MARGIN ||
    isNear(tail & (ONE - 1), ONE / 2) ||
    // The gap below a power of two is narrower.
    (x === gap * GAPS && toHundred > MARGIN)
  )
    return writeText(interval, value);
  const last = (nearest + (((toTen - reach) >> SIGN_BIT) & (nearestTen - nearest))) & ((reach - toHundred) >> SIGN_BIT);

  let low = (Math.imul(head | 0, 100) + last) | 0;
  if (unit > 1) {
    const raised = (last + 100) | 0;
    const steps = (unit > 10 ? (raised >>> 0) / 100 : (raised >>> 0) / 10) | 0;
    const pastHalf = (2 * (raised - Math.imul(steps, unit)) - unit) | 0;
    low = (Math.imul((head | 0) - 1, unit > 10 ? 1 : 10) + steps) | 0;
    if (interval.isHalfMode === true && pastHalf !== 0) low = (low + (-pastHalf >>> SIGN_BIT)) | 0;
    else if (pastHalf + unit > 0) {
      if (interval.mode === "unnecessary") return writeText(interval, value);
      if (roundsAway(interval.mode, value < 0, (low & 1) > 0, pastHalf)) low++;
    }
  }
  const borrow = low >> SIGN_BIT;
  const high = ((whole | 0) + borrow) | 0;
  if (Math.imul(high, unit) >= HIGH_LIMIT) return writeText(interval, value);
  return fillFromIntegers(interval, magnitude, value, high, (low + (borrow & LOW_LIMIT)) | 0, long.places);
}
