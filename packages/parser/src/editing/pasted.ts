// Reads text that arrives all at once. It knows the format's own affixes and no other words.
import type { AffixPair, Amount, DigitStyle } from "./entry";
import { keysOf, settleMarks } from "./marks";

/** Stands where an affix was. */
const AFFIX = "\0";
/** Digits and marks, with only signs and affixes around them. */
const AMOUNT = /^[-+( \0]*((?:[\d.,\u066b]| (?=\d\d))+)[-) \0]*$/;
/** No amount is this long, so a longer text is refused unread. */
const MAX_LENGTH = 1000;

/** `positive` and `negative` are the affixes in each plural form. It gives nothing for text that is no amount. */
export function readPasted(
  text: string,
  style: DigitStyle,
  positive: readonly AffixPair[],
  negative: readonly AffixPair[],
): Amount | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const wordsOf = (pairs: readonly AffixPair[]): string[] => pairs.flat().map((each) => keysOf(each, style).trim());
  const unsigned = wordsOf(positive);
  const keys = [...unsigned, ...wordsOf(negative)]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .reduce(
      (each, word) => each.replace(word, unsigned.includes(word) ? AFFIX : "-"),
      // In "12.-" the dash stands for no cents.
      keysOf(text, style)
        .trim()
        .replace(/(\d)[.,]-+/, "$1"),
    );
  // "12 34" is two numbers, unless groups have two digits.
  if (style.grouping[1] !== 2 && /\d \d\d(?!\d)/.test(keys)) return undefined;
  const digits = settleMarks(AMOUNT.exec(keys)?.[1] ?? "", style, Infinity);
  return /^(\d+\.?\d*|\.\d+)$/.test(digits) ? { negative: /[-(]/.test(keys), digits } : undefined;
}
