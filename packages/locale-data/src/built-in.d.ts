// What every bundle needs before any locale is added. The generator writes the module.
import type { Table } from "@digitsmith/base";

/** Languages under their first letter, each with its regions and its other subtags: "day eATBE|en,001,Dsrt". */
export const LOCALES: string;
/** Replacements for a language, a region, or a language with a region that has a parent but no data. */
export const ALIASES: Table<string>;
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
