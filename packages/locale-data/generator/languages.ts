// For each language, what leads from its tags to its locales.
import type { Table } from "@digitsmith/base";
import type { Language } from "../src/language";
import { aliasesOfLanguage, successorsFor } from "./aliases";
import { LANGUAGES, LIKELY_SUBTAGS, LOCALES, PARENTS, ROOT, languageOf, likelyRegionOf, parentOf } from "./cldr";

const subtagsOf = (tag: string): string => tag.slice(languageOf(tag).length + 1);

const tableOf = (entries: readonly (readonly [string, string])[]): Table<string> | undefined =>
  entries.length ? Object.fromEntries(entries) : undefined;

/** The subtags of the tags, as one list for each key. */
function groupedBy(tags: readonly string[], keyOf: (tag: string) => string): Table<string> | undefined {
  const listFor = (key: string): string[] => tags.filter((tag) => keyOf(tag) === key).map(subtagsOf);
  return tableOf([...new Set(tags.map(keyOf))].map((key) => [key, listFor(key).join(" ")]));
}

/** The likely script of a language or of a language in a region, if there is a locale for that script. */
function scriptOf(tag: string): string | undefined {
  const script = LIKELY_SUBTAGS[tag]?.split("-")[1];
  return LOCALES.includes(`${languageOf(tag)}-${script}`) ? script : undefined;
}

const REGIONAL_TAGS = Object.keys(LIKELY_SUBTAGS).filter((tag) => /^\w+-\w{2,3}$/.test(tag));

export const isFirstOfLanguage = (locale: string): boolean => languageOf(parentOf(locale) ?? "") !== languageOf(locale);

function describe(code: string): Language {
  const isOwn = (tag: string): boolean => tag.startsWith(`${code}-`);
  const aliases = aliasesOfLanguage(code);
  const script = scriptOf(code);
  const withoutData = Object.keys(PARENTS).filter(
    (tag) => isOwn(tag) && !LOCALES.includes(tag) && isOwn(PARENTS[tag]!),
  );
  return {
    codes: [code, ...aliases.map(([alias]) => alias)].join(" "),
    implied: tableOf(aliases.flatMap(([alias, tag]) => (isOwn(tag) ? [[alias, subtagsOf(tag).toLowerCase()]] : []))),
    locales: groupedBy(LOCALES.filter(isOwn), (locale) => (isFirstOfLanguage(locale) ? "" : parentOf(locale)!)),
    region: LIKELY_SUBTAGS[code] && code !== ROOT ? likelyRegionOf(code) : undefined,
    script,
    regionalScripts: groupedBy(
      REGIONAL_TAGS.filter((tag) => isOwn(tag) && (scriptOf(tag) ?? script) !== script),
      (tag) => scriptOf(tag)!,
    ),
    regionalParents: tableOf(withoutData.map((tag) => [subtagsOf(tag), subtagsOf(PARENTS[tag]!)])),
    successors: tableOf(Object.entries(successorsFor(code))),
  };
}

export const LANGUAGE_TABLE: ReadonlyMap<string, Language> = new Map(LANGUAGES.map((code) => [code, describe(code)]));

export const BUILT_IN_LANGUAGES = ["en", ROOT];

/** What a locale's main section brings along. Its parents bring it for most, and English is built in. */
export const languageWith = (locale: string): Language | undefined =>
  isFirstOfLanguage(locale) && !BUILT_IN_LANGUAGES.includes(languageOf(locale))
    ? LANGUAGE_TABLE.get(languageOf(locale))
    : undefined;

/** The tags that devices and applications use for Chinese and Serbian, and Java's codes for Hebrew and Indonesian. */
const COMMON_TAGS = {
  "zh-TW": "zh-Hant",
  "zh-HK": "zh-Hant-HK",
  "zh-MO": "zh-Hant-MO",
  "zh-SG": "zh-Hans-SG",
  "zh-Hans-CN": "zh",
  "zh-Hant-TW": "zh-Hant",
  "sr-Cyrl-RS": "sr",
  "sr-Latn-RS": "sr-Latn",
  iw: "he",
  "iw-IL": "he",
  in: "id",
  "in-ID": "id",
  tl: "fil",
};

/** The tags that have a module though they are no locale of CLDR, each with the locale whose data it has. */
export const OTHER_MODULES: readonly (readonly [tag: string, locale: string])[] = [
  ...LANGUAGES.filter((code) => code !== ROOT)
    .map((code) => [`${code}-${likelyRegionOf(code)}`, code] as const)
    .filter(([tag]) => !LOCALES.includes(tag)),
  ...Object.entries(COMMON_TAGS),
];

export const regionOfTag = (tag: string): string | undefined => /-([A-Z]{2}|\d{3})$/.exec(tag)?.[1];
