// CLDR's aliases, as far as they lead to a language that has data or to a region that exists.
import { type Table, mapTable } from "@digitsmith/base";
import { LANGUAGES, LOCALES, ROOT, languageOf, likelyRegionOf, readSupplemental } from "./cldr";

const aliasesOf = (kind: string): Table<string> =>
  mapTable(readSupplemental<Table<Table<string>>>("aliases", "metadata", "alias", kind), (alias) => alias._replacement);

const LANGUAGE_ALIASES = aliasesOf("languageAlias");
const REGION_ALIASES = mapTable(aliasesOf("territoryAlias"), (regions) => regions.split(" "));
const UNKNOWN_REGION = "ZZ";
const REGIONS = Object.keys(readSupplemental("territoryInfo", "territoryInfo")).filter(
  (code) => code !== UNKNOWN_REGION,
);

/** What POSIX and Java have outside BCP 47. */
const PLATFORM_ALIASES = { c: "en", posix: "en", "no-no-ny": "nn-no", "ja-jp-jp": "ja-jp", "th-th-th": "th-th" };

const hasData = (tag: string): boolean => LANGUAGES.includes(languageOf(tag));
const isNumeric = (code: string): boolean => /^\d+$/.test(code);

function entryOf(code: string, aliases: readonly string[]): string {
  const shortened = aliases.map((alias) => (alias.length === 3 && alias.slice(0, 2) === code ? alias[2] : alias));
  return code.toUpperCase() + shortened.join().toLowerCase();
}

/** A language's other codes, each with what replaces it: "sh" with "sr-Latn". */
export const aliasesOfLanguage = (language: string): [alias: string, tag: string][] =>
  Object.entries({ ...LANGUAGE_ALIASES, root: ROOT }).filter(
    ([alias, tag]) => !alias.includes("-") && languageOf(tag) === language,
  );

export function regionCodes(): string {
  const aliases = Object.keys(REGION_ALIASES).filter((alias) => REGIONS.includes(REGION_ALIASES[alias]![0]!));
  const codeOf = (alias: string): string => REGION_ALIASES[alias]![0]!;
  const unwritten = new Set(REGIONS);
  /** A region with two numbers has its other aliases beside the first. */
  function write(code: string): string {
    const inLetters = aliases.filter((alias) => codeOf(alias) === code && !isNumeric(alias));
    return entryOf(code, unwritten.delete(code) ? inLetters : []);
  }
  const numbered = aliases
    .filter(isNumeric)
    .sort()
    .map((number, index, all) => Number(number) - Number(all[index - 1] ?? 0) + write(codeOf(number)));
  return numbered.join("") + [...unwritten].map((code) => `,${write(code)}`).join("");
}

/** UTS #35, Annex C: of several replacements, the language's likely region is taken, or else the first. */
export function successorsFor(language: string): Table<string> {
  const home = likelyRegionOf(language);
  const split = Object.keys(REGION_ALIASES).filter((alias) => REGION_ALIASES[alias]!.indexOf(home) > 0);
  return Object.fromEntries(split.map((alias) => [alias.toLowerCase(), home]));
}

/** Aliases of several subtags, less those that dropping a prefix (zh-cmn) or a variant (zh-guoyu) gives anyway. */
export function tagAliases(): Table<string> {
  const forAnyLanguage = Object.entries(LANGUAGE_ALIASES).flatMap(([alias, tag]) =>
    languageOf(alias) === ROOT ? [[alias.slice(ROOT.length + 1), tag.slice(ROOT.length + 1)] as const] : [],
  );
  const reachingData = [...forAnyLanguage, ...Object.entries(aliasesOf("variantAlias"))].flatMap(([alias, subtag]) =>
    LOCALES.filter((locale) => locale === `${languageOf(locale)}-${subtag}`).map(
      (locale) => [`${languageOf(locale)}-${alias}`, locale] as const,
    ),
  );
  const whole = Object.entries(LANGUAGE_ALIASES)
    .map(([alias, tag]) => [alias, tag.replace(/-x-.*|-[a-z]{5,8}$/, "")] as const)
    .filter(([alias, tag]) => {
      const [prefix, next] = alias.split("-");
      const isRedundant = tag === prefix || (LANGUAGE_ALIASES[next!] ?? next) === languageOf(tag);
      return next && hasData(tag) && languageOf(tag) !== ROOT && !isRedundant;
    });
  const lowered = [...whole, ...reachingData].map((pair) => pair.map((tag) => tag.toLowerCase()));
  return { ...Object.fromEntries(lowered), ...PLATFORM_ALIASES };
}
