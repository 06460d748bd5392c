// Text and rules are compared without letter case, spaces, soft hyphens and the hyphens inside words.

const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u2060\ufeff]/g;

/** By way of upper case, the forms of sigma become one, and so do the Turkish forms of i. */
const plain = (text: string): string =>
  text
    .normalize("NFD")
    .toUpperCase()
    .toLowerCase()
    .replaceAll("ς", "σ")
    .replaceAll("i\u0307", "i")
    .replace(INVISIBLE, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\u02bc\u2019]/g, "'");

/** A space between two digits stays, so that "1 2" is not 12. So does a hyphen that may be a sign. */
export const spellingOfText = (text: string): string =>
  plain(text)
    .replace(/\s+/g, " ")
    .replace(/(?<!\p{Nd}) | (?!\p{Nd})/gu, "")
    .replace(/(?<=[^-])-(?=[\p{L}\p{M}])/gu, "");

/** Whether a hyphen of a rule is still in the text depends on its neighbours, so there is a spelling for each case. */
export function spellingsOfRule(texts: readonly string[]): string[] {
  const spellings = texts
    .map((text) => plain(text).replace(/\s/g, ""))
    .flatMap((text) => [text, text.replace(/-(?!$)/g, ""), text.replace(/(?!^)-/g, ""), text.replaceAll("-", "")]);
  return [...new Set(spellings)];
}
