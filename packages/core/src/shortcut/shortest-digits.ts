// Finds a double's shortest decimal D with doubles, for a precision that keeps 15 digits or more.
//
// Let H be x scaled to 15 integer digits. Splitting both factors into halves gives the product's rounding error
// exactly (Dekker), so H is known to within 1e-16. The decimals whose nearest double is x are those within half a gap
// between doubles. D is the nearest decimal of 15 digits if that is one of them, else of 16, else of 17. The gap below
// a power of two is narrower, but from 1e-6 on such a power has at most 15 digits, and is its own D.
import { roundsAway } from "../decimal/rounding";
import { LOW_LIMIT, UNDECIDED, tenTo } from "./double-rounding";
import type { Decade, Shortcut } from "./shortcut-plan";

/** Cases this near to a boundary, in units of the 17th digit, are not decided. It is far above the error. */
const MARGIN = 1e-9;
const MAX_SCALING = 20;
const SPLITTER = 2 ** 27 + 1;

function upperHalf(x: number): number {
  const spread = x * SPLITTER;
  return spread - (spread - x);
}

/** `x` × `factor` - `product`, exactly. */
function productError(x: number, factor: number, product: number): number {
  const a = upperHalf(x);
  const b = upperHalf(factor);
  return a * b - product + a * (factor - b) + (x - a) * b + (x - a) * (factor - b);
}

/** The first eight and the last nine of seventeen digits. An object would be allocated. */
export const LONG_DIGITS = new Int32Array(2);

/** Leaves the rounded D in LONG_DIGITS, and returns how many of those digits are in the fraction, or UNDECIDED. */
export function roundLong({ mode, step, isJava }: Shortcut, decade: Decade, value: number): number {
  const x = Math.abs(value);
  const scaling = 14 - decade.magnitude;
  const keptPast15 = decade.power - scaling;
  if (scaling < 0 || scaling > MAX_SCALING || keptPast15 < 0 || decade.places < 0 || step > 1 || isJava === true)
    return UNDECIDED;
  const factor = tenTo(scaling);
  const product = x * factor;
  const head = Math.floor(product + 0.5);

  // From here on the unit is the 17th digit. What is added to x is from half of the gap to a little over all of it.
  const tail = (product - head + productError(x, factor, product)) * 100;
  const halfGap = (x + x * 1.12e-16 - x) * factor * 50;
  const nearest = Math.floor(tail + 0.5);
  const nearestTen = Math.floor(tail * 0.1 + 0.5) * 10;
  const toTen = Math.abs(tail - nearestTen);
  const isTen = ((toTen < halfGap) as unknown as number) & 1;
  let last = nearest + isTen * (nearestTen - nearest);
  // The tail is within 57 and half a gap is under 12, so the head is the only decimal of 15 digits in reach.
  if (Math.abs(tail) < halfGap - MARGIN) last = 0;
  else if (
    Math.min(Math.abs(tail) - halfGap, Math.abs(toTen - halfGap), 0.5 + 4.5 * isTen - Math.abs(tail - last)) < MARGIN
  )
    return UNDECIDED;

  const high = ((head + 0.5) * 1e-7) | 0;
  let low = (Math.imul((head | 0) - Math.imul(high, 1e7), 100) + (last | 0)) | 0;
  const dropped = keptPast15 > 1 ? 0 : keptPast15 > 0 ? low % 10 : low % 100;
  if (dropped > 0) {
    if (mode === "unnecessary") return UNDECIDED;
    const unit = keptPast15 > 0 ? 10 : 100;
    low += (roundsAway(mode, value < 0, low % (2 * unit) > unit, 2 * dropped - unit) ? unit : 0) - dropped;
  }
  LONG_DIGITS[0] = high;
  LONG_DIGITS[1] = low;
  return low < 0 || low === LOW_LIMIT ? UNDECIDED : decade.places - keptPast15 + 2;
}
