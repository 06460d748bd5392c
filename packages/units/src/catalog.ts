// The code that travels with the units section of the locale data.
import { planAmounts } from "./amounts";
import { prefixedUnits } from "./choices";
import { conversion } from "./conversion";
import { isOfType, normalizeUnit, requireUsage, unitPerUnit } from "./identifier";
import { mixedUnit } from "./mixed";
import { unitName } from "./names";

export const catalog = {
  normalizeUnit,
  unitPerUnit,
  isOfType,
  requireUsage,
  unitName,
  planAmounts,
  conversion,
  prefixedUnits,
  mixedUnit,
};

export type UnitCatalog = typeof catalog;
