// The unit of a plan, and its names in the units section.
import { fail } from "@digitsmith/base";
import type { NameWidth, UnitCatalog } from "@digitsmith/units";
import { settingIn } from "../../engine/feature";
import type { Draft, Features, Plan } from "../../engine/plan";
import { unitWidthOf } from "../unit-width";
import { isFraction, planName } from "./name";

/** The normal identifier of `unit` over `perUnit`, if there is a measure unit. */
export function measureUnitOf(features: Features, catalogOf: () => UnitCatalog): string | undefined {
  const [unit = "", perUnit = ""] = [settingIn(features, "unit"), settingIn<string>(features, "perUnit")];
  if (typeof unit !== "string")
    return perUnit ? fail("INVALID_ARGUMENT", "A currency takes no perUnit. Use affixes.") : undefined;
  return !perUnit && (!unit || isFraction(unit)) ? unit || undefined : catalogOf().unitPerUnit(unit, perUnit);
}

export function nameWidthOf(plan: Plan): NameWidth {
  const width = unitWidthOf(plan);
  return width === "short" || width === "narrow" ? width : "long";
}

export function planMeasure(plan: Draft, unit: string): void {
  planName(plan, unit, () => {
    const data = plan.locale.section("units");
    const likeKilo = !!settingIn(plan.features, "autoPrefix");
    return data.catalog.unitName({ data, width: nameWidthOf(plan), likeKilo }, unit);
  });
}
