import { fail } from "@digitsmith/base";
import type { UnitCatalog } from "@digitsmith/units";
import ENGLISH from "./english";
import { overlay } from "./overlay";
import type { Section, Sections } from "./sections";
import { type LocaleData, type StoredData, moduleNameOf, requireLocaleData } from "./stored-data";

type Reader = (locale: string, section: Section) => StoredData | undefined;

const added = new Map<string, StoredData>([
  ["numbers und", ENGLISH.parent!],
  ["numbers en", ENGLISH],
]);
const resolved = new Map<string, unknown>();
let readOnDemand: Reader | undefined;

export function setOnDemandReader(reader: Reader): void {
  readOnDemand = reader;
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
  for (const module of modules as unknown[]) {
    for (let data: StoredData | undefined = requireLocaleData(module, "addLocaleData"); data; data = data.parent) {
      added.set(`${data.section} ${data.locale}`, data);
    }
  }
}

/** Undefined where the data was neither added nor can be loaded. */
export function sectionIfPresent<S extends Section>(locale: string, section: S): Sections[S] | undefined {
  const key = `${section} ${locale}`;
  if (!resolved.has(key)) {
    const data = added.get(key) ?? readOnDemand?.(locale, section);
    if (data) resolved.set(key, data.inherits ? overlay(sectionOf(data.inherits, section), data.own) : data.own);
  }
  return resolved.get(key) as Sections[S] | undefined;
}

/** The code for units, in Node or once any locale's units are added. */
export const unitCatalogIfAdded = (): UnitCatalog | undefined => sectionIfPresent("und", "units")?.catalog;

/** The whole of a section, with what it inherits. `locale` is an `id` that `resolveLocale` gave. */
export function sectionOf<S extends Section>(locale: string, section: S): Sections[S] {
  const whole = sectionIfPresent(locale, section);
  if (whole) return whole;
  const path = moduleNameOf(locale, section);
  fail(
    "MISSING_LOCALE_DATA",
    `The ${section} data of "${locale}" was not added. Write: import data from "${path}"; addLocaleData(data);`,
  );
}
