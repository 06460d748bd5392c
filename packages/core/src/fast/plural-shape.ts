import { PLURAL_CATEGORIES } from "@digitsmith/base";
import { appendDigit, selectPlural } from "@digitsmith/locale-data/internal";
import type { FastInterval, MagnitudePlan } from "./fast-plan";

/** A word may stand alone for exactly 0, 1 or 2, so each of those is a form beside the plural categories. */
const SAID_NUMBERS = 3;
const CATEGORIES = PLURAL_CATEGORIES.length;
const FORMS = CATEGORIES + SAID_NUMBERS;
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

/** For `count` digits with the point after `point` of them, `v` fraction digits shown, and the exponent `e`. */
function formOf(
  interval: FastInterval,
  digits: Uint8Array,
  count: number,
  point: number,
  v: number,
  e: number,
): number {
  const { plurals } = interval.plan;
  const i = operandOf(digits, count, 0, point);
  const f = operandOf(digits, count, Math.max(point, 0), point + v);
  if (i < SAID_NUMBERS && f === 0) return CATEGORIES + i;
  if (v > 0 || e !== 0 || i > MAX_KEPT_WHOLE) return selectPlural(plurals, i, v, f, e);
  const known = (interval.wholePlurals ??= new Uint8Array(MAX_KEPT_WHOLE + 1));
  return (known[i] ||= selectPlural(plurals, i, 0, 0, 0) + 1) - 1;
}

/**
 * For `count` digits, a number that two mantissas share only if they have as many and take the same words. A compact
 * word goes by the mantissa, and a name by the whole value.
 */
export function pluralShape(
  interval: FastInterval,
  magnitude: MagnitudePlan,
  digits: Uint8Array,
  count: number,
): number {
  const { integerDigits, exponent } = magnitude;
  const places = count - integerDigits;
  const v = Math.max(places, places > 0 ? magnitude.minFraction : magnitude.fewestPlaces);
  const shape =
    magnitude.wordVaries === true ? count * FORMS + formOf(interval, digits, count, integerDigits, v, 0) : count;
  return interval.plan.unit.variesByPlural === true
    ? shape * FORMS + formOf(interval, digits, count, integerDigits + exponent, Math.max(v - exponent, 0), exponent)
    : shape;
}
