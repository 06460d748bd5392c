/**
 * CLDR's number data, one module for each locale and section.
 *
 * @module @digitsmith/locale-data
 */
import { knownLocales } from "@digitsmith/locale-data/internal";

export { type Locales, matchLocale } from "@digitsmith/locale-data/internal";
export type { LocaleTag } from "./names.generated";
export type { LocaleData } from "./stored-data";

/**
 * The identifier of every locale of CLDR, from `aa` to `zu`. Each has a module.
 *
 * @example
 * ```js
 * availableLocales().filter((id) => id.startsWith("it")); // => ["it", "it-CH", "it-SM", "it-VA"]
 * ```
 */
export function availableLocales(): string[] {
  return knownLocales().sort();
}
