// The loose mode's first step: blanks out what cannot be part of a number.
import { isCurrencyMarker } from "./currencies";
import type { Folded } from "./folding";
import type { Format } from "./formatter-view";
import type { Grammar } from "./grammar";

const WORD_OR_CHARACTER = /\p{LC}+|[^ ]/gu;

/**
 * Drops unknown words and characters around the digits, and group marks between them. Anything else between two
 * digits stays and is refused, since "1e5" and "3/4" are not 15 and 34. So does a currency, if there is one to check.
 */
export function withoutStrays({ text, origins }: Folded, grammar: Grammar, format: Format): Folded {
  const { decimal, groupMarks } = grammar.syntax;
  const known = new Set(grammar.phrases.flatMap((phrase) => phrase.match(WORD_OR_CHARACTER) ?? []));
  const first = text.search(/\d/);
  if (first < 0) return { text, origins };
  let last = text.length - 1;
  while (!/\d/.test(text[last]!)) last--;

  const isKnown = (word: string): boolean => known.has(word) || (!!format.currency && isCurrencyMarker(format, word));
  const isKept = Array<boolean>(text.length).fill(true);
  for (const { 0: word, index } of text.matchAll(WORD_OR_CHARACTER)) {
    const isInside = index >= first && index <= last;
    const end = index + word.length;
    // In "Rs.5" the period may be the word's or the number's, so both stay, and the text is refused.
    const touchesNumber =
      word === decimal
        ? end === first
        : /\p{L}/u.test(word) && end + decimal.length === first && text.startsWith(decimal, end);
    const isStray = isInside ? word === "_" : !isKnown(word) && !touchesNumber;
    if (isStray) isKept.fill(false, index, end);
  }
  for (const mark of groupMarks) {
    for (let at = text.indexOf(mark, first); at >= 0 && at < last; at = text.indexOf(mark, at + 1))
      isKept.fill(false, at, at + mark.length);
  }
  return {
    text: text
      .split("")
      .filter((_, index) => isKept[index])
      .join(""),
    origins: origins.filter((_, index) => isKept[index] ?? true),
  };
}
