// Cuts a typed text into numerals, known phrases, and whatever else is left.
import { BREAK } from "../folding";
import type { Span } from "../outcome";
import type { Context } from "./context";
import { type Candidate, type Found, type Lexicon, RANK, characterAt, isWordLetter, phrasesAt } from "./lexicon";
import { localeLexicon, unitLexicon } from "./locale-words";
import { type Numeral, numeralAt } from "./numeral";

export interface Token extends Span {
  /** None for a numeral, or for an unknown word or character. */
  readonly candidates: readonly Candidate[];
  readonly numeral?: Numeral;
}

/** More than any sum has. */
const MAX_NUMERALS = 32;
/** A word takes far longer than a digit, so words have a limit of their own. */
export const MAX_TOKENS = 1000;
const EXCESS: Candidate = { phrase: "", isExact: true, meaning: { kind: "excess", rank: RANK.everyday } };
/** Nobody joins a word for more than a billion to a currency: "TEUR" is a thousand euros. */
const MAX_JOINED_EXPONENT = 9;

export function lexiconsOf({ ownLexicons, format, options }: Context): Lexicon[] {
  const needsUnits = format.unit ?? options.mode === "loose";
  return [...ownLexicons, localeLexicon(format.localeId), ...(needsUnits ? [unitLexicon(format.localeId)] : [])];
}

function endsWord(text: string, from: number, to: number): boolean {
  // "p.a." does not begin with "p.".
  const isInitial = to - from === 2 && text[to - 1] === ".";
  const last = /[\udc00-\udfff]/.test(text[to - 1]!) ? characterAt(text, to - 2) : text[isInitial ? from : to - 1];
  return !isWordLetter(last) || !isWordLetter(characterAt(text, to));
}

/** The two phrases of a word such as "MEUR", "tkr" or "USDm". */
function joinedAt(lexicons: readonly Lexicon[], text: string, from: number, firsts: readonly Found[]): Token[] {
  const isMagnitude = ({ meaning: { kind, exponent = 0 } }: Candidate): boolean =>
    kind === "other-magnitude" || (kind === "magnitude" && exponent <= MAX_JOINED_EXPONENT);
  const isSymbol = ({ meaning: { kind, isCommonWord }, isExact, phrase }: Candidate): boolean =>
    isExact && (kind === "unit" || (kind === "currency" && !isCommonWord && phrase.length > 1));
  const asOther = (candidate: Candidate): Candidate =>
    isMagnitude(candidate) ? candidate : { ...candidate, meaning: { ...candidate.meaning, kind: "other-magnitude" } };
  const magnitudes = ({ candidates }: Found): Candidate[] =>
    candidates.filter(({ meaning }) => meaning.kind.endsWith("magnitude")).map(asOther);
  for (const first of firsts) {
    const second = phrasesAt(lexicons, text, first.to).find(({ to }) => endsWord(text, first.to, to));
    if (!second) continue;
    const symbols = ({ candidates }: Found): Candidate[] => candidates.filter(isSymbol);
    for (const [head, tail] of [
      [magnitudes(first), symbols(second)],
      [symbols(first), magnitudes(second)],
    ] as const) {
      if (head.length && tail.length)
        return [
          { from, to: first.to, candidates: head },
          { from: first.to, to: second.to, candidates: tail },
        ];
    }
  }
  return [];
}

/** Whether an ordinary word and a symbol only look like another symbol together, as in "ca. $5" and "5 $ a day". */
const isChanceSymbol = ({ text, options, format }: Context, from: number, { to, candidates }: Found): boolean =>
  options.mode === "loose" &&
  / \p{Sc}|\p{Sc} /u.test(text.slice(from, to)) &&
  candidates.every(({ isExact, meaning }) => !isExact && meaning.currency !== format.currency?.code);

function wordsAt(context: Context, lexicons: readonly Lexicon[], from: number): Token[] {
  const { text } = context;
  const found = phrasesAt(lexicons, text, from).filter((each) => !isChanceSymbol(context, from, each));
  const phrase = found.find(({ to }) => endsWord(text, from, to));
  if (phrase) return [{ from, ...phrase }];
  const joined = joinedAt(lexicons, text, from, found);
  if (joined.length) return joined;
  let to = from;
  while (isWordLetter(characterAt(text, to))) to += characterAt(text, to).length;
  return [{ from, to: Math.max(to, from + characterAt(text, from).length), candidates: [] }];
}

export function tokensOf(context: Context): Token[] {
  const { text, syntax, options, ownLexicons } = context;
  const tokens: Token[] = [];
  let lexicons: Lexicon[] | undefined;
  let numerals = 0;
  // A spreadsheet's leading apostrophe only says that the cell is text.
  for (let at = /^\s*'?/.exec(text)![0].length; at < text.length;) {
    const character = text[at]!;
    if (character === " " || character === BREAK) {
      at++;
      continue;
    }
    if (numerals > MAX_NUMERALS || tokens.length > MAX_TOKENS)
      return [...tokens, { from: at, to: text.length, candidates: [EXCESS] }];
    const numeral = numeralAt(syntax, text, at, options);
    if (numeral) {
      numerals++;
      tokens.push({ from: at, to: numeral.to, candidates: [], numeral });
    } else if (character === "-" && isWordLetter(text[at - 1]) && isWordLetter(text[at + 1])) {
      tokens.push({ from: at, to: at + 1, candidates: [] });
    } else {
      // The locale's words take time to gather, and none begins with a sign.
      tokens.push(
        ...wordsAt(context, "-+()".includes(character) ? ownLexicons : (lexicons ??= lexiconsOf(context)), at),
      );
    }
    at = tokens[tokens.length - 1]!.to;
  }
  return tokens;
}
