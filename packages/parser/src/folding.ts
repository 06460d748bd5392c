// Folding maps characters that mean the same to one. Text and affixes are folded alike, and then compared exactly.
import { NUMBERING_SYSTEMS, digitsOf } from "@digitsmith/locale-data/internal";

/** `exact` only makes the formatter's digits ASCII, and `typed` adds the look-alikes. */
export type Strictness = "exact" | "typed";

/** What a tab or a line break folds to. It parts cells, where a space may part groups. */
export const BREAK = "\n";

export interface Folded {
  readonly text: string;
  /** For each code unit of `text`, and for its end, the index in the original. */
  readonly origins: readonly number[];
}

export type Fold = (text: string) => Folded;

/** Folds a text where its indexes are not needed. */
export type Folder = (text: string) => string;

const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/;
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\t-\r\u0085\u2028\u2029]/, BREAK],
  [/\s/, " "],
  [/[\u2010-\u2015\u207b\u208b\u2212\u2796\ufe58\ufe63]/, "-"],
  [/[\u207a\u208a\u2795\ufb29\ufe62]/, "+"],
  [/[`\u00b4\u02bc\u2018\u2019\u2032]/, "'"],
  [/[\u201c\u201d\u2033]/, '"'],
  [/[\u066a\ufe6a]/, "%"],
  [/\u0609/, "‰"],
  [/\u060c/, ","],
  [/\u00ba/, "°"],
  [/\uffe1/, "£"],
  [/\uffe5/, "¥"],
  [/\uffe6/, "₩"],
];
/** Letters without case, which no rule below changes. Asking first makes their scripts several times faster to fold. */
const UNCHANGED = /(?!\u00ba)\p{Lo}/u;
const FULL_WIDTH = /[\uff01-\uff5e]/;
const FULL_WIDTH_OFFSET = 0xfee0;
/** Stands for an ASCII digit where the formatter's digits are others. */
const FOREIGN_DIGIT = 0xe000;

let allDigits: Map<string, string> | undefined;

/** From CLDR and not from the runtime's Unicode tables, which differ. Ideographs are words too, so they are left out. */
const anyDigit = (character: string): string | undefined =>
  (allDigits ??= new Map(
    NUMBERING_SYSTEMS.map(digitsOf)
      .filter(([zero, one]) => one!.codePointAt(0) === zero!.codePointAt(0)! + 1)
      .flatMap((digits) => digits.map((digit, value) => [digit, String(value)] as const)),
  )).get(character);

function asTyped(character: string): string {
  if (character >= " " && character < "\u007f" && character !== "`") return character;
  if (UNCHANGED.test(character)) return character;
  if (INVISIBLE.test(character)) return "";
  if (FULL_WIDTH.test(character)) return String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);
  return LOOK_ALIKES.find(([pattern]) => pattern.test(character))?.[1] ?? anyDigit(character) ?? character;
}

// By way of upper case, the forms of sigma become one, and so do the Turkish forms of i.
export const caseless = (text: string): string =>
  text.replace(/İ/g, "i").toUpperCase().toLowerCase().replace(/ς/g, "σ");

export const isDigitAt = (text: string, at: number): boolean => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;

/** Matches a sticky pattern at an index. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** For each beginning of `word` that the text ends with, even an empty one, the rest of the word. */
export const restsOf = (text: string, word: string): string[] =>
  word.split("").flatMap((_, length) => (text.endsWith(word.slice(0, length)) ? word.slice(length) : []));

/** Folds a word of the locale's or of a table. */
export const typedForm = (text: string): string =>
  text.replace(/[^ -_a-~\p{L}\p{M}]|[\u00ba\u02bc\uff01-\uff5e]/gu, asTyped);

export function createFold(strictness: Strictness, ownDigits: readonly string[]): Fold {
  function foldOne(character: string): string {
    const value = ownDigits.indexOf(character);
    if (value >= 0) return String(value);
    if (strictness === "exact")
      return character >= "0" && character <= "9" ? String.fromCharCode(FOREIGN_DIGIT + +character) : character;
    return asTyped(character);
  }

  return (original) => {
    const pieces: string[] = [];
    const origins: number[] = [];
    let index = 0;
    for (const character of original) {
      const folded = foldOne(character);
      pieces.push(folded);
      for (let count = folded.length; count--;) origins.push(index);
      index += character.length;
    }
    origins.push(index);
    return { text: pieces.join(""), origins };
  };
}
