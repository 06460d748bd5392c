/**
 * Lazy loading of locale data, for bundles.
 *
 * @module @digitsmith/locale-data/load
 */
import { type Table, fail, quote } from "@digitsmith/base";
import { type Locales, addLocaleData, resolveInCldr, storedDataOf } from "@digitsmith/locale-data/internal";
import type { Section } from "./sections";
import type { LocaleData, StoredData } from "./stored-data";

/** Each key lists a locale with its own data, then those that add nothing to it. */
type Importers = Table<() => Promise<{ default: StoredData }>>;

// The tables are chunks too: each has a line for every locale.
const TABLES: Record<Section, () => Promise<{ default: Importers }>> = {
  numbers: () => import("../data/numbers.js" as string),
  "currency-names": () => import("../data/currency-names.js" as string),
  units: () => import("../data/units.js" as string),
  "unit-cases": () => import("../data/unit-cases.js" as string),
  rules: () => import("../data/rules.js" as string),
};

async function loadSection(locale: string, section: Section): Promise<LocaleData> {
  const present = storedDataOf(locale, section);
  if (present) return present;
  const { default: importers } = await TABLES[section]();
  const [, load] = Object.entries(importers).find(([locales]) => locales.split(" ").includes(locale))!;
  const { default: parent } = await load();
  const data: StoredData = parent.locale === locale ? parent : { parent, locale, section, own: {} };
  addLocaleData(data);
  return data;
}

/**
 * Imports a locale's data and adds it, so that formatters can use the locale once the promise resolves.
 *
 * A bundler makes a chunk of every locale's data for it, over a thousand in all. An application that has a short list of
 * locales does better with `import()` calls of its own.
 *
 * @param locales - A tag, or a list of which the first that CLDR has is taken.
 * @param sections - The large sections to load as well. By default, none.
 * @returns The locale's main section.
 * @throws `MISSING_LOCALE_DATA` if CLDR has none of the locales, and `INVALID_ARGUMENT` for an unknown section.
 * @example
 * ```js
 * await loadLocale("fr-CA", ["units"]);
 * NumberFormatter.withLocale("fr-CA").unit("byte").unitWidth("narrow").format(2); // => "2o"
 * ```
 */
export async function loadLocale(
  locales: Locales,
  sections: readonly ("currency-names" | "units" | "unit-cases" | "rules")[] = [],
): Promise<LocaleData> {
  const { id } = resolveInCldr(locales);
  for (const section of Array.isArray(sections) ? sections : [undefined]) {
    if (typeof section !== "string" || !Object.keys(TABLES).includes(section)) {
      fail(
        "INVALID_ARGUMENT",
        `The sections are a list of "currency-names", "units", "unit-cases" or "rules", not ${quote(section ?? sections)}.`,
      );
    }
  }
  const [main] = await Promise.all((["numbers", ...sections] as const).map((section) => loadSection(id, section)));
  return main!;
}
