// Reads a text as people and other programs write it. Each stage refuses what has two meanings.
import { withSign } from "@digitsmith/base";
import { isDigitAt } from "../folding";
import { type Fault, type Reading, type Span, faultAt, inWords, isFault } from "../outcome";
import type { Context, Word } from "./context";
import { currencyFault } from "./currencies";
import { RANK, keyOf } from "./lexicon";
import { wordsOf } from "./meanings";
import type { Numeral } from "./numeral";
import { totalOfPieces } from "./pieces";
import { type Surroundings, isNegative, standsApart } from "./signs";
import { sortWords } from "./unread-words";
import { type Term, sumOf } from "./sums";
import { termsOf } from "./terms";
import { type Token, tokensOf } from "./tokens";

/** "#DIV/0!" and its kin in any language, and LibreOffice's "Err:502". */
const SPREADSHEET_ERROR = /#[¡¿]?\p{Lu}[\p{Lu}/][\p{Lu}/0]{0,20}[!?]?|\b(?:Err|Fehler) ?: ?\d{3}\b/u;
/** A dash or a minus sign in UTF-8, decoded as Windows-1252. */
const GARBLED_SIGN = /â[ˆ€]/;

function textFault({ text }: Context): Fault | undefined {
  const spanOf = (found: RegExpExecArray): Span => ({ from: found.index, to: found.index + found[0].length });
  const error = SPREADSHEET_ERROR.exec(text);
  if (error) return faultAt(spanOf(error), "unexpected-character", "{0} is a spreadsheet's error");
  const garbled = GARBLED_SIGN.exec(text);
  return garbled
    ? faultAt(spanOf(garbled), "unexpected-character", "{0} was decoded in the wrong encoding")
    : undefined;
}

/** A unit, or a word of the user's, may be there once. */
function repeatFault(kept: readonly Word[]): Fault | undefined {
  const seen = new Set<string>();
  for (const word of kept) {
    const { kind } = word.meaning;
    const key = kind === "unit" ? "" : kind === "literal" ? word.side + keyOf(word.text) : undefined;
    if (key === undefined) continue;
    if (seen.has(key)) return faultAt(word, "unexpected-character", "{0} is there once too often");
    seen.add(key);
  }
  return undefined;
}

/** Whether the formatter has this word or sign, or a symbol for the same currency. */
function isOwnWord({ own }: Context, { meaning: { kind, rank }, isExact, side, text }: Word): boolean {
  if (kind === "open" || kind === "close") return own.hasBrackets;
  const isSymbol = kind === "currency" && rank === RANK.cldr && !/\p{Ll}{3}/u.test(text);
  return isExact && (rank === RANK.written || isSymbol || ((kind === "minus" || kind === "plus") && side === "before"));
}

interface NumberInText extends Span {
  readonly terms: readonly Term[];
  readonly numeral?: Numeral;
  /** Set for the total of a mixed unit's pieces. */
  readonly source?: number;
}

/** `words` are all but the number's own. */
function readAround(context: Context, number: NumberInText, words: readonly Word[]): Reading | Fault {
  const { format, options } = context;
  const { numeral } = number;
  const sorted = sortWords(context, words, number, !!numeral?.fields);
  if (isFault(sorted)) return sorted;
  const { kept, dropped } = sorted;
  const ofKind = (kind: Word["meaning"]["kind"]): Word[] => kept.filter(({ meaning }) => meaning.kind === kind);
  const [currencies, magnitudes] = [ofKind("currency"), ofKind("magnitude")];
  const dropsCurrency = options.mode === "loose" && !format.currency;
  const fault =
    (dropped.length ? textFault(context) : undefined) ??
    (dropsCurrency ? undefined : currencyFault(context, currencies)) ??
    repeatFault(kept);
  if (fault) return fault;

  const digits = sumOf([...number.terms, ...magnitudes].sort((a, b) => a.from - b.from));
  if (isFault(digits)) return digits;
  const { shown, divisor, places, hasDecimal } = digits;
  const around: Surroundings = { kept, dropped, number, numeral, hasDecimal };
  const apart = magnitudes.find((word) => standsApart(context, word, around));
  if (apart) return faultAt(apart, "ambiguous", "{0} stands apart from the number");
  const negative = isNegative(context, around);
  if (typeof negative !== "boolean") return negative;
  const isPlain =
    !context.text.trim().startsWith("'") &&
    numeral?.to === number.to &&
    numeral.exponent === undefined &&
    !numeral.isWhole;
  return {
    shown: withSign(shown, negative && shown.kind !== "nan"),
    divisor,
    places,
    hasDecimal,
    source: number.source ?? ofKind("unit")[0]?.meaning.source ?? 0,
    hasCurrency: currencies.length > 0 && !dropsCurrency,
    amongOwnWords: isPlain && kept.every((word) => isOwnWord(context, word)) ? number : undefined,
  };
}

/** Reads a phrase that says a number by itself, such as "∞" or "mille". */
function readWithoutDigits(context: Context, tokens: readonly Token[]): Reading | Fault {
  const saying = tokens.map((token) => ({
    ...token,
    candidates: token.candidates.filter(({ meaning }) => meaning.says),
  }));
  const at = saying.findIndex(({ candidates }) => candidates.length);
  const start = tokens[at]?.from ?? Infinity;
  const words = wordsOf(
    context,
    tokens.map((token, index) => (index === at ? saying[at]! : token)),
    start,
  );
  const said = words[at];
  if (!said?.meaning.says) {
    const { from = context.text.length } = words.find(({ meaning }) => meaning.rank > RANK.cldr) ?? {};
    return faultAt({ from, to: from }, "no-digits", "it has no digits");
  }
  const { from, to, meaning } = said;
  const terms = [{ from, to, ...inWords(meaning.says!) }];
  // Nothing is dropped, since there is no telling such a number from a word: "nan bread".
  const lenient: Context = { ...context, options: { ...context.options, mode: "lenient" } };
  return readAround(
    lenient,
    { from, to, terms },
    words.filter((word) => word !== said || meaning.kind !== "value"),
  );
}

function readPieces(
  context: Context,
  tokens: readonly Token[],
  numerals: readonly Numeral[],
  asFollowing: readonly Word[],
): Reading | Fault {
  const [numeral, last] = [numerals[0]!, numerals[numerals.length - 1]!];
  const namesLead = asFollowing.some(
    ({ side, meaning }) => side === "before" && meaning.kind === "unit" && meaning.side,
  );
  const words = namesLead ? wordsOf(context, tokens, last.from) : asFollowing;
  const total = totalOfPieces(context, numerals, words);
  if (isFault(total)) return total;
  const span = { from: numeral.from, to: last.to };
  const outer = words.filter(({ from, to }) => to <= span.from || from >= span.to);
  // A word of magnitude belongs to one piece, and a clock's fields have their units.
  const spare = outer.find(
    ({ meaning: { kind } }) =>
      (kind === "magnitude" && last !== numeral) || (kind === "unit" && last.fields && !namesLead),
  );
  if (spare) return faultAt(spare, "ambiguous", "{0} may be meant for one piece or for all");
  return readAround(context, { ...span, numeral, source: total.source, terms: [{ ...total, ...span }] }, outer);
}

function readTokens(context: Context, tokens: readonly Token[]): Reading | Fault {
  const numerals = tokens.flatMap(({ numeral }) => numeral ?? []);
  const [numeral] = numerals;
  const excess = tokens.find(({ candidates }) => candidates[0]?.meaning.kind === "excess");
  if (!numeral && excess) return faultAt(excess, "unexpected-character", "it has too many words");
  if (!numeral) return readWithoutDigits(context, tokens);
  const number = { from: numeral.from, to: numerals[numerals.length - 1]!.to, numeral };
  const words = wordsOf(context, tokens, number.from);
  if (context.format.pieceSize) return readPieces(context, tokens, numerals, words);
  const terms = termsOf(
    context,
    numerals,
    words.filter(({ from, to }) => from > number.from && to <= number.to),
  );
  if (!isFault(terms)) return readAround(context, { ...number, terms }, words);
  // A fault before the digits comes first.
  const earlier = sortWords(
    context,
    words.filter(({ side }) => side === "before"),
    number,
  );
  return isFault(earlier) ? earlier : terms;
}

export function readTyped(context: Context): Reading | Fault {
  const outcome = readTokens(context, tokensOf(context));
  if (!isFault(outcome)) return outcome;
  const { text, syntax } = context;
  const { from, reason } = outcome;
  const isBareGroup = reason === "unexpected-character" && text[from] === syntax.group && isDigitAt(text, from - 1);
  return isBareGroup && !isDigitAt(text, from + 1)
    ? faultAt({ from, to: from + 1 }, "misplaced-group", "no digits follow the group mark {0}", {
        decimalMark: "either",
      })
    : (textFault(context) ?? outcome);
}
