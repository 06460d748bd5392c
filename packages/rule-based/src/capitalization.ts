// Letter case by the rules of a language, from Unicode's SpecialCasing.txt and CLDR's casing transforms. The host's
// toLocaleUpperCase is not used: engines differ in it.
import { requireOneOf } from "@digitsmith/base";

/** Which letters are capitals: the first of the text, the first of each word, or all. */
export type Capitalization = "sentence" | "title" | "upper";

export const requireCapitalization = (input: unknown): Capitalization =>
  requireOneOf(input, "capitalization", ["sentence", "title", "upper"] as const);

/** A hyphen ends a word, as in "Twenty-Three". What follows a digit is its ending, as in "1-й" and "22nd". */
const WORD = /\p{N}\S*|\p{L}[\p{L}\p{M}\p{N}\u00ad'\u2019]*/gu;
const GREEK_WORD = /(?:[\u0370-\u03ff\u1f00-\u1fff][\u0300-\u036f\u00ad]*)+/g;
/** Georgian has capitals for whole words, but never begins a word with one. */
const GEORGIAN = /^[\u10d0-\u10ff]/;
/** Each of these three-letter runs is one digraph in upper, title and lower case. */
const DIGRAPHS = "ǄǅǆǇǈǉǊǋǌǱǲǳ";

/** Greek capitals lose their accents. A diaeresis then keeps two vowels apart that the accent kept apart. */
function greekUpper(word: string): string {
  const letters = word.normalize("NFD").toUpperCase();
  // The word for "or" keeps its accent, or it would be the article.
  if (letters === "Η\u0301") return "Ή";
  return letters
    .replace(/([ΑΕΗΟΥΩ])[\u0300\u0301\u0342]([ΙΥ])(?![\u0300-\u036f])/g, "$1$2\u0308")
    .replace(/[\u0300\u0301\u0313\u0314\u0342]/g, "")
    .normalize("NFC");
}

/** What must happen to small letters before the mapping that is the same for all languages. */
function tailored(text: string, language: string): string {
  switch (language) {
    case "tr":
    case "az":
      return text.replace(/i/g, "İ");
    case "hy":
      return text.replace(/և/g, "եվ");
    case "lt":
      return text.replace(/([ijį])\u0307/g, "$1");
    default:
      return text;
  }
}

function upper(text: string, language: string): string {
  return (language === "el" ? text.replace(GREEK_WORD, greekUpper) : tailored(text, language)).toUpperCase();
}

function withInitial(word: string, language: string): string {
  if (GEORGIAN.test(word) || /^\p{N}/u.test(word)) return word;
  if (language === "nl" && /^(ij|íj)/i.test(word)) return word.slice(0, 2).toUpperCase() + word.slice(2);
  return word.replace(/^\p{L}\u0307?/u, (letter) => {
    const digraph = DIGRAPHS.indexOf(letter);
    if (digraph >= 0) return DIGRAPHS[digraph - (digraph % 3) + 1]!;
    // One letter may become two, as ß does.
    const [initial = "", ...rest] = tailored(letter, language).toUpperCase();
    return initial + rest.join("").toLowerCase();
  });
}

/** No letter becomes small: the rules' own capitals, such as those of German nouns, stay. */
export function capitalize(text: string, capitalization: Capitalization, language: string): string {
  if (capitalization === "upper") return upper(text, language);
  let words = 0;
  return text.replace(WORD, (word) => (!words++ || capitalization === "title" ? withInitial(word, language) : word));
}
