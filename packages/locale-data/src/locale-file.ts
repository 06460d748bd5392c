// Reads the files of script/locales, each of which has all sections of one locale.
import { expand } from "./compressed-text";
import type { Section } from "./sections";
import type { StoredData, StoredLocale } from "./stored-data";

export interface LocaleFile {
  readonly locale: string;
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
      get own(): object {
        return (own ??= Object.assign(JSON.parse(expand(file.sections[section])) as object, code[section]?.()));
      },
    };
  }
  // `default` is for code that expects `require` to give an ES module.
  const hidden = { sections: { value: sections }, default: { value: sections.numbers } };
  return Object.defineProperties(sections.numbers, hidden) as StoredLocale;
}
