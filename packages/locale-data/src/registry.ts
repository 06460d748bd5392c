import { fail } from "@digitsmith/base";
import type { UnitCatalog } from "@digitsmith/units";
import ENGLISH from "./english";
import { readOnDemand } from "./on-demand";
import { overlay } from "./overlay";
import type { Section, Sections } from "./sections";
import { type LocaleData, type LocaleReader, type StoredData, moduleNameOf, sectionsIn } from "./stored-data";

const added = new Map<string, StoredData>();
const resolved = new Map<string, object>();

let readLocale = readOnDemand;
let lineToWrite = (locale: string, section: Section): string =>
  `import data from "${moduleNameOf(locale, section)}"; addLocaleData(data);`;

/** Changes where the locales that were not added come from, and what the error says to write for one that is missing. */
export function setLocaleReader(reader: LocaleReader, line = lineToWrite): void {
  readLocale = reader;
  lineToWrite = line;
}

const keyOf = (locale: string, section: Section): string => `${section} ${locale}`;

function add(data: StoredData): void {
  added.set(keyOf(data.locale, data.section), data);
  if (data.parent) add(data.parent);
}

/**
 * Makes imported locale data available to formatters. Browsers and bundles need this; Node loads data by itself.
 *
 * ```ts
 * import de from "@digitsmith/locale-data/de";
 * addLocaleData(de);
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

/** As `wholeOf`, but locales share what they inherit. */
function resolve(data: StoredData): object {
  const key = keyOf(data.locale, data.section);
  if (!resolved.has(key)) resolved.set(key, data.parent ? overlay(resolve(data.parent), data.own) : data.own);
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
