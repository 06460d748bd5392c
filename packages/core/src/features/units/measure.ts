// The unit of a plan, and its names in the units section.
import { type PluralForms, fail } from "@digitsmith/base";
import type { UnitsSection } from "@digitsmith/locale-data/internal";
import type { PlanBasis, UnitStage } from "../../engine/plan";
import type { Settings } from "../../settings";
import { isPercentOrPermille, planName } from "./name";

/** The normal identifier of `unit` over `perUnit`, if there is a measure unit. */
export function measureUnitOf({ unit = "", perUnit = "" }: Settings, dataOf: () => UnitsSection): string | undefined {
  if (typeof unit !== "string")
    return perUnit ? fail("INVALID_ARGUMENT", "A currency takes no perUnit. Use affixes.") : undefined;
  if (!perUnit && (!unit || isPercentOrPermille(unit))) return unit || undefined;
  const data = dataOf();
  return data.catalog.unitPerUnit(data, unit, perUnit);
}

/** For one unit that is not mixed. */
export function planUnitName(plan: PlanBasis, unit: string): Partial<UnitStage> {
  const { locale, settings } = plan;
  const namesOf = (): PluralForms => {
    const data = locale.section("units");
    return data.catalog.displayName(data, settings, unit, () => locale.section("unit-cases"));
  };
  const stage = planName(plan, unit, namesOf);
  function genderOf(): string | undefined {
    const data = locale.section("units");
    return data.catalog.unitGender(data, unit, settings.unitNames);
  }
  return stage.nameFor ? { ...stage, genderOf } : stage;
}
