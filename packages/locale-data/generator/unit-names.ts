// The units section of a locale.
import { type PluralForms, type Table, mapTable } from "@digitsmith/base";
import type { NameWidth, UnitNames, UnitsData } from "@digitsmith/units";
import { isDeepStrictEqual } from "node:util";
import type { UnitsSection } from "../src/sections";
import { ROOT, likelyRegionOf, readMain, readSupplemental } from "./cldr";
import { COUNTS, pluralFormsOf } from "./plurals";
import { UNIT_SYSTEM, UNIT_VOCABULARY, byUnit } from "./unit-system";

export type CldrUnits = Table<Table<string>>;

const GRAMMAR = readSupplemental<Table<Table<unknown>>>("grammaticalFeatures", "grammaticalData");
const LIST_TYPES: Record<NameWidth, string> = { long: "unit", short: "unit-short", narrow: "unit-narrow" };

const grammarRule = (locale: string, key: string): unknown =>
  GRAMMAR[locale.split("-")[0]!]?.[key] ?? GRAMMAR[ROOT]![key];

const derivation = (locale: string, feature: string, structure: string): Table<string> =>
  grammarRule(locale, `deriveComponent-feature-${feature}-structure-${structure}`) as Table<string>;

const unlessEqual = (forms?: PluralForms, usual?: PluralForms): PluralForms | undefined =>
  isDeepStrictEqual(forms, usual) ? undefined : forms;

/** By gender, with "" for any. */
function powerForms(patterns: Table<string>, grammaticalCase: string): Table<PluralForms> {
  const formsOf = (gender: string): PluralForms | undefined =>
    pluralFormsOf((count) => {
      const genders = [`-gender-${gender}`, "-gender-neuter", ""].slice(gender ? 0 : 2);
      const keys = genders.flatMap((gender) =>
        [`-case-${grammaticalCase}`, ""].map((rest) => `${gender}-count-${count}${rest}`),
      );
      const found = keys.map((key) => patterns[`compoundUnitPattern1${key}`]).find(Boolean);
      return found ?? (count === "other" ? patterns.compoundUnitPattern1 : undefined);
    });
  const genders = ["", ...Object.keys(patterns).flatMap((key) => /-gender-(\w+)/.exec(key)?.[1] ?? [])];
  return mapTable(Object.fromEntries(genders.map((gender) => [gender, gender])), formsOf);
}

/** By gender, those that differ from the nominative. */
export function powersInCase(patterns: Table<string>, grammaticalCase: string): Table<PluralForms> {
  const nominative = powerForms(patterns, "nominative");
  return mapTable(powerForms(patterns, grammaticalCase), (forms, gender) => unlessEqual(forms, nominative[gender]));
}

function powerPatterns(patterns: Table<string>, denominatorCase: string): Table<PluralForms> {
  const denominators = Object.entries(powersInCase(patterns, denominatorCase));
  return {
    ...powerForms(patterns, "nominative"),
    ...Object.fromEntries(denominators.map(([gender, forms]) => [`${gender} denominator`, forms])),
  };
}

const keysByPrefix = new Map<string, Table<string>>();

/** CLDR's key for each count. A key that is put together anew for every unit is slow to look up. */
function keysOf(prefix: string): Table<string> {
  if (!keysByPrefix.has(prefix))
    keysByPrefix.set(prefix, Object.fromEntries(COUNTS.map((count) => [count, `${prefix}-count-${count}`])));
  return keysByPrefix.get(prefix)!;
}

function nameForms(unit: Table<string>, grammaticalCase = "nominative"): PluralForms | undefined {
  const [inCase, usual] = [keysOf(grammaticalCase), keysOf("unitPattern")];
  return pluralFormsOf((count) => unit[inCase[count]!] ?? unit[usual[count]!]);
}

/** By unit, those that differ from the nominative. */
export function namesInCase(cldr: CldrUnits, grammaticalCase: string): Table<PluralForms> {
  const keys = Object.values(keysOf(grammaticalCase));
  const inflected = mapTable(cldr, (unit) => (keys.some((key) => key in unit) ? unit : undefined));
  return mapTable(byUnit(inflected), (unit) => unlessEqual(nameForms(unit, grammaticalCase), nameForms(unit)));
}

function namesOf(locale: string, width: NameWidth, cldr: CldrUnits, lists: Table<UnitNames["list"]>): UnitNames {
  const units = byUnit(cldr);
  const denominatorCase = derivation(locale, "case", "per")._value1!;
  return {
    names: mapTable(units, (unit) => nameForms(unit)),
    denominators: namesInCase(cldr, denominatorCase),
    perUnit: mapTable(units, (unit) => unit.perUnitPattern),
    prefixes: mapTable(
      UNIT_SYSTEM.prefixes,
      ({ base, exponent }) => cldr[base === 2 ? `1024p${exponent / 10}` : `10p${exponent}`]!.unitPrefixPattern,
    ),
    powers: { 2: powerPatterns(cldr.power2!, denominatorCase), 3: powerPatterns(cldr.power3!, denominatorCase) },
    per: cldr.per!.compoundUnitPattern!,
    times: cldr.times!.compoundUnitPattern!,
    list: lists[`listPattern-type-${LIST_TYPES[width]}`]!,
  };
}

/** CLDR's root makes the short names of dots aliases of those of pixels. The JSON packages leave that out. */
function withDots(short: CldrUnits): CldrUnits {
  const dots = Object.entries(short)
    .filter(([key]) => key.startsWith("graphics-pixel"))
    .map(([key, pixel]) => {
      const dot = key.replace("pixel", "dot");
      return [dot, { ...pixel, ...short[dot] }] as const;
    });
  return { ...short, ...Object.fromEntries(dots) };
}

export function durationOf(locale: string, type: "hm" | "hms" | "ms"): string {
  return readMain<string>("units", "units", locale, "units", `durationUnit-type-${type}`, "durationUnitPattern");
}

export function unitsOf(locale: string): UnitsData & Pick<UnitsSection, "durations"> {
  const cldr = readMain<Record<NameWidth, CldrUnits>>("units", "units", locale, "units");
  const lists = readMain<Table<UnitNames["list"]>>("misc", "listPatterns", locale, "listPatterns");
  const short = namesOf(locale, "short", withDots(cldr.short), lists);
  const overShort = (width: NameWidth): UnitNames => {
    const own = namesOf(locale, width, cldr[width], lists);
    return { ...own, names: mapTable(own.names, (forms, id) => unlessEqual(forms, short.names[id])) };
  };
  return {
    likelyRegion: likelyRegionOf(locale),
    widths: { long: overShort("long"), short, narrow: overShort("narrow") },
    genders: mapTable(byUnit(cldr.long), ({ gender }) => gender),
    genderOfFirst: grammarRule(locale, "deriveCompound-feature-gender-structure-times") === "0",
    pluralFactors: derivation(locale, "plural", "times")._value0 === "compound",
    durations: { hm: durationOf(locale, "hm"), hms: durationOf(locale, "hms"), ms: durationOf(locale, "ms") },
    vocabulary: UNIT_VOCABULARY,
    ...UNIT_SYSTEM,
  };
}
