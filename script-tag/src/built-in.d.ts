// The build writes the module.
import type { Table } from "@digitsmith/base";
import type { StoredLocale } from "../../packages/locale-data/src/stored-data";

export const ENGLISH: StoredLocale;
/** Of every locale but the root. */
export const PARENTS: Table<string>;
/** Empty where the script cannot know it, as in a worker. */
export const SCRIPT_URL: string;
