// Checks the names that a user gives to units.
import {
  PLURAL_CATEGORIES,
  type PluralForms,
  type Table,
  fail,
  pluralForm,
  quote,
  refuse,
  requireOneOf,
} from "@digitsmith/base";
import type { UnitNamingData } from "./data";
import { normalizeUnit } from "./identifier";

function requirePatterns(unit: string, forms: PluralForms): void {
  for (const [category, pattern] of Object.entries(typeof forms === "string" ? { other: forms } : forms)) {
    requireOneOf(category, `plural form of "${unit}"`, PLURAL_CATEGORIES);
    const placeholders = pattern.match(/\{\d\}/g)?.join() ?? "";
    // Only a form for one number can say that number in words, as "a night" does.
    const canSayNumber = pattern && (category === "zero" || category === "one" || category === "two");
    if (placeholders !== "{0}" && (placeholders || !canSayNumber))
      refuse(`name of "${unit}"`, 'a pattern with one {0}, such as "{0} nights"', pattern);
  }
  if (!pluralForm(forms, "other")) fail("INVALID_ARGUMENT", `The name of "${unit}" needs the plural form "other".`);
}

/** The same names, by normal identifier. */
export function requireOwnNames(data: UnitNamingData, names: Table<PluralForms>): Table<PluralForms> {
  const checked: Record<string, PluralForms> = {};
  for (const [id, forms] of Object.entries(names)) {
    const unit = normalizeUnit(data, id);
    if (unit.includes("-and-")) fail("INVALID_ARGUMENT", `unitNames takes the pieces of ${quote(id)} one by one.`);
    if (checked[unit]) fail("INVALID_ARGUMENT", `unitNames has two names for "${unit}".`);
    requirePatterns(unit, forms);
    checked[unit] = forms;
  }
  return checked;
}
