import { pluralOperand, selectPlural } from "@digitsmith/locale-data/internal";
import { LOW_DIGITS, MAX_UNITS, UNDECIDED, tenTo } from "./double-rounding";
import type { Decade, Shortcut } from "./shortcut-plan";

/** The six plural categories, and exactly 0, 1 and 2, for which a word may stand alone. */
export const PLURAL_SHAPES = 9;

/** A number that two mantissas share only if they take the same words, or UNDECIDED. */
export function pluralShape(shortcut: Shortcut, decade: Decade, units: number, places: number): number {
  const { plurals, wording } = shortcut.program.plan;
  const v = Math.max(places, places > 0 ? decade.minFraction : decade.fewestPlaces);
  // After a compact word or an exponent, a name's form depends on more than the mantissa.
  if (v > LOW_DIGITS || places < -LOW_DIGITS || (wording.variesByPlural && decade.exponent !== 0)) return UNDECIDED;
  // Half a unit keeps the product clear of a whole number by more than its error, which is under a quarter.
  const whole = Math.floor((places > 0 ? units + 0.5 : units) * tenTo(0 - places));
  if (Math.max(whole, units) >= MAX_UNITS) return UNDECIDED;
  const i = pluralOperand(whole);
  const f = places > 0 ? ((units - whole * tenTo(places)) * tenTo(v - places)) | 0 : 0;
  if (i < 3 && f === 0) return 6 + i;
  return v > 0 || i > 999
    ? selectPlural(plurals, i, v, f, 0)
    : (shortcut.wholePlurals[i] ??= selectPlural(plurals, i, 0, 0, 0));
}
