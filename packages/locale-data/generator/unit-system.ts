// What is known of units in every locale alike: factors, prefixes, quantities and regional preferences.
import { type Ratio, type Table, inverse, mapTable, ratioOf, reduced, times } from "@digitsmith/base";
import type { UnitDefinition, UnitPreference, UnitPrefix, UnitVocabulary } from "@digitsmith/units";
import { SUPPLEMENT, readMain, readSupplemental, unexpected } from "./cldr";

interface CldrConversion {
  _baseUnit: string;
  _factor?: string;
  _offset?: string;
  _special?: string;
  _systems?: string[];
}

type CldrPreferences = { unit: string; geq?: number }[];

/** CLDR only names these scales. Beaufort's steps are each force's least speed in m/s, and the end of force 17. */
const SCALE_STEPS: Table<string[]> = {
  beaufort: "0 0.3 1.6 3.4 5.5 8 10.8 13.9 17.2 20.8 24.5 28.5 32.7 36.9 41.4 46.1 51.1 55.8 61.4".split(" "),
};

const CONSTANTS = readSupplemental<Table<{ _value: string }>>("units", "unitConstants");
const CONVERSIONS = readSupplemental<Table<CldrConversion>>("units", "convertUnits");

/** In CLDR's expressions, "/" binds more loosely than "*". */
function evaluate(expression: string): Ratio {
  const [top, bottom = [1n, 1n] as const] = expression.split("/").map((product) =>
    product
      .split("*")
      .map((term) => term.trim())
      .map((term) => (CONSTANTS[term] ? evaluate(CONSTANTS[term]._value) : ratioOf(term)))
      .reduce(times),
  );
  return reduced(times(top!, inverse(bottom)));
}

function definitionOf({ _baseUnit, _factor = "1", _offset, _special, _systems = [] }: CldrConversion): UnitDefinition {
  return {
    base: _baseUnit,
    factor: evaluate(_factor).join("/"),
    offset: _offset && evaluate(_offset).join("/"),
    steps: _special ? (SCALE_STEPS[_special] ?? unexpected(`special conversion ${_special}`)) : undefined,
    systems: _systems,
  };
}

function preferencesOf(list: CldrPreferences, quantity: string, usage: string): UnitPreference[] {
  return list.map(({ unit, geq = 1 }) => {
    const skeleton = SUPPLEMENT.preferencePrecisions[`${quantity} ${usage} ${unit} ${geq}`];
    const increment =
      skeleton && (/^precision-increment\/(\d+)$/.exec(skeleton)?.[1] ?? unexpected(`precision ${skeleton}`));
    return { unit, least: String(geq), increment };
  });
}

export const UNIT_SYSTEM = {
  definitions: mapTable(CONVERSIONS, definitionOf),
  prefixes: mapTable(
    readSupplemental<Table<Table<string>>>("units", "unitPrefixes"),
    ({ _symbol, _power10, _power2 }): UnitPrefix => ({
      symbol: _symbol!,
      base: _power2 ? 2 : 10,
      exponent: Number(_power2 ?? _power10),
    }),
  ),
  quantities: mapTable(readSupplemental<Table<Table<string>>>("units", "unitQuantities"), ({ _quantity }) => _quantity),
  preferences: mapTable(
    readSupplemental<Table<Table<Table<CldrPreferences>>>>("unitPreferenceData", "unitPreferenceData"),
    (usages, quantity) =>
      mapTable(usages, (regions, usage) => mapTable(regions, (list) => preferencesOf(list, quantity, usage))),
  ),
};

const idsByKey = new Map<string, string | undefined>();

/** Rekeys CLDR's table from "length-meter" to "meter", without its entries for prefixes and compounds. */
export function byUnit<T>(table: Table<T>): Table<T> {
  const rekeyed: Record<string, T> = {};
  for (const key in table) {
    if (!idsByKey.has(key)) idsByKey.set(key, /^[a-z]+-(.+)/.exec(key)?.[1]);
    const id = idsByKey.get(key);
    if (id) rekeyed[id] = table[key]!;
  }
  return rekeyed;
}

function simpleUnits(): string {
  // English names every unit, where the root leaves some to its aliases.
  const typedKeys = mapTable(readMain<Table<unknown>>("units", "units", "en", "units", "long"), (_, key) => key);
  const types = mapTable(byUnit(typedKeys), (key) => key.split("-")[0]);
  const rank = (name: string): number => {
    const quantity = UNIT_SYSTEM.quantities[CONVERSIONS[name]!._baseUnit]!;
    const index = SUPPLEMENT.quantityOrder.indexOf(quantity);
    return index >= 0 ? index : unexpected(`quantity ${quantity}`);
  };
  // The kilogram is a gram with a prefix. "generic" is a temperature with no scale, so it has no conversion.
  const names = Object.keys(CONVERSIONS).filter((name) => name !== "kilogram");
  let previousType = "";
  const words = [...names.sort().sort((a, b) => rank(a) - rank(b)), "generic"].map((name) => {
    const type = types[name.replace(/-person$/, "")] ?? previousType;
    const word = type === previousType ? ` ${name}` : `|${type} ${name}`;
    previousType = type;
    return word;
  });
  return words.join("").slice(1);
}

function unitPrefixes(): string {
  const sizes = Object.entries(UNIT_SYSTEM.prefixes).map(([name, { base, exponent }]) => ({
    name,
    size: base ** exponent,
  }));
  // The empty name holds the place of no prefix.
  return [...sizes, { name: "", size: 1 }]
    .sort((a, b) => b.size - a.size)
    .map(({ name }) => name)
    .join(" ");
}

function unitAliases(): Table<string> {
  const aliases = readSupplemental<Table<{ _replacement: string }>>("unitsMetadata", "metadata", "alias", "alias");
  // The same table renames usages and constants.
  const isUnit = (id: string): boolean => Object.keys(CONVERSIONS).some((name) => id.includes(name));
  return mapTable(aliases, ({ _replacement }) => (isUnit(_replacement) ? _replacement : undefined));
}

const unitUsages = (): string[] => [...new Set(Object.values(UNIT_SYSTEM.preferences).flatMap(Object.keys))];

function grammaticalCases(): string[] {
  const features = readSupplemental<Table<{ grammaticalCase?: string[] }>>("grammaticalFeatures", "grammaticalData");
  return [...new Set(Object.values(features).flatMap(({ grammaticalCase = [] }) => grammaticalCase))].sort();
}

export const UNIT_VOCABULARY: UnitVocabulary = {
  simpleUnits: simpleUnits(),
  prefixes: unitPrefixes(),
  aliases: unitAliases(),
  usages: unitUsages(),
  cases: grammaticalCases(),
};
