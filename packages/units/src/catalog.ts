// The code that travels with the units section of the locale data.
import type { Ratio } from "@digitsmith/base";
import { prefixedUnits } from "./candidates";
import { planConversion } from "./conversion";
import type { UnitsData } from "./data";
import { displayName } from "./display-name";
import { unitGender } from "./gender";
import { isOfType, normalizeUnit, requireCase, requireUsage, unitPerUnit } from "./identifier";
import { planAmounts } from "./layouts";
import { mixedUnit } from "./mixed";
import { unitName } from "./names";
import { requireOwnNames } from "./own-names";

const conversion = (data: UnitsData, from: string, to: string): ((value: Ratio) => Ratio) =>
  planConversion(data, from, to).convert;

export const catalog = {
  // Identifiers and other arguments.
  normalizeUnit,
  unitPerUnit,
  isOfType,
  requireUsage,
  requireCase,
  requireOwnNames,
  // Names.
  unitName,
  displayName,
  unitGender,
  // Amounts.
  planAmounts,
  // For reading amounts back.
  conversion,
  prefixedUnits,
  mixedUnit,
};

export type UnitCatalog = typeof catalog;
