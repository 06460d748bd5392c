// Questions about every language of CLDR. A page that asks one of them carries the whole table.
import { ALL_LANGUAGES } from "./built-in";
import { type Language, codeOf, currentLanguageOf, findLanguage, lineageOf, localesOf } from "./language";
import { type Locales, resolveAmong } from "./locale-tag";
import { currentRegionOf } from "./regions";
import type { ResolvedLocale } from "./resolved-locale";

export const allLanguages = (): readonly Language[] => ALL_LANGUAGES;

export const knownLocales = (): string[] => ALL_LANGUAGES.flatMap(localesOf);

export function isKnownLocale(id: string): boolean {
  const code = id.split("-")[0]!;
  const language = findLanguage(ALL_LANGUAGES, code);
  return !!language && codeOf(language) === code && lineageOf(language, id).length > 0;
}

/** Today's code, in lower case, of a language that has data: "he" for "iw", "de" for "deu", "sr-latn" for "sh". */
export const canonicalLanguageOf = (code: string): string => currentLanguageOf(ALL_LANGUAGES, code);

/** As `currentRegionOf`. Of a region that was split, it gives the part where `language` is at home. */
export const canonicalRegionOf = (code: string, language = ""): string | undefined =>
  findLanguage(ALL_LANGUAGES, language)?.successors?.[code] ?? currentRegionOf(code);

/** The first of the locales that CLDR has, whether or not its data is at hand. */
export const resolveInCldr = (locales: Locales): ResolvedLocale => resolveAmong(ALL_LANGUAGES, locales, () => true);
