// The code that travels with the units section of the locale data.
import type { Ratio } from "@digitsmith/base";
import { planAmounts } from "./amounts";
import { SIMPLE_UNITS, UNIT_ALIASES, UNIT_PREFIXES, UNIT_USAGES } from "./built-in";
import { prefixedUnits } from "./candidates";
import { planConversion } from "./conversion";
import type { UnitsData } from "./data";
import { unitGender } from "./gender";
import { isOfType, normalizeUnit, requireUsage, unitPerUnit } from "./identifier";
import { amountsOf, isReciprocalIn, planMeasure, totalOf, unitFor } from "./measure";
import { mixedUnit } from "./mixed";
import { unitName } from "./names";
import { bareSymbolNames, jedecNames } from "./size-names";

const words = {
  vocabulary: { simpleUnits: SIMPLE_UNITS, prefixes: UNIT_PREFIXES, aliases: UNIT_ALIASES, usages: UNIT_USAGES },
};

export const catalog = {
  normalizeUnit: (id: string): string => normalizeUnit(words, id),
  unitPerUnit: (unit: string, perUnit: string): string => unitPerUnit(words, unit, perUnit),
  isOfType: (id: string, type: string): boolean => isOfType(words, id, type),
  requireUsage: (usage: unknown): string => requireUsage(words, usage),
  unitName,
  unitGender,
  bareSymbolNames,
  jedecNames,
  planAmounts,
  planMeasure,
  amountsOf,
  unitFor,
  totalOf,
  isReciprocalIn,
  conversion: (data: UnitsData, from: string, to: string): ((value: Ratio) => Ratio) =>
    planConversion(data, from, to).convert,
  prefixedUnits,
  mixedUnit,
};

export type UnitCatalog = typeof catalog;
