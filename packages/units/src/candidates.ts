// The units to choose from for a value: a region's preferences for a usage, or one unit with each prefix.
import { type Table, fail } from "@digitsmith/base";
import { definitionOf, quantityOf } from "./conversion";
import type { UnitPreference, UnitPrefix, UnitsData } from "./data";
import { parseUnit, writeUnit } from "./identifier";

/** What a locale tag says of units. */
export interface UnitLocale {
  readonly region: string | undefined;
  /** The values of `-u-ms-` and `-u-mu-`. */
  readonly system: string | undefined;
  readonly temperature: string | undefined;
}

/** JEDEC's prefixes are the binary ones, under the names of the decimal ones. */
export type PrefixKind = "decimal" | "binary" | "jedec";

export interface AutoPrefix {
  readonly kind: PrefixKind;
  readonly bareSymbol?: boolean | undefined;
}

const WORLD = "001";
const REGION_OF_SYSTEM: Table<string> = { metric: WORLD, ussystem: "US", uksystem: "GB" };
const TEMPERATURE_KEYWORDS: Table<string> = { celsius: "celsius", fahrenhe: "fahrenheit", kelvin: "kelvin" };

function usageTable(data: UnitsData, unit: string, usage: string): Table<readonly UnitPreference[]> {
  const usages =
    data.preferences[quantityOf(data, unit) ?? ""] ??
    fail("INVALID_ARGUMENT", `CLDR has no regional preferences for "${unit}". Leave out the usage.`);
  return usages[usage] ?? usages[usage.split("-")[0]!] ?? usages.default!;
}

/** From the largest unit to the smallest, as in UTS #35 part 6, "Unit Preferences". */
export function preferredUnits(
  data: UnitsData,
  unit: string,
  usage: string,
  locale: UnitLocale,
): readonly UnitPreference[] {
  const byRegion = usageTable(data, unit, usage);
  const temperature = TEMPERATURE_KEYWORDS[locale.temperature ?? ""];
  if (temperature && quantityOf(data, unit) === "temperature") return [{ unit: temperature, least: "1" }];

  const inRegion = (region: string): readonly UnitPreference[] => byRegion[region] ?? byRegion[WORLD]!;
  const regional = inRegion(locale.region ?? data.likelyRegion);
  const system = locale.system ?? "";
  const systemRegion = REGION_OF_SYSTEM[system];
  const isInSystem = ({ unit }: UnitPreference): boolean =>
    unit
      .split("-and-")
      .flatMap((piece) => parseUnit(data, piece).factors)
      .every(({ name }) => definitionOf(data, name).systems.some((own) => own.startsWith(system)));
  return systemRegion && !regional.every(isInSystem) ? inRegion(systemRegion) : regional;
}

/** The unit with each prefix of a kind on its first factor, from the largest to the smallest. */
export function prefixedUnits(
  data: UnitsData,
  id: string,
  prefixes: PrefixKind | AutoPrefix,
): readonly UnitPreference[] {
  const kind = typeof prefixes === "string" ? prefixes : prefixes.kind;
  const unit = id.includes("-and-") ? undefined : parseUnit(data, id);
  const first = unit?.factors.find(({ power }) => power > 0);
  if (!unit || !first || !data.definitions[first.name]?.systems.includes("prefixable")) {
    fail("INVALID_ARGUMENT", `"${id}" takes no prefixes. autoPrefix needs a unit such as "byte" or "watt".`);
  }
  // Information is counted, so it has no millibytes.
  const hasFractions = quantityOf(data, first.name) !== "digital";
  if (kind === "jedec" && hasFractions)
    fail("INVALID_ARGUMENT", `"jedec" is for bytes and bits, not "${id}". Use "decimal" or "binary".`);
  const fits = ([prefix, { base, exponent }]: [string, UnitPrefix]): boolean =>
    !prefix || (kind !== "decimal" ? base === 2 : base === 10 && exponent % 3 === 0 && (exponent > 0 || hasFractions));
  return Object.entries({ ...data.prefixes, "": { symbol: "", base: 10, exponent: 0 } })
    .filter(fits)
    .sort(([, a], [, b]) => b.exponent - a.exponent)
    .map(([prefix]) => {
      const factors = unit.factors.map((factor) => (factor === first ? { ...first, prefix } : factor));
      return { unit: writeUnit({ ...unit, factors }), least: "1" };
    });
}
