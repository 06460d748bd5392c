// What every bundle needs before any locale is added. The generator writes the module.
import type { StoredData } from "./registry";
import type { Table } from "./sections";

/** Languages under their first letter, each with its regions and its other subtags: "day eATBE|en,001,Dsrt". */
export const LOCALES: string;
/** Replacements for a language, a region, or a language with a region that has a parent but no data. */
export const ALIASES: Table<string>;
/** By script, the languages and the languages in a region that are likely to use it, where there is a choice. */
export const LIKELY_SCRIPTS: Table<string>;
export const ROOT: StoredData;
export const ENGLISH: StoredData;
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
/** The simple units in the order of a normal identifier, in runs that begin with their type: "light lux|mass…". */
export const SIMPLE_UNITS: string;
export const UNIT_ALIASES: Table<string>;
/** From the largest to the smallest, with an empty name for no prefix. */
export const UNIT_PREFIXES: string;
export const UNIT_USAGES: readonly string[];
