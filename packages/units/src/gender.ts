// A unit's grammatical gender: CLDR's own, or derived as in UTS #35 part 2, "Grammatical Derivations".
import type { UnitNamingData } from "./data";
import { parseUnit, withoutPerson, writeUnit } from "./identifier";

/** Nothing for a language without genders, and for a unit without a numerator. The unit is not mixed. */
export function unitGender(data: UnitNamingData, id: string): string | undefined {
  const listed = (unit: string): string | undefined => data.genders[withoutPerson(unit)];
  // A quotient has the gender of its numerator. A prefix or a power changes nothing.
  const factors = parseUnit(data, id).factors.filter(({ power }) => power > 0);
  const head = factors[data.genderOfFirst ? 0 : factors.length - 1];
  return listed(id) ?? (head && (listed(writeUnit({ factors })) ?? listed(head.name)));
}
