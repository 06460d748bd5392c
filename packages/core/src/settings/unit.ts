// The code that knows units travels with their data. Until a bundle adds that, a unit is checked only when it is used.
import { fail, requireText } from "@digitsmith/base";
import { sectionOf, unitCatalogIfAdded } from "@digitsmith/locale-data/internal";
import type { NameWidth } from "@digitsmith/units";
import type { Settings } from "./settings";

const MAX_UNIT_LENGTH = 200;

/** These two have a pattern in every locale's main section. */
export const isFraction = (unit: unknown): unit is "percent" | "permille" => unit === "percent" || unit === "permille";

const requireName = (input: unknown, what: string): string =>
  requireText(input, what, MAX_UNIT_LENGTH) || fail("INVALID_ARGUMENT", `The ${what} is empty.`);

export function requireUnit(input: unknown): string {
  const unit = requireName(input, "unit");
  return isFraction(unit) ? unit : (unitCatalogIfAdded()?.normalizeUnit(unit) ?? unit);
}

export function requireUsage(input: unknown): string {
  const usage = requireName(input, "usage");
  return unitCatalogIfAdded()?.requireUsage(usage) ?? usage;
}

/** The normal identifier of `unit` over `perUnit`, if there is a measure unit. A missing section is `locale`'s. */
export function measureUnitOf({ unit = "", perUnit = "" }: Settings, locale = "en"): string | undefined {
  if (typeof unit !== "string")
    return perUnit ? fail("INVALID_ARGUMENT", "A currency takes no perUnit. Use affixes.") : undefined;
  if (!perUnit && (!unit || isFraction(unit))) return unit || undefined;
  return (unitCatalogIfAdded() ?? sectionOf(locale, "units").catalog).unitPerUnit(unit, perUnit);
}

export const nameWidthOf = ({ unitWidth = "short" }: Settings): NameWidth =>
  unitWidth === "short" || unitWidth === "narrow" ? unitWidth : "long";
