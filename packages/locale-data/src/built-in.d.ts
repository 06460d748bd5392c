// What every bundle needs before any locale is added. The generator writes the module.
import type { Table } from "@digitsmith/base";

/** Languages under their first letter, each with its regions and its other subtags: "day eATBE|en,001,Dsrt". */
export const LOCALES: string;
/**
 * Codes in upper case, each followed by its aliases in lower case: "DEu,gerSR-LATNhbs,sh". An alias of one letter
 * stands for the code with that letter added.
 */
export const LANGUAGE_CODES: string;
/** The same for every region. A number before a code is the step from the last numeric alias to its own: "4AFg4ALb". */
export const REGION_CODES: string;
/** By each code of a region that was split, the languages that are not at home in its first part: " sk-SK". */
export const SUCCESSORS: Table<string>;
/** Replacements for the start of a tag, in lower case: "no-nyn" is "nn". */
export const TAG_ALIASES: Table<string>;
/** For a language with a region that has a parent but no data. */
export const PARENTS: Table<string>;
/** By script, the languages and the languages in a region that are likely to use it, where there is a choice. */
export const LIKELY_SCRIPTS: Table<string>;
/** The ten digits of each decimal numbering system, or only the zero where they are consecutive. */
export const DIGITS: Table<string>;
/** The currencies that have these fraction digits, cash digits and cash increment, where they are not 2, 2 and 1. */
export const CURRENCY_DIGITS: readonly (readonly [
  codes: string,
  digits: number,
  cashDigits: number,
  cashIncrement: number,
])[];
export const CURRENCY_CODES: string;
/** At each index, the currencies whose minor unit has that many digits in ISO 4217: "BHDIQD". */
export const MINOR_UNITS: readonly string[];
