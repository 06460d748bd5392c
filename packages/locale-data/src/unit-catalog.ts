// The entry that the root's units section imports.
import { preferredUnits, prefixedUnits } from "./units/choices";
import { conversion } from "./units/conversion";
import { mixedUnit } from "./units/mixed";
import { unitName } from "./units/names";
import { absolute, inverse, isBelow, ratioOf, times } from "./units/ratio";

export const catalog = {
  unitName,
  conversion,
  preferredUnits,
  prefixedUnits,
  mixedUnit,
  ratioOf,
  absolute,
  inverse,
  isBelow,
  times,
};

export type UnitCatalog = typeof catalog;
