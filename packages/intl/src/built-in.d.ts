// What the drop-in needs before any locale is added. The generator writes the module.
import type { Table } from "@digitsmith/base";
import type { UnitPatterns } from "./unit-patterns";

/** Locales, each joined to the region whose data is the locale's own: "deDE sr-LatnRS eo001". */
export const DEFAULT_REGIONS: string;
/** By script, the languages in a region that stand for a locale with that script: "zh-TW" for zh-Hant-TW. */
export const IMPLIED_SCRIPTS: Table<string>;
/** CLDR's aliases that have a variant, such as "no-nynorsk". Those of "und" are for any language. */
export const VARIANT_ALIASES: Table<string>;
/** English is built in, with its units. */
export const ENGLISH_UNITS: UnitPatterns;
