// Reads the files of script/locales, each of which has all sections of one locale.
import { expand } from "./compressed-text";
import type { Language } from "./language";
import type { Section } from "./sections";
import type { StoredData, StoredLocale } from "./stored-data";

export interface LocaleFile {
  readonly locale: string;
  readonly parent?: string;
  readonly language?: Language;
  /** What differs from the parent, as it is or as compressed JSON. A section in which nothing does is left out. */
  readonly sections: Readonly<Partial<Record<Section, object | string>>>;
}

const SECTIONS: readonly Section[] = ["numbers", "currency-names", "units", "unit-cases", "rules"];

const dataOf = (stored: object | string | undefined): object | undefined =>
  typeof stored === "string" ? (JSON.parse(expand(stored)) as object) : stored;

/**
 * @param readParent - It is called only if the parent's data is needed and was not added.
 * @param code - Gives the fields that JSON cannot hold.
 */
export function openLocaleFile(
  file: LocaleFile,
  readParent?: () => StoredLocale,
  code: Partial<Record<Section, () => object>> = {},
): StoredLocale {
  const sections = {} as Record<Section, StoredData>;
  for (const section of SECTIONS) {
    let own: object | undefined;
    sections[section] = {
      locale: file.locale,
      section,
      language: file.language,
      parentLocale: file.parent,
      get parent(): StoredData | undefined {
        return readParent?.().sections[section];
      },
      get own(): object {
        return (own ??= { ...dataOf(file.sections[section]), ...code[section]?.() });
      },
    };
  }
  return localeOf(sections);
}

function localeOf(sections: Record<Section, StoredData>): StoredLocale {
  // `default` is for code that expects `require` to give an ES module.
  const hidden = { sections: { value: sections }, default: { value: sections.numbers } };
  return Object.defineProperties(sections.numbers, hidden) as StoredLocale;
}

/** The module of a tag such as `pt-BR`, which has the data of another. */
export const inRegion = ({ sections }: StoredLocale, region?: string): StoredLocale =>
  localeOf({ ...sections, numbers: { ...sections.numbers, region } });
