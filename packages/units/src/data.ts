// The shape of the data that units work from. The generator of locale-data writes it.
import type { PluralForms, Table } from "@digitsmith/base";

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

/** The words of identifiers. They are the same in every locale. */
export interface UnitVocabulary {
  /** In the order of a normal identifier, in runs that begin with their type: "light lux|mass…". */
  readonly simpleUnits: string;
  /** From the largest to the smallest, with an empty name for no prefix. */
  readonly prefixes: string;
  readonly aliases: Table<string>;
  readonly usages: readonly string[];
  /** The grammatical cases of all languages. Naming does without them. */
  readonly cases?: readonly string[];
}

/** All that names are made from. */
export interface UnitNamingData {
  readonly vocabulary: UnitVocabulary;
  readonly widths: Readonly<Record<NameWidth, UnitNames>>;
  readonly genders: Table<string>;
  /** Whether every factor of a product takes the plural, or only the last. */
  readonly pluralFactors: boolean;
  /** Whether a product has the gender of its first factor, or of its last. */
  readonly genderOfFirst: boolean;
  readonly prefixes: Table<UnitPrefix>;
}

export interface UnitsData extends UnitNamingData {
  readonly likelyRegion: string;
  /** Patterns such as "h:mm:ss". */
  readonly durations: Readonly<Record<"hm" | "hms" | "ms", string>>;
  readonly definitions: Table<UnitDefinition>;
  /** The quantity that each base unit measures. */
  readonly quantities: Table<string>;
  /** By quantity, usage and region. */
  readonly preferences: Table<Table<Table<readonly UnitPreference[]>>>;
}

/** The long names and powers of one grammatical case, where they differ from the nominative's. */
export interface InflectedNames {
  readonly names: Table<PluralForms>;
  /** By power and gender, as in `UnitNames`. */
  readonly powers: Table<Table<PluralForms>>;
}

export interface UnitCasesData {
  readonly cases: Table<InflectedNames>;
}
