// What it takes to read the tags of one language. It travels with the language's data, so a page has only its own.
import type { Table } from "@digitsmith/base";

export interface Language {
  /** Today's code, then the others, as in "sr hbs scc sh srp". */
  readonly codes: string;
  /** The subtag that one of the other codes brings along: "latn" for "sh". */
  readonly implied?: Table<string>;
  /**
   * The subtags of its other locales, under the locale that they inherit from: `{ de: "AT BE CH" }`. Those that inherit
   * nothing from the language, as those in another script, are under "".
   */
  readonly locales?: Table<string>;
  /** The region where it is most used. */
  readonly region?: string;
  /** Where it has a choice of scripts, the usual one. */
  readonly script?: string;
  /** By script, the regions where that one is more likely. */
  readonly regionalScripts?: Table<string>;
  /** For a region that has no locale but has a parent, the parent's region: "419" for Spanish in "JP". */
  readonly regionalParents?: Table<string>;
  /** By each code of a region that was split, the part where the language is at home, unless that is the first. */
  readonly successors?: Table<string>;
}

const hasWord = (words: string, word: string): boolean => words.includes(word) && words.split(" ").includes(word);

/** The key of the list that has the word. */
export const keyWith = (lists: Table<string> = {}, word: string): string | undefined =>
  Object.keys(lists).find((key) => hasWord(lists[key]!, word));

export const findLanguage = (languages: readonly Language[], code: string): Language | undefined =>
  languages.find(({ codes }) => hasWord(codes, code));

export const codeOf = (language: Language): string => language.codes.split(" ")[0]!;

/** Today's code, in lower case: "he" for "iw", "de" for "deu", "sr-latn" for "sh". An unknown code stays as it is. */
export function currentLanguageOf(languages: readonly Language[], code: string): string {
  const language = findLanguage(languages, code);
  const implied = language?.implied?.[code];
  return language ? codeOf(language) + (implied ? `-${implied}` : "") : code;
}

/** A locale and those of its language and script that it inherits from, nearest first. It is empty for an unknown one. */
export function lineageOf(language: Language, id: string): string[] {
  const code = codeOf(language);
  const parent = id === code ? "" : keyWith(language.locales, id.slice(code.length + 1));
  return parent === undefined ? [] : [id, ...(parent ? lineageOf(language, parent) : [])];
}

export function localesOf(language: Language): string[] {
  const code = codeOf(language);
  const subtags = Object.values(language.locales ?? {}).flatMap((list) => list.split(" "));
  return [code, ...subtags.map((each) => `${code}-${each}`)];
}
