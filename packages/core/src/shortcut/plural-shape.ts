import { appendDigit, selectPlural } from "@digitsmith/locale-data/internal";
import { CODE_TABLE, DIGITS_AT } from "./code-table";
import { UNDECIDED } from "./double-rounding";
import type { Decade, Shortcut } from "./shortcut-plan";

/** The six plural categories, and exactly 0, 1 and 2, for which a word may stand alone. */
export const PLURAL_SHAPES = 9;

/** The plural operand of the digits from `first` down to `last`, where the last of the value's own is 0. */
function operandOf(first: number, last: number, zero: number): number {
  let operand = 0;
  // An operand is the same after six zeros as after more.
  for (let at = first; at >= last && at > -7; at--)
    operand = appendDigit(operand, at < 0 ? 0 : CODE_TABLE[DIGITS_AT + at]! - zero);
  return operand;
}

/** For the `count` digits in CODE_TABLE, a number that two mantissas share only if they take the same words. */
export function pluralShape(shortcut: Shortcut, decade: Decade, count: number): number {
  const { plurals, wording } = shortcut.program.plan;
  // After a compact word or an exponent, a name's form depends on more than the mantissa.
  if (wording.variesByPlural && decade.exponent !== 0) return UNDECIDED;
  const places = count - decade.integerDigits;
  const v = Math.max(places, places > 0 ? decade.minFraction : decade.fewestPlaces);
  const i = operandOf(count - 1, places, shortcut.zero);
  const f = operandOf(Math.min(count, places) - 1, places - v, shortcut.zero);
  if (i < 3 && f === 0) return 6 + i;
  return v > 0 || i > 999
    ? selectPlural(plurals, i, v, f, 0)
    : (shortcut.wholePlurals[i] ??= selectPlural(plurals, i, 0, 0, 0));
}
