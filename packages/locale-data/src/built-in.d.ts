// What every bundle needs before any locale is added. The generator writes the module.
import type { Table } from "@digitsmith/base";
import type { Language } from "./language";

/** English and the root. */
export const BUILT_IN_LANGUAGES: readonly Language[];
/** A page carries this only if it asks about languages that it has not added. */
export const ALL_LANGUAGES: readonly Language[];
export const LANGUAGE_COUNT: number;
/** Of every locale but the root, for the script tag. */
export const PARENTS: Table<string>;
/**
 * Each region's code in upper case, followed by its aliases in lower case. An alias of one letter stands for the code
 * with that letter added. A number before a code is the step from the last numeric alias to its own: "4AFg4ALb".
 */
export const REGION_CODES: string;
/** Replacements for the start of a tag, in lower case: "no-nyn" is "nn". */
export const TAG_ALIASES: Table<string>;
/** The decimal numbering systems, between spaces. */
export const SYSTEM_NAMES: string;
/** In the same order, the ten digits of each, or only the zero where they are consecutive. */
export const SYSTEM_DIGITS: string;
/** The currencies that have these fraction digits, cash digits and cash increment, where they are not 2, 2 and 1. */
export const CURRENCY_DIGITS: readonly (readonly [
  codes: string,
  digits: number,
  cashDigits: number,
  cashIncrement: number,
])[];
/** Each first letter, followed by the other two of every code that starts with it: "ADPED BAD" for ADP, AED and BAD. */
export const CURRENCY_CODES: string;
/** The currencies whose minor unit in ISO 4217 has these digits, where they are not 2. Null means that it has none. */
export const MINOR_UNITS: readonly (readonly [codes: string, digits: number | null])[];
