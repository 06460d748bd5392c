// Text and rules are compared without letter case, spaces, soft hyphens and the hyphens inside words.

const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u2060\ufeff]/g;
const GREEK_ACCENTS = /([α-ω])[\u0300-\u0304\u0308\u0313\u0314\u0342]+/g;

/** Accents, the vowel points of Hebrew and Arabic, the hamza, and the nukta. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u05b0-\u05bd]|[\u05c1\u05c2]|[\u064b-\u0655]|\u093c/g;

/** What is typed for a letter whose accent Unicode does not take apart, or that a keyboard lacks. */
// prettier-ignore
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  æ: "ae", œ: "oe", þ: "th", ø: "o", ð: "d", đ: "d", ɖ: "d", ɗ: "d", ł: "l", ħ: "h", ŧ: "t", ŋ: "n", ə: "e", ɛ: "e", ɔ: "o",
  "\u0629": "\u0647", "\u0649": "\u064a", "\u06cc": "\u064a", "\u06a9": "\u0643", "\u0901": "\u0902",
};
const MAY_NOT_BE_PLAIN = /[\u00e6-\u025b]|[\u0629-\u06cc]|\u0901/g;

/** A tab or a line break. */
export const BREAK = /[\t\n\v\f\r\u2028\u2029]/;

/** What separates words, in a text or in a rule. */
export const GAP = /[\s\u00ad\u200b\u2010-\u2015\u2212-]+/g;

/** By way of upper case, the forms of sigma become one, and so do the Turkish forms of i. Greek capitals have no accents. */
const caseless = (text: string): string =>
  text
    .normalize("NFD")
    .toUpperCase()
    .toLowerCase()
    .replace(/ς/g, "σ")
    .replace(/i\u0307/g, "i")
    .replace(/եւ/g, "եվ")
    .replace(GREEK_ACCENTS, "$1")
    .replace(INVISIBLE, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\u02bc\u2019]/g, "'");

export const withoutAccents = (spelling: string): string =>
  spelling.replace(OPTIONAL_MARKS, "").replace(MAY_NOT_BE_PLAIN, (letter) => PLAIN_LETTERS[letter] ?? letter);

/** A space between two digits stays, so that "1 2" is not 12. */
const withoutSpaces = (text: string): string =>
  text.replace(/\s+/g, (spaces) => (BREAK.test(spaces) ? "\n" : " ")).replace(/(?<!\p{Nd})\s|\s(?!\p{Nd})/gu, "");

/** A hyphen that may be a sign stays. */
export const spellingOfText = (text: string): string =>
  withoutSpaces(caseless(text)).replace(/(?<=[^-])-(?=[\p{L}\p{M}])/gu, "");

/** The text as the chart sees it. */
export const bareSpelling = (text: string): string => withoutAccents(spellingOfText(text));

/** Whether a hyphen of a rule is still in the text depends on its neighbours, so there is a spelling for each case. */
export function spellingsOfRule(texts: readonly string[]): string[] {
  const spellings = texts
    .map((text) => withoutAccents(withoutSpaces(caseless(text))))
    .flatMap((text) => [text, text.replace(/-(?!$)/g, ""), text.replace(/(?!^)-/g, ""), text.replace(/-/g, "")]);
  return [...new Set(spellings)];
}

/** Where in a text its bare spelling goes on after so many characters. */
export function indexInText(text: string, offset: number): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    // A hyphen is dropped only once the letter after it is there.
    if (bareSpelling(text.slice(0, middle + 1).replace(/[\u2010-\u2015-]\s*$/, "")).length > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
