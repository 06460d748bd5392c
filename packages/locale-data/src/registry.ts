import { fail } from "@digitsmith/base";
import type { UnitCatalog } from "@digitsmith/units";
import { LANGUAGE_COUNT } from "./built-in";
import ENGLISH from "./english";
import type { Language } from "./language";
import { type Locales, resolveAmong } from "./locale-tag";
import { LANGUAGES, readOnDemand } from "./on-demand";
import { overlay } from "./overlay";
import type { ResolvedLocale } from "./resolved-locale";
import type { Section, Sections } from "./sections";
import { type LocaleData, type LocaleReader, type StoredData, moduleNameOf, sectionsIn } from "./stored-data";
import type { Subtags } from "./tag-syntax";

const added = new Map<string, StoredData>();
const resolved = new Map<string, object>();

/** In a page, English and the languages that were added. Elsewhere, all of them. */
let languages = LANGUAGES;
let readLocale = readOnDemand;
let lineToWrite = (locale: string, section: Section): string =>
  `import data from "${moduleNameOf(locale, section)}"; addLocaleData(data);`;

/** Changes where the locales that were not added come from, and what the error says to write for one that is missing. */
export function setLocaleReader(reader: LocaleReader, readable: readonly Language[], line = lineToWrite): void {
  languages = readable;
  readLocale = reader;
  lineToWrite = line;
}

const keyOf = (locale: string, section: Section): string => `${section} ${locale}`;

function add(data: StoredData): void {
  added.set(keyOf(data.locale, data.section), data);
  const { language } = data;
  if (language && !languages.some(({ codes }) => codes === language.codes)) languages = [...languages, language];
  if (data.parent) add(data.parent);
}

/**
 * Makes imported locale data available to formatters. Browsers and bundles need this; Node loads data by itself.
 *
 * @param modules - Modules such as `@digitsmith/locale-data/de` and `@digitsmith/locale-data/de/units`.
 * @throws `INVALID_ARGUMENT` for anything else.
 * @example
 * ```js
 * import de from "@digitsmith/locale-data/de";
 *
 * addLocaleData(de);
 * NumberFormatter.withLocale("de").format(1234.5); // => "1.234,5"
 * ```
 */
export function addLocaleData(...modules: LocaleData[]): void {
  for (const module of modules) sectionsIn(module, "addLocaleData").forEach(add);
}

/** Undefined where the data was neither added nor can be loaded. */
export function storedDataOf(locale: string, section: Section): StoredData | undefined {
  if (!added.has("numbers en")) add(ENGLISH);
  return added.get(keyOf(locale, section)) ?? readLocale(locale)?.sections[section];
}

/** A page does not know which locales a language has until it is added. The language itself always has a module. */
function adviceFor({ language, script, region }: Subtags): string {
  const tag = [language, script?.replace(/./, (first) => first.toUpperCase()), region?.toUpperCase()];
  const lines = [...new Set([tag.filter(Boolean).join("-"), language])].map((name) => lineToWrite(name, "numbers"));
  return `If CLDR has the language, its data was not added. Write: ${lines.join(" If there is no such module, write: ")}`;
}

const hasData = (id: string): boolean => !!storedDataOf(id, "numbers");

/** The locale to format in. That of a single tag may lack its data, which `sectionOf` then reports. */
export function resolveLocale(locales: Locales): ResolvedLocale {
  // A language that was added needs no reading, which shortens a page's start.
  if (typeof locales === "string" && locales.length < 4 && added.has(keyOf(locales, "numbers")))
    return { id: locales, region: undefined, keywords: "" };
  return resolveAmong(languages, locales, hasData, languages.length < LANGUAGE_COUNT ? adviceFor : undefined);
}

/** As `wholeOf`, but locales share what they inherit. */
function resolve(data: StoredData): object {
  const key = keyOf(data.locale, data.section);
  if (!resolved.has(key)) {
    // The root's main section is built in, which spares Node a file at its start.
    const parent = (data.parentLocale && added.get(keyOf(data.parentLocale, data.section))) || data.parent;
    resolved.set(key, parent ? overlay(resolve(parent), data.own) : data.own);
  }
  return resolved.get(key)!;
}

/** Undefined where the data was neither added nor can be loaded. */
export function sectionIfPresent<S extends Section>(locale: string, section: S): Sections[S] | undefined {
  const whole = resolved.get(keyOf(locale, section));
  const data = whole ? undefined : storedDataOf(locale, section);
  return (data ? resolve(data) : whole) as Sections[S] | undefined;
}

/** The code for units, in Node or once any locale's units are added. */
export const unitCatalogIfAdded = (): UnitCatalog | undefined => sectionIfPresent("und", "units")?.catalog;

/** The whole of a section, with what it inherits. `locale` is an `id` that `resolveLocale` gave. */
export const sectionOf = <S extends Section>(locale: string, section: S): Sections[S] =>
  sectionIfPresent(locale, section) ??
  fail(
    "MISSING_LOCALE_DATA",
    `The ${section} data of "${locale}" was not added. Write: ${lineToWrite(locale, section)}`,
  );
