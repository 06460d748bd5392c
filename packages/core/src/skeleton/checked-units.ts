// The fronts have the registry, so they can check a unit at once. Until a bundle adds units, the plan checks it.
import { sectionOf, unitCatalogIfAdded } from "@digitsmith/locale-data/internal";
import type { Feature, Features } from "../engine/plan";
import { measureUnitOf } from "../features/units/measure";
import { isFraction } from "../features/units/name";
import { convertFrom, perUnit, requireName, unit, usage } from "../features/units/unit";

export function requireUnit(input: unknown): string {
  const id = requireName(input, "unit");
  return isFraction(id) ? id : (unitCatalogIfAdded()?.normalizeUnit(id) ?? id);
}

export const checkedUnit = (id: string): Feature => unit(requireUnit(id));

export const checkedPerUnit = (id: string): Feature => perUnit(requireUnit(id));

export const checkedConvertFrom = (id: string): Feature => convertFrom(requireUnit(id));

export const checkedUsage = (name: string): Feature =>
  usage(unitCatalogIfAdded()?.requireUsage(requireName(name, "usage")) ?? name);

export const normalUnitOf = (features: Features): string | undefined =>
  measureUnitOf(features, () => unitCatalogIfAdded() ?? sectionOf("en", "units").catalog);
