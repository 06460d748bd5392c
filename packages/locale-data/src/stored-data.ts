// Data modules, each of which holds what differs from its parent.
import { fail, isRecord, quote } from "@digitsmith/base";
import type { Language } from "./language";
import { overlay } from "./overlay";
import type { Section } from "./sections";

/** One section of one locale's data: the default export of a module such as `@digitsmith/locale-data/de`. */
export interface LocaleData {
  /** The locale's identifier, such as `de-CH`. */
  readonly locale: string;
  /** Which part of the locale's data this is. */
  readonly section: "numbers" | "currency-names" | "units" | "unit-cases" | "rules";
}

export interface StoredData extends LocaleData {
  readonly own: object;
  /** What `own` is laid over. The root has none. */
  readonly parent?: StoredData;
  /** In a locale file, where reading `parent` loads another file. */
  readonly parentLocale?: string;
  /** In the main section of a locale whose parent is of another language. */
  readonly language?: Language;
  /** In the main section of a module such as `pt-BR`, whose data is that of `pt`. */
  readonly region?: string;
}

/** What `require` gives: the main section, which also leads to the others. */
export interface StoredLocale extends StoredData {
  readonly sections: Readonly<Record<Section, StoredData>>;
}

export type LocaleReader = (locale: string) => StoredLocale | undefined;

/** Takes a module's default export, or the module itself. */
export function requireLocaleData(module: unknown, taker: string): StoredData {
  const given = isRecord(module) ? (module.default ?? module) : module;
  return isRecord(given) && isRecord(given.own)
    ? (given as unknown as StoredData)
    : fail("INVALID_ARGUMENT", `${taker} takes a module of @digitsmith/locale-data, not ${quote(module)}.`);
}

/** The sections that a module brings: one if it was imported, and all of its locale's if it was required. */
export function sectionsIn(module: unknown, taker: string): StoredData[] {
  const data = requireLocaleData(module, taker);
  return Object.values((data as Partial<StoredLocale>).sections ?? [data]);
}

/** The whole of an imported section, with what it inherits. */
export const wholeOf = ({ parent, own }: StoredData): object => (parent ? overlay(wholeOf(parent), own) : own);

/** The name to import a section by. */
export const moduleNameOf = (locale: string, section: LocaleData["section"]): string =>
  `@digitsmith/locale-data/${locale}${section === "numbers" ? "" : `/${section}`}`;
