// The units section of a locale.
import { isDeepStrictEqual } from "node:util";
import type { PluralForms, Table } from "@digitsmith/base";
import type { NameWidth, UnitNames, UnitsData } from "@digitsmith/units";
import { ROOT, likelyRegionOf, mapTable, readMain, readSupplemental } from "./cldr";
import { pluralFormsOf } from "./plurals";
import { UNIT_SYSTEM, byUnit } from "./unit-system";

type CldrUnits = Table<Table<string>>;

const GRAMMAR = readSupplemental<Table<Table<Table<string>>>>("grammaticalFeatures", "grammaticalData");
const LIST_TYPES: Record<NameWidth, string> = { long: "unit", short: "unit-short", narrow: "unit-narrow" };

function derivation(locale: string, feature: string, structure: string): Table<string> {
  const key = `deriveComponent-feature-${feature}-structure-${structure}`;
  return GRAMMAR[locale.split("-")[0]!]?.[key] ?? GRAMMAR[ROOT]![key]!;
}

const unlessEqual = (forms?: PluralForms, usual?: PluralForms): PluralForms | undefined =>
  isDeepStrictEqual(forms, usual) ? undefined : forms;

function powerPatterns(patterns: Table<string>, denominatorCase: string): Table<PluralForms> {
  const formsOf = (gender: string, grammaticalCase: string): PluralForms | undefined =>
    pluralFormsOf((count) => {
      const genders = [`-gender-${gender}`, "-gender-neuter", ""].slice(gender ? 0 : 2);
      const keys = genders.flatMap((gender) =>
        [`-case-${grammaticalCase}`, ""].map((rest) => `${gender}-count-${count}${rest}`),
      );
      const found = keys.map((key) => patterns[`compoundUnitPattern1${key}`]).find(Boolean);
      return found ?? (count === "other" ? patterns.compoundUnitPattern1 : undefined);
    });
  const genders = new Set(["", ...Object.keys(patterns).flatMap((key) => /-gender-(\w+)/.exec(key)?.[1] ?? [])]);
  const entries = [...genders].flatMap((gender) => {
    const plain = formsOf(gender, "nominative");
    return [
      [gender, plain],
      [`${gender} denominator`, unlessEqual(formsOf(gender, denominatorCase), plain)],
    ] as const;
  });
  return mapTable(Object.fromEntries(entries), (forms) => forms);
}

function namesOf(locale: string, width: NameWidth, cldr: CldrUnits, lists: Table<UnitNames["list"]>): UnitNames {
  const units = byUnit(cldr);
  const denominatorCase = derivation(locale, "case", "per")._value1!;
  const names = mapTable(units, (unit) => pluralFormsOf((count) => unit[`unitPattern-count-${count}`]));
  return {
    names,
    denominators: mapTable(units, (unit, id) => {
      const forms = pluralFormsOf(
        (count) => unit[`${denominatorCase}-count-${count}`] ?? unit[`unitPattern-count-${count}`],
      );
      return unlessEqual(forms, names[id]);
    }),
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

export function unitsOf(locale: string): Omit<UnitsData, "catalog"> {
  const cldr = readMain<Record<NameWidth, CldrUnits>>("units", "units", locale, "units");
  const lists = readMain<Table<UnitNames["list"]>>("misc", "listPatterns", locale, "listPatterns");
  const short = namesOf(locale, "short", cldr.short, lists);
  const overShort = (width: NameWidth): UnitNames => {
    const own = namesOf(locale, width, cldr[width], lists);
    return { ...own, names: mapTable(own.names, (forms, id) => unlessEqual(forms, short.names[id])) };
  };
  return {
    likelyRegion: likelyRegionOf(locale),
    widths: { long: overShort("long"), short, narrow: overShort("narrow") },
    genders: mapTable(byUnit(cldr.long), ({ gender }, id) => (id in UNIT_SYSTEM.definitions ? gender : undefined)),
    pluralFactors: derivation(locale, "plural", "times")._value0 === "compound",
    ...UNIT_SYSTEM,
  };
}
