// The shape of the generated data. The generator writes it, and the libraries read it.
import type { PluralForms, Table } from "@digitsmith/base";
import type { UnitCasesData, UnitCatalog, UnitsData } from "@digitsmith/units";
import type { PluralRules } from "./plurals";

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

/** A locale's symbols: those that a user can replace, and the rest. */
export interface LocaleSymbols extends NumberSymbols {
  /** The multiplication sign of 1.2×10⁴. */
  readonly superscriptingExponent: string;
}

export interface SystemData {
  readonly symbols: LocaleSymbols;
  readonly patterns: Readonly<Record<"decimal" | "percent" | "currency" | "accounting", NumberPattern>>;
  readonly compact: Readonly<Record<"short" | "long" | "currency", readonly CompactEntry[]>>;
  /** CLDR's patterns for a numerator and a denominator, and for an integer with a fraction in digits or in a glyph. */
  readonly fractions: readonly [rational: string, withInteger: string, withIntegerForGlyph: string];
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
  readonly traditionalSystem: string;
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

export interface UnitsSection extends UnitsData {
  /** Patterns such as "h:mm:ss". */
  readonly durations: Readonly<Record<"hm" | "hms" | "ms", string>>;
  /** The code travels with this section, so that a bundle without units does not pay for it. */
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
  units: UnitsSection;
  "unit-cases": UnitCasesData;
  rules: RulesData;
}

export type Section = keyof Sections;

/** Gives the whole of a section of one locale. */
export type SectionReader = <S extends Section>(name: S) => Sections[S];
