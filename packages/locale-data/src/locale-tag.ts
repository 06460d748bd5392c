// Leads from what a user or a device calls a locale to the locale that has the data.
import { fail, quote, requireText } from "@digitsmith/base";
import { TAG_ALIASES } from "./built-in";
import { type Language, currentLanguageOf, findLanguage, keyWith, lineageOf } from "./language";
import type { LocaleTag } from "./names.generated";
import { currentRegionOf } from "./regions";
import type { ResolvedLocale } from "./resolved-locale";
import { MAX_TAG_LENGTH, type Subtags, byWeight, subtagsOf } from "./tag-syntax";

/**
 * A locale, or a list of them in the order of preference. A locale is an `Intl.Locale`, or a tag as BCP 47, POSIX, Java
 * or ICU write it: `"de-CH"`, `"sr_RS@latin"`, `"zh_HK_#Hant"`. An `Accept-Language` header is a list too. A list skips
 * what is no tag.
 */
export type Locales =
  | LocaleTag
  | { readonly baseName: string; toString(): string }
  | readonly (LocaleTag | { readonly baseName: string; toString(): string } | null | undefined)[];

const MAX_HEADER_LENGTH = 2000;
const MAX_TAGS = 100;

/** The keywords that bear on numbers, with the values that can. An unknown numbering system is refused where it is used. */
const KEYWORDS = [
  /-cf-(account|standard)\b/,
  /-cu-[a-z]{3}\b/,
  /-ms-(metric|u[ks]system)\b/,
  /-mu-(celsius|fahrenhe|kelvin)\b/,
  /-nu-\w{3,}/,
];

const capitalize = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

/** The region of a subdivision such as `gbeng`, if it is a known one. */
function regionAt(keywords: string, key: string): string | undefined {
  const code = keywords && RegExp(`-${key}-([a-z]{2})(?!-)`).exec(keywords)?.[1];
  return code ? currentRegionOf(code) : undefined;
}

function regionIn(language: Language, code: string): string {
  const typed = code.toUpperCase();
  // Most tags name a region of one of the language's locales. They need not wait for the aliases to be unpacked.
  const isUsual = typed === language.region || keyWith(language.locales, typed) !== undefined;
  return isUsual ? typed : (language.successors?.[code] ?? currentRegionOf(code) ?? typed);
}

/** The nearest locale that CLDR has for a tag, then those that it inherits from, and the tag's region. */
export interface Placement {
  readonly lineage: readonly string[];
  readonly region: string | undefined;
}

/** Gives undefined if the tag's language is none of these. */
export function placeTag(languages: readonly Language[], typed: Subtags): Placement | undefined {
  const current = currentLanguageOf(languages, typed.language);
  // An alias may bring a subtag along, which yields to one that was typed.
  const [code, implied = ""] = (TAG_ALIASES[`${current}-${typed.variant}`] ?? current).split("-");
  const language = findLanguage(languages, code!);
  if (!language) return undefined;

  const impliedIf = (length: number): string | undefined => (implied.length === length ? implied : undefined);
  const regionCode = typed.region ?? impliedIf(2);
  const region = regionCode && regionIn(language, regionCode);
  const scriptCode = typed.script ?? impliedIf(4);
  const script = scriptCode ? capitalize(scriptCode) : (keyWith(language.regionalScripts, region!) ?? language.script);
  const variant = implied.length > 4 ? implied : typed.variant;

  const subtags = [
    `${script}-${region}`,
    script !== language.script && script,
    `${region}-${variant}`,
    region,
    language.regionalParents?.[region!],
    variant,
  ].find((candidate) => candidate && keyWith(language.locales, candidate) !== undefined);
  return { lineage: lineageOf(language, subtags ? `${code}-${subtags}` : code!), region };
}

function localeOf(id: string, region: string | undefined, { keywords }: Subtags): ResolvedLocale {
  const override = regionAt(keywords, "rg");
  const kept = keywords && KEYWORDS.map((keyword) => keyword.exec(keywords)?.[0]).join("");
  return {
    id,
    region: region ?? regionAt(keywords, "sd"),
    keywords: override ? `${kept}-rg-${override.toLowerCase()}zzzz` : kept,
  };
}

/** An `Intl.Locale` is known by its `baseName`, and only its string has the keywords too. */
const textOf = (locale: unknown): unknown =>
  typeof (locale as { baseName?: unknown } | undefined)?.baseName === "string" ? String(locale) : locale;

export interface Request {
  /** The most wanted first. */
  readonly tags: readonly string[];
  readonly isList: boolean;
  /** For an error's message. */
  readonly text: string;
}

export function requestOf(locales: Locales): Request {
  const isArray = Array.isArray(locales);
  if (isArray && locales.length > MAX_TAGS) fail("LIMIT_EXCEEDED", `A list of locales has at most ${MAX_TAGS} tags.`);
  const texts = (isArray ? locales : [locales]).map(textOf);
  const isList = isArray || (typeof texts[0] === "string" && texts[0].includes(","));
  if (!isArray) requireText(texts[0], "locale", isList ? MAX_HEADER_LENGTH : MAX_TAG_LENGTH, "INVALID_LOCALE");
  const headers = texts.filter((text): text is string => typeof text === "string" && text.length <= MAX_HEADER_LENGTH);
  // Headers in a list must not multiply the work.
  const text = requireText(headers.join(), "list of locales", MAX_TAGS * (MAX_TAG_LENGTH + 1));
  return { tags: headers.flatMap(byWeight), isList, text };
}

/**
 * A single tag gives its nearest locale. In a list, each tag in turn falls back to the nearest locale that has data. If
 * none has, it gives the first that CLDR has, so that the error about its data names the module to import.
 *
 * @param adviceFor - Says what to do about a tag of a language that may exist, but is not among `languages`.
 */
export function resolveAmong(
  languages: readonly Language[],
  locales: Locales,
  hasData: (id: string) => boolean,
  adviceFor?: (tag: Subtags) => string,
): ResolvedLocale {
  const { tags, isList, text } = requestOf(locales);
  let firstTag: Subtags | undefined;
  let firstKnown: ResolvedLocale | undefined;
  for (const tag of tags) {
    const typed = subtagsOf(tag);
    firstTag ??= typed;
    const placed = typed && placeTag(languages, typed);
    if (!placed) continue;
    const { lineage, region } = placed;
    const id = isList ? lineage.find(hasData) : lineage[0];
    const locale = localeOf(id ?? lineage[0]!, region, typed);
    if (id) return typed === firstTag && id === lineage[0] ? locale : { ...locale, isFallback: true };
    firstKnown ??= locale;
  }
  if (firstKnown) return firstKnown;
  if (!firstTag) fail("INVALID_LOCALE", `There is no locale tag in ${quote(text)}. Write one such as "de" or "pt-BR".`);
  const advice = adviceFor?.(firstTag) ?? 'For a fallback, give a list of tags that ends in "en".';
  fail("MISSING_LOCALE_DATA", `There is no data for ${quote(text)}. ${advice}`);
}
