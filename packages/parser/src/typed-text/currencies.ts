// Which currency a text's symbols, codes and names stand for together.
import { type Fault, faultAt } from "../outcome";
import type { Context, Word } from "./context";
import { RANK, keyOf } from "./lexicon";
import { wordsOf } from "./meanings";
import { tokensOf } from "./tokens";

const countryOf = (code = ""): string => code.slice(0, 2);

/** The currencies that all the words fit: in English "$" is the US dollar, but "$5 CAD" is Canadian. */
function currenciesOf(words: readonly Word[], own: string | undefined): string[] {
  const meanings = words.flatMap(({ currencies }) => currencies);
  const fitting = meanings.filter(({ currency }) =>
    words.every(({ currencies }) => currencies.some((other) => other.currency === currency)),
  );
  const claimed = fitting.filter(({ isLocalMeaning }) => isLocalMeaning);
  // CLDR may keep a symbol for a former currency, where people now mean the one that replaced it: "р.", "Bs.".
  const successors = fitting.filter(
    ({ rank, currency }) =>
      rank === RANK.everyday &&
      claimed.some((other) => other.currency !== own && countryOf(other.currency) === countryOf(currency)),
  );
  const likely = [successors, claimed].find(({ length }) => length) ?? fitting;
  if (likely.some(({ currency }) => currency === own)) return [own!];
  // An ordinary word names no currency by itself.
  const isNamed = likely.some(({ isCommonWord }) => !isCommonWord);
  return isNamed ? [...new Set(likely.map(({ currency }) => currency!))] : [];
}

/** A symbol may come with a code or a name. */
const MAX_CURRENCY_WORDS = 2;

/** The currencies that the text may name. */
export function currenciesNamedIn(context: Context): string[] {
  const tokens = tokensOf(context);
  const start = tokens.find(({ numeral }) => numeral)?.from ?? 0;
  const words = wordsOf(context, tokens, start).filter(({ currencies }) => currencies.length);
  const plain = words.filter(({ meaning }) => meaning.kind === "currency");
  // Without a plain one, a word that a parser would not read otherwise may be a currency: "Rp 5" has no Swiss cents.
  const likely = plain.some(({ currencies }) => currencies.some(({ isCommonWord }) => !isCommonWord))
    ? plain
    : words.filter(({ meaning }) => meaning.rank > RANK.written && meaning.kind !== "unit");
  // Among other words, those nearest to the digits are the amount's.
  const distance = ({ from, to }: Word): number => (to <= start ? start - to : from - start);
  const nearest = likely.sort((a, b) => distance(a) - distance(b)).slice(0, MAX_CURRENCY_WORDS);
  const own = context.format.currency?.code;
  const together = currenciesOf(nearest, own);
  return together.length ? together : [...new Set(nearest.flatMap((word) => currenciesOf([word], own)))];
}

export function currencyFault({ format }: Context, words: readonly Word[]): Fault | undefined {
  const own = format.currency?.code;
  const [first, second] = words;
  if (!first) return undefined;
  if (!own) return faultAt(first, "unexpected-character", "{0} is a currency, and the format has none");
  const isOwn = (some: readonly Word[]): boolean => currenciesOf(some, own)[0] === own;
  const named = words.slice(0, MAX_CURRENCY_WORDS);
  if (!isOwn(named)) {
    const other = named.find((word) => !isOwn([word])) ?? first;
    return faultAt(other, "wrong-currency", `{0} is another currency than ${own}`);
  }
  const spare = second && keyOf(first.text) === keyOf(second.text) ? second : words[MAX_CURRENCY_WORDS];
  return spare && faultAt(spare, "unexpected-character", "{0} names the currency once more");
}
