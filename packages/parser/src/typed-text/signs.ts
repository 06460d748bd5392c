// Finds a text's sign: a minus on either side, brackets, or a mark of the formatter's or the options'.
import { BREAK } from "../folding";
import { type Fault, type Span, faultAt, isFault } from "../outcome";
import type { Context, Word } from "./context";
import { DASH_FOR_END, DASH_FOR_ZERO } from "./everyday-spellings";
import { RANK, hasLetter } from "./lexicon";
import type { Numeral } from "./numeral";
import type { Sorted } from "./unread-words";

/** The words around a number, and its first numeral if it has digits. */
export interface Surroundings extends Sorted {
  readonly number: Span;
  readonly numeral: Numeral | undefined;
  readonly hasDecimal: boolean;
}

const CENT_DIGITS = 2;

const isBracket = ({ meaning }: Word): boolean => meaning.kind === "open" || meaning.kind === "close";

const between = ({ from, to, side }: Word, number: Span): Span =>
  side === "before" ? { from: to, to: number.from } : { from: number.to, to: from };

/** Whether a dropped word, a tab or a line break stands between the word and the number. */
export function standsApart({ text }: Context, word: Word, { number, dropped }: Surroundings): boolean {
  const { from, to } = between(word, number);
  return text.slice(from, to).includes(BREAK) || dropped.some((other) => other.from >= from && other.to <= to);
}

/** The brackets that are still open at the number. Loose mode drops the pairs that are beside it. */
function bracketsAround({ options }: Context, kept: readonly Word[]): [opens: Word[], closes: Word[]] | Fault {
  const [opens, closes, later]: [Word[], Word[], Word[]] = [[], [], []];
  for (const word of kept) {
    const { kind } = word.meaning;
    if (!isBracket(word)) continue;
    const isBefore = word.side === "before";
    if (options.mode !== "loose" && isBefore !== (kind === "open"))
      return faultAt(word, "unexpected-character", "the bracket {0} is not around the number");
    if (kind === "open") (isBefore ? opens : later).push(word);
    else if (isBefore) opens.pop();
    else if (!later.pop()) closes.push(word);
  }
  return [opens, closes];
}

/** The bracket that makes the number negative, if there is one. */
function bracketOf(context: Context, around: Surroundings): Word | Fault | undefined {
  const brackets = bracketsAround(context, around.kept);
  if (isFault(brackets)) return brackets;
  const [[open, secondOpen], [close, secondClose]] = brackets;
  const end = context.text.length;
  if (open && !close) return faultAt({ from: end, to: end }, "missing-affix", "a bracket is not closed");
  if (!close) return undefined;
  const spare = open ? (secondOpen ?? secondClose) : close;
  if (spare) return faultAt(spare, "unexpected-character", "the bracket {0} is one too many");
  // "Comments (5)" counts, where "Total: (5)" and "Total (5.00)" subtract.
  const isCount =
    !around.numeral?.marks.length &&
    around.kept.every(isBracket) &&
    around.dropped.some(({ text }) => hasLetter(text)) &&
    !/[:=]\s*$/.test(context.text.slice(Math.max(0, open!.from - 4), open!.from));
  return isCount || standsApart(context, open!, around) || standsApart(context, close, around)
    ? faultAt({ from: open!.from, to: close.to }, "ambiguous", "{0} may be a negative number or a remark")
    : open;
}

/** Why a typed "-" or "+" may be something else than a sign. */
function doubtOf(context: Context, sign: Word, around: Surroundings): string | undefined {
  const { text, format, own, hasUpperBound, hasMinusSign } = context;
  const { numeral, kept, dropped, hasDecimal } = around;
  const isBefore = sign.side === "before";
  const isSpaced = /\s/.test(text[isBefore ? sign.to : sign.from - 1]!);
  const isHyphen = !isBefore && hasLetter(text[sign.to]) && dropped.some((word) => word.from === sign.to);
  const { from, to } = between(sign, around.number);
  const isInRemark = kept.some((word) => word.from >= from && word.to <= to && isBracket(word));
  if (standsApart(context, sign, around) || isInRemark || isHyphen || (isSpaced && dropped.length))
    return "{0} may be a sign or punctuation";
  const hasLeadingCurrency = kept.some(({ meaning, side }) => meaning.kind === "currency" && side === "before");
  if (sign.text === "+") {
    const isBound = isBefore ? own.boundHasLeadingPlus : !hasDecimal || hasLeadingCurrency || hasUpperBound;
    return isBound ? '{0} may mean "or more"' : undefined;
  }
  const isMoney = format.currency ?? kept.some(({ meaning }) => meaning.kind === "currency");
  if (!isBefore) {
    const mayEndAmount = (DASH_FOR_END.test(format.localeId) || text.includes("¥")) && isMoney && !hasDecimal;
    const mayBeCents = numeral?.to === sign.from && numeral.runs[numeral.runs.length - 1] === "";
    return (mayEndAmount || mayBeCents) && !context.syntax.hasTrailingMinus
      ? "{0} may be a minus sign or the end of the amount"
      : undefined;
  }
  const isCents = numeral?.from === sign.to && !numeral.runs[0] && numeral.runs[1]?.length === CENT_DIGITS;
  return isCents && isMoney && !hasMinusSign && (DASH_FOR_ZERO.test(format.localeId) || format.currency?.code === "CHF")
    ? "{0} may be a minus sign or stand for zero"
    : undefined;
}

export function isNegative(context: Context, around: Surroundings): boolean | Fault {
  const bracket = bracketOf(context, around);
  if (bracket && isFault(bracket)) return bracket;
  const [sign, second] = around.kept.filter(
    (word) => word === bracket || word.meaning.kind === "minus" || word.meaning.kind === "plus",
  );
  if (second) return faultAt(second, "unexpected-character", "{0} is a second sign");
  if (!sign) return context.own.isBareNegative;
  const doubt = sign.meaning.rank !== RANK.written && /^[-+]$/.test(sign.text) && doubtOf(context, sign, around);
  return doubt
    ? faultAt(sign, "ambiguous", doubt, ...(sign.text === "-" ? [{ signs: { negative: ["-"] } }] : []))
    : sign.meaning.kind !== "plus";
}
