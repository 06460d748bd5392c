// The generator of locale-data writes the module.
import type { Table } from "@digitsmith/base";

/** The simple units in the order of a normal identifier, in runs that begin with their type: "light lux|mass…". */
export const SIMPLE_UNITS: string;
export const UNIT_ALIASES: Table<string>;
/** From the largest to the smallest, with an empty name for no prefix. */
export const UNIT_PREFIXES: string;
export const UNIT_USAGES: readonly string[];
