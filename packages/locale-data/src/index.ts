/**
 * CLDR's number data, one module for each locale and section.
 *
 * @module @digitsmith/locale-data
 */
import { knownLocales } from "@digitsmith/locale-data/internal";

export type { LocaleData } from "./stored-data";

/** The identifier of every locale that has a module, from `aa` to `zu`. */
export function availableLocales(): string[] {
  return knownLocales().sort();
}
