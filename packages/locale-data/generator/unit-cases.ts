// The unit-cases section of a locale: the long names of units in each grammatical case.
import type { InflectedNames, UnitCasesData } from "@digitsmith/units";
import { readMain } from "./cldr";
import { type CldrUnits, namesInCase, powersInCase } from "./unit-names";

/** "dative-count-one" in a unit, and "…-case-dative" in a power. */
const CASE_IN_KEY = /^([a-z]+)-count-|-case-([a-z]+)$/;

export function unitCasesOf(locale: string): UnitCasesData {
  const cldr = readMain<CldrUnits>("units", "units", locale, "units", "long");
  const keys = Object.values(cldr).flatMap(Object.keys);
  const names = new Set(keys.flatMap((key) => CASE_IN_KEY.exec(key)?.slice(1).find(Boolean) ?? []));
  const inflected = (name: string): InflectedNames => ({
    names: namesInCase(cldr, name),
    powers: { 2: powersInCase(cldr.power2!, name), 3: powersInCase(cldr.power3!, name) },
  });
  return { cases: Object.fromEntries([...names].sort().map((name) => [name, inflected(name)])) };
}
