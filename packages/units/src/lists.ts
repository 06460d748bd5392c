// Joins the pieces of a mixed unit with the locale's list patterns.
import type { UnitNames } from "./data";

/** The texts before, between and after `count` items. */
export function listSeparators({ list: patterns }: UnitNames, count: number): string[] {
  let list = "{1}";
  for (let index = count - 2; index >= 0; index--) {
    const pattern = patterns[count === 2 ? 2 : index === 0 ? "start" : index === count - 2 ? "end" : "middle"];
    list = pattern.replace("{1}", () => list);
  }
  return list.split(/\{[01]\}/);
}
