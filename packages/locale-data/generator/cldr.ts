// Reads the cldr-* packages.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Table } from "@digitsmith/base";

/** The folder of @digitsmith/locale-data. A generator gets its own package's, which is beside it. */
export const PACKAGE = join(process.argv[2]!, "../locale-data");

export const cldrPath = (path: string): string => join(PACKAGE, "node_modules", path);

const MAX_PARSED_FILES = 50;
const parsed = new Map<string, unknown>();

/** The value at `keys` in a JSON file. Its type is the caller's word; a missing value fails the build. */
function readCldr<T>(path: string, ...keys: string[]): T {
  if (!parsed.has(path)) {
    // Several sections read one file, and a locale's sections are made together.
    if (parsed.size === MAX_PARSED_FILES) parsed.clear();
    parsed.set(path, JSON.parse(readFileSync(cldrPath(path), "utf8")));
  }
  let value = parsed.get(path);
  for (const key of keys) value = (value as Table<unknown>)[key] ?? unexpected(`${path} has no ${key}`);
  return value as T;
}

export const readSupplemental = <T>(file: string, ...keys: string[]): T =>
  readCldr<T>(`cldr-core/supplemental/${file}.json`, "supplemental", ...keys);

export const readMain = <T>(name: string, file: string, locale: string, ...keys: string[]): T =>
  readCldr<T>(`cldr-${name}-full/main/${locale}/${file}.json`, "main", locale, ...keys);

export const readOptionalText = (path: string): string | undefined =>
  existsSync(cldrPath(path)) ? readFileSync(cldrPath(path), "utf8") : undefined;

/** Stops the build where a new CLDR release breaks an assumption. */
export function unexpected(what: string): never {
  throw new Error(`Unexpected CLDR data: ${what}`);
}

interface Supplement {
  readonly quantityOrder: readonly string[];
  /** Skeletons, by "quantity usage unit least". */
  readonly preferencePrecisions: Table<string>;
  /** By locale and system, what the locale itself says of systems other than latn. */
  readonly numberingSystems: Table<Table<{ symbols?: Table<string>; patterns?: Table<string> }>>;
}

/** What the JSON packages lack, from CLDR's XML. */
export const SUPPLEMENT = JSON.parse(
  readFileSync(join(PACKAGE, "generator/cldr-supplement.json"), "utf8"),
) as Supplement;

export const ROOT = "und";

export const LOCALES: readonly string[] = readdirSync(cldrPath("cldr-numbers-full/main")).sort();

export const languageOf = (tag: string): string => tag.split("-")[0]!;

export const LANGUAGES: readonly string[] = [...new Set(LOCALES.map(languageOf))];

export const LIKELY_SUBTAGS = readSupplemental<Table<string>>("likelySubtags", "likelySubtags");

export const PARENTS = readSupplemental<Table<string>>("parentLocales", "parentLocales", "parentLocale");

/** "zh-Hant-HK", "zh-Hant", "zh". */
export const truncations = (locale: string): string[] =>
  locale.split("-").map((_, dropped, subtags) => subtags.slice(0, subtags.length - dropped).join("-"));

/** The locale that `locale` inherits from, as in UTS #35, "Parent Locales". */
export function parentOf(locale: string): string | undefined {
  if (locale === ROOT) return undefined;
  const [language, script, more] = locale.split("-");
  const hasUnlikelyScript = !more && script?.length === 4 && LIKELY_SUBTAGS[language!]?.split("-")[1] !== script;
  const parent = PARENTS[locale] ?? (hasUnlikelyScript ? ROOT : (truncations(locale)[1] ?? ROOT));
  return LOCALES.includes(parent) ? parent : parentOf(parent);
}

/** By language and script alone, since a tag's own region comes first at run time. */
export function likelyRegionOf(locale: string): string {
  const likely = truncations(locale.replace(/-(?![A-Z][a-z]{3}).*/, "")).map((tag) => LIKELY_SUBTAGS[tag]);
  return likely.find(Boolean)?.split("-")[2] ?? "001";
}
