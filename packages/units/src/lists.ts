// Joins the pieces of a mixed unit with the locale's list patterns, or with the user's separator.
import type { UnitsData } from "./data";
import { type UnitSettings, nameWidthOf } from "./settings";

/** The texts before, between and after `count` items. */
export function listSeparators(data: UnitsData, settings: UnitSettings, count: number): string[] {
  const { unitSeparator } = settings;
  if (unitSeparator !== undefined) return ["", ...Array<string>(count - 1).fill(unitSeparator), ""];
  const patterns = data.widths[nameWidthOf(settings)].list;
  let list = "{1}";
  for (let index = count - 2; index >= 0; index--) {
    const pattern = patterns[count === 2 ? 2 : index === 0 ? "start" : index === count - 2 ? "end" : "middle"];
    list = pattern.replace("{1}", () => list);
  }
  return list.split(/\{[01]\}/);
}
