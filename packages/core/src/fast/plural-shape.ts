import { PLURAL_CATEGORIES } from "@digitsmith/base";
import { appendDigit, selectPlural } from "@digitsmith/locale-data/internal";
import { CODE_TABLE, DIGITS_AT } from "./code-table";
import { UNDECIDED } from "./double-rounding";
import type { FastInterval, MagnitudePlan } from "./fast-plan";

/** A word may stand alone for exactly 0, 1 or 2, so each of those is a shape beside the plural categories. */
const SAID_NUMBERS = 3;
const CATEGORIES = PLURAL_CATEGORIES.length;
export const PLURAL_SHAPES = CATEGORIES + SAID_NUMBERS;
/** An operand is the same after this many zeros as after more. */
const MOST_ZEROS = 6;
const MAX_KEPT_WHOLE = 999;

/** The plural operand of the digits from `first` down to `last`, where the last of the value's own is 0. */
function operandOf(first: number, last: number, zero: number): number {
  let operand = 0;
  for (let at = first; at >= last && at >= -MOST_ZEROS; at--)
    operand = appendDigit(operand, at < 0 ? 0 : CODE_TABLE[DIGITS_AT + at]! - zero);
  return operand;
}

/** For the `count` digits in CODE_TABLE, a number that two mantissas share only if they take the same words. */
export function pluralShape(interval: FastInterval, magnitude: MagnitudePlan, count: number): number {
  const { plurals, unit } = interval.plan;
  // After a compact word or an exponent, a name's form depends on more than the mantissa.
  if (unit.variesByPlural && magnitude.exponent !== 0) return UNDECIDED;
  const places = count - magnitude.integerDigits;
  const v = Math.max(places, places > 0 ? magnitude.minFraction : magnitude.fewestPlaces);
  const i = operandOf(count - 1, places, interval.zero);
  const f = operandOf(Math.min(count, places) - 1, places - v, interval.zero);
  if (i < SAID_NUMBERS && f === 0) return CATEGORIES + i;
  if (v > 0 || i > MAX_KEPT_WHOLE) return selectPlural(plurals, i, v, f, 0);
  const known = (interval.wholePlurals ??= new Uint8Array(MAX_KEPT_WHOLE + 1));
  return (known[i] ||= selectPlural(plurals, i, 0, 0, 0) + 1) - 1;
}
