// Leads from what a user or a device calls a locale to the locale that has the data.
import { fail, quote, requireText } from "@digitsmith/base";
import { canonicalLanguageOf, canonicalRegionOf } from "./aliases";
import { LIKELY_SCRIPTS, LOCALES, PARENTS, TAG_ALIASES } from "./built-in";
import type { ResolvedLocale } from "./resolved-locale";
import { MAX_TAG_LENGTH, type Subtags, byWeight, subtagsOf } from "./tag-syntax";

export { canonicalLanguageOf, canonicalRegionOf } from "./aliases";
export { type ResolvedLocale, keywordOf, regionOf } from "./resolved-locale";

/**
 * A locale, or a list of which the first that CLDR has is taken. A locale is an `Intl.Locale`, an `Accept-Language`
 * header, or a tag as BCP 47, POSIX, Java or ICU write it: `"de-CH"`, `"sr_RS@latin"`, `"zh_HK_#Hant"`. A list skips
 * what is no tag.
 */
export type Locales =
  | string
  | { readonly baseName: string; toString(): string }
  | readonly (string | { readonly baseName: string; toString(): string } | null | undefined)[];

const MAX_HEADER_LENGTH = 2000;
const MAX_TAGS = 100;

/** The keywords that bear on numbers, with the values that can. An unknown numbering system is refused where it is used. */
const KEYWORDS = [/-cu-[a-z]{3}\b/, /-ms-(metric|u[ks]system)\b/, /-mu-(celsius|fahrenhe|kelvin)\b/, /-nu-\w{3,}/];

/** The locales whose first letter is that of the run. */
const localesOfRun = (run: string): string[] =>
  run
    .slice(1)
    .split(" ")
    .flatMap((entry) => {
      const [rest, ...subtags] = entry.match(/(?<=,)[^,]+|[a-z]+|[A-Z]{2}/g)!;
      const language = run[0] + rest;
      return [language, ...subtags.map((subtag) => `${language}-${subtag}`)];
    });

export const knownLocales = (): string[] => LOCALES.split("|").flatMap(localesOfRun);

const localesByLetter = new Map<string, string[]>();

/** Unpacks only the locales of one letter, for a quick start. */
export function isKnownLocale(id: string): boolean {
  const letter = id.charAt(0);
  if (!localesByLetter.has(letter))
    localesByLetter.set(
      letter,
      LOCALES.split("|").flatMap((run) => (run[0] === letter ? localesOfRun(run) : [])),
    );
  return localesByLetter.get(letter)!.includes(id);
}

const likelyScriptOf = (tag: string): string | undefined =>
  Object.keys(LIKELY_SCRIPTS).find((script) => ` ${LIKELY_SCRIPTS[script]} `.includes(` ${tag} `));

const capitalize = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

/** The region of a subdivision such as `gbeng`, if it is a known one. */
function regionAt(keywords: string, key: string): string | undefined {
  const code = keywords && RegExp(`-${key}-([a-z]{2})(?!-)`).exec(keywords)?.[1];
  return code ? canonicalRegionOf(code) : undefined;
}

function resolveSubtags(typed: Subtags): ResolvedLocale | undefined {
  // The table of aliases takes a while to unpack, and most programs never need it.
  const canonical = isKnownLocale(typed.language) ? typed.language : canonicalLanguageOf(typed.language);
  // An alias may bring a subtag along, which yields to one that was typed.
  const [language, implied = ""] = (TAG_ALIASES[`${canonical}-${typed.variant}`] ?? canonical).split("-");
  const impliedIf = (length: number): string | undefined => (implied.length === length ? implied : undefined);
  const regionCode = typed.region ?? impliedIf(2);
  const region = regionCode && (canonicalRegionOf(regionCode, language) ?? regionCode.toUpperCase());
  const regional = `${language}-${region}`;
  const usualScript = likelyScriptOf(language!);
  const scriptCode = typed.script ?? impliedIf(4);
  const script = scriptCode ? capitalize(scriptCode) : (likelyScriptOf(regional) ?? usualScript);
  const variant = implied.length > 4 ? implied : typed.variant;

  const scripted = `${language}-${script}`;
  const id = [
    `${scripted}-${region}`,
    script !== usualScript && scripted,
    `${regional}-${variant}`,
    regional,
    PARENTS[regional],
    `${language}-${variant}`,
    language,
  ].find((candidate) => candidate && isKnownLocale(candidate));
  if (!id) return undefined;

  const override = regionAt(typed.keywords, "rg");
  const kept = KEYWORDS.map((keyword) => keyword.exec(typed.keywords)?.[0]).join("");
  return {
    id,
    region: region ?? regionAt(typed.keywords, "sd"),
    keywords: override ? `${kept}-rg-${override.toLowerCase()}zzzz` : kept,
  };
}

/** An `Intl.Locale` is known by its `baseName`, and only its string has the keywords too. */
const textOf = (locale: unknown): unknown =>
  typeof (locale as { baseName?: unknown } | undefined)?.baseName === "string" ? String(locale) : locale;

export function resolveLocale(locales: Locales): ResolvedLocale {
  const isList = Array.isArray(locales);
  if (isList && locales.length > MAX_TAGS) fail("LIMIT_EXCEEDED", `A list of locales has at most ${MAX_TAGS} tags.`);
  const texts = (isList ? locales : [locales]).map(textOf);
  if (!isList) {
    const isHeader = typeof texts[0] === "string" && texts[0].includes(",");
    requireText(texts[0], "locale", isHeader ? MAX_HEADER_LENGTH : MAX_TAG_LENGTH, "INVALID_LOCALE");
  }
  const headers = texts.filter((text): text is string => typeof text === "string" && text.length <= MAX_HEADER_LENGTH);
  // Headers in a list must not multiply the work.
  const all = requireText(headers.join(), "list of locales", MAX_TAGS * (MAX_TAG_LENGTH + 1));
  let hasTag = false;
  for (const tag of headers.flatMap(byWeight)) {
    const subtags = subtagsOf(tag);
    const locale = subtags && resolveSubtags(subtags);
    if (locale) return locale;
    hasTag ||= !!subtags;
  }
  const given = quote(all);
  return hasTag
    ? fail(
        "MISSING_LOCALE_DATA",
        `CLDR has no data for ${given}. For a fallback, give a list of tags that ends in "en".`,
      )
    : fail("INVALID_LOCALE", `There is no locale tag in ${given}. Write one such as "de" or "pt-BR".`);
}
