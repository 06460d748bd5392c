import { PLURAL_CATEGORIES } from "@digitsmith/base";
import { appendDigit, selectPlural } from "@digitsmith/locale-data/internal";
import { UNDECIDED } from "./double-rounding";
import type { FastInterval, MagnitudePlan } from "./fast-plan";

/** A word may stand alone for exactly 0, 1 or 2, so each of those is a shape beside the plural categories. */
const SAID_NUMBERS = 3;
const CATEGORIES = PLURAL_CATEGORIES.length;
const PLURAL_SHAPES = CATEGORIES + SAID_NUMBERS;
/** An operand is the same after this many zeros as after more. */
const MOST_ZEROS = 6;
const MAX_KEPT_WHOLE = 999;

/** The plural operand of the digits from `start` to before `end`. Zeros follow the first `count`. */
function operandOf(digits: Uint8Array, count: number, start: number, end: number): number {
  let operand = 0;
  for (let at = start; at < end && at < count + MOST_ZEROS; at++)
    operand = appendDigit(operand, at < count ? digits[at]! : 0);
  return operand;
}

/** For `count` digits, a number that two mantissas share only if they have as many and take the same words. */
export function pluralShape(
  interval: FastInterval,
  magnitude: MagnitudePlan,
  digits: Uint8Array,
  count: number,
): number {
  const { plurals, unit } = interval.plan;
  // After a compact word or an exponent, a name's form depends on more than the mantissa.
  if (unit.variesByPlural && magnitude.exponent !== 0) return UNDECIDED;
  const { integerDigits } = magnitude;
  const places = count - integerDigits;
  const v = Math.max(places, places > 0 ? magnitude.minFraction : magnitude.fewestPlaces);
  const i = operandOf(digits, count, 0, integerDigits);
  const f = operandOf(digits, count, Math.max(integerDigits, 0), integerDigits + v);
  const first = count * PLURAL_SHAPES;
  if (i < SAID_NUMBERS && f === 0) return first + CATEGORIES + i;
  if (v > 0 || i > MAX_KEPT_WHOLE) return first + selectPlural(plurals, i, v, f, 0);
  const known = (interval.wholePlurals ??= new Uint8Array(MAX_KEPT_WHOLE + 1));
  return first + (known[i] ||= selectPlural(plurals, i, 0, 0, 0) + 1) - 1;
}
