// A unit's grammatical gender: CLDR's own, or derived as in UTS #35 part 2, "Grammatical Derivations".
import type { PluralForms, Table } from "@digitsmith/base";
import type { UnitNamingData } from "./data";
import { normalizeUnit, parseUnit, withoutPerson, writeUnit } from "./identifier";

/** Nothing for a language without genders, a unit without a numerator, or a name of the user's. The unit is not mixed. */
export function unitGender(data: UnitNamingData, id: string, userNames: Table<PluralForms> = {}): string | undefined {
  const listed = (unit: string): string | undefined => data.genders[withoutPerson(unit)];
  // A quotient has the gender of its numerator. A prefix or a power changes nothing.
  const factors = parseUnit(data, id).factors.filter(({ power }) => power > 0);
  const head = factors[data.genderOfFirst ? 0 : factors.length - 1];
  const renamed = Object.keys(userNames).map((unit) => normalizeUnit(data, unit));
  const heads = [id, writeUnit({ factors }), ...(head ? [head.prefix + head.name] : [])];
  if (heads.some((unit) => renamed.includes(unit) || renamed.includes(withoutPerson(unit)))) return undefined;
  return listed(id) ?? (head && (listed(writeUnit({ factors })) ?? listed(head.name)));
}
