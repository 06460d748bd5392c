// The names of ECMA-402's few units. A bundle has them in place of the units section, which has all of CLDR's.
import { PLURAL_CATEGORIES, type PluralForms, type Table, fill, pluralForm } from "@digitsmith/base";
import type { NameWidth } from "@digitsmith/units";

interface WidthPatterns {
  /** Single units, and the pairs that CLDR lists. The long and narrow widths leave out those of the short one. */
  readonly names: Table<PluralForms>;
  /** Joins a quantity to the name of a denominator: "{0} per {1}". */
  readonly per: string;
  /** For the denominators that `per` would get wrong: "{0}/h". */
  readonly perUnit: Table<string>;
}

export type UnitPatterns = Readonly<Record<NameWidth, WidthPatterns>>;

const listedName = (patterns: UnitPatterns, width: NameWidth, unit: string): PluralForms | undefined =>
  patterns[width].names[unit] ?? patterns.short.names[unit];

export function perPatternOf(patterns: UnitPatterns, width: NameWidth, denominator: string): string {
  const { per, perUnit } = patterns[width];
  const singular = pluralForm(listedName(patterns, width, denominator)!, "one");
  return perUnit[denominator] ?? fill(per, "{0}", fill(singular, "").trim());
}

/** Patterns such as "{0} km/h", for a unit that ECMA-402 takes. */
export function sanctionedUnitName(patterns: UnitPatterns, width: NameWidth, unit: string): PluralForms {
  const listed = listedName(patterns, width, unit);
  if (listed) return listed;
  const [numerator, denominator] = unit.split("-per-");
  const forms = listedName(patterns, width, numerator!)!;
  const per = perPatternOf(patterns, width, denominator!);
  return Object.fromEntries(PLURAL_CATEGORIES.map((category) => [category, fill(per, pluralForm(forms, category))]));
}
