// The shape of the generated data. The generator writes it, and the libraries read it.
import type { PluralForms, PluralRules } from "./plurals";
import type { UnitCatalog } from "./unit-catalog";

export type Table<T> = Readonly<Record<string, T>>;

/**
 * Affixes with `#` for the number, then after a `;` those of a negative number, as in `¤#;(¤#)`.
 * `-`, `+`, `%` and `¤` stand for the locale's symbols; all else is literal.
 */
export type Template = string;

export type NumberPattern = readonly [template: Template, primaryGroup: number, secondaryGroup: number];

/** From `magnitude` up to the next entry, numbers are divided by 10^`exponent`. No forms means no compact word. */
export type CompactEntry = readonly [magnitude: number, exponent: number, forms?: PluralForms];

export interface NumberSymbols {
  readonly decimal: string;
  readonly group: string;
  readonly minusSign: string;
  readonly plusSign: string;
  readonly percentSign: string;
  readonly perMilleSign: string;
  readonly approximatelySign: string;
  readonly exponentSeparator: string;
  readonly infinity: string;
  readonly nan: string;
  readonly currencyDecimal?: string;
  readonly currencyGroup?: string;
}

export interface SystemData {
  readonly symbols: NumberSymbols;
  readonly patterns: Readonly<Record<"decimal" | "percent" | "currency" | "accounting", NumberPattern>>;
  readonly compact: Readonly<Record<"short" | "long" | "currency", readonly CompactEntry[]>>;
  readonly range: string;
  readonly atLeast: string;
}

export interface CurrencyFormat {
  readonly pattern: NumberPattern;
  readonly decimal: string;
  readonly group: string;
  /** The regions that use the currency. */
  readonly regions: readonly string[];
}

export interface NumbersData {
  readonly numberingSystem: string;
  readonly nativeSystem: string;
  readonly minimumGrouping: number;
  readonly latn: SystemData;
  /** For each other numbering system, what differs from `latn`. */
  readonly systems: Table<object>;
  readonly plurals: PluralRules;
  /** The category of a range, by "start end". What is missing is `other`. */
  readonly pluralRanges: Table<string>;
  readonly currencySymbols: Readonly<Record<"short" | "narrow" | "formal" | "variant", Table<string>>>;
  readonly currencyFormats: Table<CurrencyFormat>;
  readonly currencySpacing: string;
  /** For the regions that usually go with the locale. The currency names have all of them. */
  readonly regionCurrencies: Table<string>;
}

export interface CurrencyNamesData {
  readonly names: Table<PluralForms>;
  /** `{0}` is the number and `{1}` the name. */
  readonly patterns: PluralForms;
  readonly regionCurrencies: Table<string>;
}

export type NameWidth = "long" | "short" | "narrow";

/** The long and narrow widths leave out the `names` that equal the short width's. */
export interface UnitNames {
  readonly names: Table<PluralForms>;
  /** Names in the grammatical case that a denominator takes, where that differs. */
  readonly denominators: Table<PluralForms>;
  /** Ready patterns such as `{0}/h`. */
  readonly perUnit: Table<string>;
  readonly prefixes: Table<string>;
  /** By power, then by gender ("" for any), with " denominator" appended for that case. */
  readonly powers: Table<Table<PluralForms>>;
  readonly per: string;
  readonly times: string;
  readonly list: Readonly<Record<"2" | "start" | "middle" | "end", string>>;
}

export interface UnitDefinition {
  readonly base: string;
  /** A fraction, as "numerator/denominator". A scale such as Beaufort's has `steps` instead. */
  readonly factor: string;
  readonly offset?: string;
  /** The least value of each step, in the base unit. */
  readonly steps?: readonly string[];
  readonly systems: readonly string[];
}

export interface UnitPrefix {
  readonly symbol: string;
  readonly base: number;
  readonly exponent: number;
}

export interface UnitPreference {
  readonly unit: string;
  /** The least amount of the unit for which it is chosen. */
  readonly least: string;
  readonly increment?: string;
}

export interface UnitsData {
  readonly likelyRegion: string;
  readonly widths: Readonly<Record<NameWidth, UnitNames>>;
  readonly genders: Table<string>;
  /** Whether every factor of a product takes the plural, or only the last. */
  readonly pluralFactors: boolean;
  readonly definitions: Table<UnitDefinition>;
  readonly prefixes: Table<UnitPrefix>;
  /** The quantity that each base unit measures. */
  readonly quantities: Table<string>;
  /** By quantity, usage and region. */
  readonly preferences: Table<Table<Table<readonly UnitPreference[]>>>;
  /** Code travels with this section, so that a bundle without units does not pay for it. */
  readonly catalog: UnitCatalog;
}

export interface RulesData {
  readonly spellout?: string;
  readonly ordinal: string;
  readonly numberingSystems: string;
  /** Where an algorithmic numbering system's rules are: "rule-set", or "locale/rule-set" among spell-out rules. */
  readonly numberingSystemRules: Table<string>;
  readonly ordinalPlurals: PluralRules;
  readonly durations: Readonly<Record<"hms" | "ms", string>>;
}

export interface Sections {
  numbers: NumbersData;
  "currency-names": CurrencyNamesData;
  units: UnitsData;
  rules: RulesData;
}

export type Section = keyof Sections;
