// Reads the files of script/locales, each of which has all sections of one locale.
import { expand } from "./compressed-text";
import type { Language } from "./language";
import type { Section } from "./sections";
import type { StoredData, StoredLocale } from "./stored-data";

export interface LocaleFile {
  readonly locale: string;
  readonly language?: Language;
  /** What differs from the parent, as compressed JSON. */
  readonly sections: Readonly<Record<Section, string>>;
}

/** `code` gives the fields that JSON cannot hold. */
export function openLocaleFile(
  file: LocaleFile,
  parent?: StoredLocale,
  code: Partial<Record<Section, () => object>> = {},
): StoredLocale {
  const sections = {} as Record<Section, StoredData>;
  for (const section of Object.keys(file.sections) as Section[]) {
    let own: object | undefined;
    sections[section] = {
      locale: file.locale,
      section,
      parent: parent?.sections[section],
      language: file.language,
      get own(): object {
        return (own ??= Object.assign(JSON.parse(expand(file.sections[section])) as object, code[section]?.()));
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
