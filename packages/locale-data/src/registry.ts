import { ENGLISH, ROOT } from "./built-in";
import { fail, quote } from "./error";
import { isRecord, overlay } from "./overlay";
import type { Section, Sections } from "./sections";
import type { UnitCatalog } from "./unit-catalog";

/** One section of one locale's data: the default export of a module such as `@digitsmith/locale-data/de`. */
export interface LocaleData {
  /** The locale's identifier, such as `de-CH`. */
  readonly locale: string;
  /** Which part of the locale's data this is. */
  readonly section: "numbers" | "currency-names" | "units" | "rules";
}

export interface StoredData extends LocaleData {
  /** The locale that `own` is laid over. The root has none. */
  readonly inherits?: string;
  readonly own: object;
  /** That locale's module, unless it is built in or read from a file. */
  readonly parent?: StoredData;
}

type Reader = (locale: string, section: Section) => StoredData | undefined;

const added = new Map<string, StoredData>([
  ["numbers und", ROOT],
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
    const given = isRecord(module) ? (module.default ?? module) : module;
    if (!isRecord(given) || !isRecord(given.own)) {
      fail("INVALID_ARGUMENT", `addLocaleData takes a module of @digitsmith/locale-data, not ${quote(module)}.`);
    }
    for (let data = given as unknown as StoredData | undefined; data; data = data.parent) {
      added.set(`${data.section} ${data.locale}`, data);
    }
  }
}

function sectionIfPresent<S extends Section>(locale: string, section: S): Sections[S] | undefined {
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
  const path = `@digitsmith/locale-data/${locale}${section === "numbers" ? "" : `/${section}`}`;
  fail(
    "MISSING_LOCALE_DATA",
    `The ${section} data of "${locale}" was not added. Write: import data from "${path}"; addLocaleData(data);`,
  );
}
