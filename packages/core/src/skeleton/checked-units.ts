// The fronts have the registry, so they can check a unit at once. Until a bundle adds units, the plan checks it.
import { type UnitsSection, sectionIfPresent, sectionOf } from "@digitsmith/locale-data/internal";
import { settingsOf } from "../engine/feature";
import type { Feature, Features } from "../engine/plan";
import { convertFrom } from "../features/units/convert-from";
import { measureUnitOf } from "../features/units/measure";
import { isPercentOrPermille } from "../features/units/name";
import { requireName } from "../features/units/requirements";
import { perUnit, unit } from "../features/units/unit";
import { usage } from "../features/units/usage";

/** The root's section, which has all but a locale's names: in Node, or once any locale's units are added. */
export const unitsIfAdded = (): UnitsSection | undefined => sectionIfPresent("und", "units");

export function requireUnit(input: unknown): string {
  const id = requireName(input, "unit");
  const data = isPercentOrPermille(id) ? undefined : unitsIfAdded();
  return data?.catalog.normalizeUnit(data, id) ?? id;
}

export const checkedUnit = (id: string): Feature => unit(requireUnit(id));

export const checkedPerUnit = (id: string): Feature => perUnit(requireUnit(id));

export const checkedConvertFrom = (id: string): Feature => convertFrom(requireUnit(id));

/** The feature, once one of the catalog's checks has passed its value. */
export function checkedBy(check: "requireUsage" | "requireCase" | "requireOwnNames", feature: Feature): Feature {
  const data = unitsIfAdded();
  data?.catalog[check](data, feature.value as never);
  return feature;
}

export const checkedUsage = (name: string): Feature => checkedBy("requireUsage", usage(name));

export const normalUnitOf = (features: Features): string | undefined =>
  measureUnitOf(settingsOf(features), () => unitsIfAdded() ?? sectionOf("en", "units"));
