// The unit of a plan, and its names in the units section.
import { type PluralForms, fail } from "@digitsmith/base";
import type { UnitsSection } from "@digitsmith/locale-data/internal";
import type { UnitSettings } from "@digitsmith/units";
import { settingIn } from "../../engine/feature";
import type { Draft, Features, Plan } from "../../engine/plan";
import { isFraction, planName } from "./name";

export const settingsOf = ({ features }: Plan): UnitSettings =>
  Object.fromEntries(Array.from(features, ([setting, { value }]) => [setting, value]));

/** The normal identifier of `unit` over `perUnit`, if there is a measure unit. */
export function measureUnitOf(features: Features, dataOf: () => UnitsSection): string | undefined {
  const [unit = "", perUnit = ""] = [settingIn(features, "unit"), settingIn<string>(features, "perUnit")];
  if (typeof unit !== "string")
    return perUnit ? fail("INVALID_ARGUMENT", "A currency takes no perUnit. Use affixes.") : undefined;
  if (!perUnit && (!unit || isFraction(unit))) return unit || undefined;
  const data = dataOf();
  return data.catalog.unitPerUnit(data, unit, perUnit);
}

/** For one unit that is not mixed. */
export function planUnitName(plan: Draft, unit: string): void {
  const { locale } = plan;
  const settings = settingsOf(plan);
  const namesOf = (): PluralForms => {
    const data = locale.section("units");
    plan.genderOf = () => data.catalog.unitGender(data, unit);
    return data.catalog.displayName(data, settings, unit, () => locale.section("unit-cases"));
  };
  planName(plan, unit, namesOf, !!settings.unitNames?.[unit]);
}
