// The entry that the root's units section imports.
import { planAmounts } from "./units/amounts";
import { prefixedUnits } from "./units/choices";
import { conversion } from "./units/conversion";
import { isOfType, normalizeUnit, requireUsage, unitPerUnit } from "./units/identifier";
import { mixedUnit } from "./units/mixed";
import { unitName } from "./units/names";
import { ratioOf } from "./units/ratio";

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
  ratioOf,
};

export type UnitCatalog = typeof catalog;
