// Phrases with their meanings, and the search for them in a text. Spaces, periods and letter case may differ.
import { type Decimal, countCached } from "@digitsmith/base";
import { BREAK, caseless, isDigitAt } from "../folding";

export type Side = "before" | "after";

/** Where a phrase comes from. Of two meanings of one phrase, that of the lower rank holds. */
export const RANK = { written: 0, cldr: 1, otherUnit: 2, everyday: 3 } as const;

/** The kinds that are never read, and never dropped. */
export type Warning = "debit" | "credit" | "scale" | "subunit" | "operator";

export interface Meaning {
  readonly kind:
    | "minus"
    | "plus"
    | "open"
    | "close"
    | "currency"
    | "unit"
    | "magnitude"
    | "value"
    | "literal"
    | "padding"
    | "other-unit"
    | "other-magnitude"
    | "excess"
    | Warning
    | "unknown";
  readonly rank: number;
  /** The only side of the digits on which it means this. */
  readonly side?: Side | undefined;
  /** The phrase that must stand on the other side. */
  readonly partner?: string | undefined;
  readonly caseCounts?: boolean;
  /** A magnitude's power of ten. */
  readonly exponent?: number;
  /** A unit's index among the sources. */
  readonly source?: number;
  /** The identifier of another unit. */
  readonly unit?: string;
  /** The number that it says where there are no digits. */
  readonly says?: Decimal | undefined;
  readonly currency?: string;
  /** Whether the phrase means this currency in the locale, even if others share it. */
  readonly isLocalMeaning?: boolean;
  /** Whether it is an ordinary word too, which cannot name a currency by itself. */
  readonly isCommonWord?: boolean;
}

export type Phrase = readonly [folded: string, meaning: Meaning];

interface Entry {
  readonly key: string;
  readonly phrase: string;
  readonly meaning: Meaning;
}

/** Sorted by key. */
export type Lexicon = readonly Entry[];

export interface Candidate {
  readonly meaning: Meaning;
  readonly phrase: string;
  /** Whether the letter case is the phrase's. */
  readonly isExact: boolean;
}

export interface Found {
  readonly to: number;
  readonly candidates: readonly Candidate[];
}

const LETTER = /[\p{L}\p{M}]/u;
/** Scripts that put no space between words, or none between a word and its particles. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/;
const PHRASES_PER_CACHE_ENTRY = 8;

export const hasLetter = (text = ""): boolean => LETTER.test(text);

/** Whether the character is a letter of a script that parts its words. */
export const isWordLetter = (character = ""): boolean => LETTER.test(character) && !UNSPACED.test(character);

export const characterAt = (text: string, at: number): string =>
  text.slice(at, at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));

/** Whether a period after this character ends an abbreviation, as in "Rs." and "S/.". */
export const takesPeriod = (character = ""): boolean => character === "/" || LETTER.test(character);

/** The phrase without what people leave out. */
export const squeezed = (phrase: string): string => phrase.replace(/([\p{L}\p{M}/])\.|\s/gu, "$1");

export const keyOf = (phrase: string): string => caseless(squeezed(phrase));

export function createLexicon(phrases: readonly Phrase[]): Lexicon {
  countCached(phrases.length / PHRASES_PER_CACHE_ENTRY);
  return phrases
    .map(([phrase, meaning]) => ({ key: keyOf(phrase), phrase: phrase.trim(), meaning }))
    .filter(({ key }) => key)
    .sort((a, b) => (a.key < b.key ? -1 : +(a.key > b.key)));
}

/** The index of the first entry that does not sort before `key`. */
function firstFrom(lexicon: Lexicon, key: string): number {
  let [low, high] = [0, lexicon.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lexicon[middle]!.key < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

function entriesFrom(lexicon: Lexicon, key: string, fits: (key: string) => boolean): Entry[] {
  const entries: Entry[] = [];
  for (let at = firstFrom(lexicon, key); lexicon[at] && fits(lexicon[at]!.key); at++) entries.push(lexicon[at]!);
  return entries;
}

/** The meanings of exactly this word. */
export function lookUp(lexicons: readonly Lexicon[], word: string): Candidate[] {
  const [key, exact] = [keyOf(word), squeezed(word)];
  return lexicons
    .flatMap((lexicon) => entriesFrom(lexicon, key, (other) => other === key))
    .map(({ phrase, meaning }) => ({ phrase, meaning, isExact: squeezed(phrase) === exact }))
    .filter(({ isExact, meaning }) => isExact || !meaning.caseCounts);
}

/** The longer phrases that begin like this. */
export function phrasesAfter(lexicons: readonly Lexicon[], beginning: string): Phrase[] {
  const key = keyOf(beginning);
  return lexicons
    .flatMap((lexicon) => entriesFrom(lexicon, key, (other) => other.startsWith(key)))
    .filter((entry) => entry.key !== key)
    .map(({ phrase, meaning }) => [phrase, meaning]);
}

/** Every phrase that begins at `from`, the longest first. The time does not depend on the text's length. */
export function phrasesAt(lexicons: readonly Lexicon[], text: string, from: number): Found[] {
  const found: Found[] = [];
  let key = "";
  let previous = "";
  let joinsWords = false;
  for (let at = from; at < text.length && text[at] !== BREAK;) {
    const character = characterAt(text, at);
    const isAfterSpace = text[at - 1] === " ";
    at += character.length;
    if (character === " " || (character === "." && takesPeriod(text[at - 2]))) continue;
    joinsWords ||= isAfterSpace && isWordLetter(previous) && isWordLetter(character);
    previous = character;
    key += caseless(character);
    if (!lexicons.some((lexicon) => lexicon[firstFrom(lexicon, key)]?.key.startsWith(key))) break;
    // "m in" is not "min".
    const candidates = lookUp(lexicons, text.slice(from, at)).filter(
      ({ phrase }) => !joinsWords || /[ .]/.test(phrase),
    );
    // Before a digit, a period is the phrase's only if the phrase is known to have one: "Eur." has, but "EUR" has not.
    const isCode = candidates.some(({ meaning, phrase }) => phrase === meaning.currency);
    const hasPeriod =
      text[at] === "." &&
      takesPeriod(character) &&
      (!isDigitAt(text, at + 1) ||
        candidates.some(({ phrase, isExact }) => phrase.endsWith(".") && (isExact || !isCode)));
    if (candidates.length) found.unshift({ to: hasPeriod ? at + 1 : at, candidates });
  }
  return found;
}
