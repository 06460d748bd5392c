// The words that a parser cannot read: which of them loose mode may drop, and why the others are refused.
import { caseless } from "../folding";
import { type CheckedOptions, MAX_SPELLING_LENGTH } from "../options";
import { type Fault, type Span, faultAt } from "../outcome";
import { type Context, type Word, readsMagnitudes } from "./context";
import { LARGE_NUMBER_WORD, MINOR_UNIT_STEMS, spellingsFor } from "./everyday-spellings";
import { hasLetter, isWordLetter } from "./lexicon";
import { isShare } from "./own-words";

/** Up to this length, a word in another case is more likely an ordinary one: "all" is not the lek. */
const SHORT_WORD = 3;
const MAX_MINOR_UNIT_LENGTH = 20;
/** Digits and dashes that folding left, such as "½", "²" and "─". */
const NUMERIC = /[\p{N}\p{Pd}\u02d7\u2043\u2500\u2501\u30fc\uff70]/u;
/** What makes another unit of the one before it. */
const COMPOUND_UNIT = /^(?:[·⋅]|(?:\/ ?| per )(?:\p{L}{1,2}|min|sec|second|minute|hour)(?!\p{L}))/u;
const KANA = /[\u3040-\u30ff\uff66-\uff9f]/;

const CAUSES: Partial<Record<Word["meaning"]["kind"], string>> = {
  magnitude: "{0} is a magnitude, which changes the number",
  "other-magnitude": "{0} may be a magnitude, which changes the number",
  "other-unit": "{0} is another unit than the format's",
  debit: "{0} may mark a debit or a negative number",
  credit: "{0} may mark a credit, whose sign depends on the source",
  scale: "{0} is a scale that the format does not have",
  subunit: "{0} is not the currency's main unit",
  operator: "{0} may change what the number means",
  value: "{0} is a second number",
  excess: "it has too many words",
};

function unreadWordFault({ format, text: whole }: Context, word: Word): Fault {
  const { text, meaning } = word;
  const { kind } = meaning;
  const remedies: CheckedOptions[] = [{ caseSensitive: false }];
  if (kind === "magnitude") remedies.push({ compact: true });
  if (kind === "debit" || kind === "credit")
    remedies.push({ signs: { [kind === "debit" ? "negative" : "positive"]: [text] } });
  if (kind !== "unknown")
    return faultAt(
      word,
      "unexpected-character",
      kind === "other-unit" && !format.unit ? "{0} is a unit, and the format has none" : CAUSES[kind]!,
      ...remedies,
    );
  if (!hasLetter(text)) return faultAt(word, "unexpected-character", "the character {0} is no part of a number");
  // In a script without spaces, a token is one letter of the word.
  const to = word.from + (/^[\p{L}\p{M}]+/u.exec(whole.slice(word.from))?.[0].length ?? text.length);
  if ((format.currency ?? format.unit) && to - word.from <= MAX_SPELLING_LENGTH)
    remedies.push({ aliases: [whole.slice(word.from, to)] });
  return faultAt({ from: word.from, to }, "unexpected-character", "{0} is an unknown word", ...remedies);
}

function isReadable(context: Context, { meaning: { kind } }: Word): boolean {
  return kind === "magnitude" ? readsMagnitudes(context) : kind !== "unknown" && !CAUSES[kind];
}

/** What the words of a text say of the format's own unit or currency. */
interface OwnNames {
  readonly hasOwnUnit: boolean;
  /** The word that names the format's currency. */
  readonly ownCurrency: Word | undefined;
}

function isMinorUnit({ text, format }: Context, { from, meaning, currencies }: Word): boolean {
  const isOrdinary =
    meaning.kind === "currency"
      ? currencies.every(({ isCommonWord }) => isCommonWord)
      : /^(?:unknown|other-unit)$/.test(meaning.kind);
  if (!format.currency || !isOrdinary) return false;
  const word = `${caseless(/^[\p{L}\p{M}]*/u.exec(text.slice(from, from + MAX_MINOR_UNIT_LENGTH))![0])}-`;
  return spellingsFor(MINOR_UNIT_STEMS, format.currency.code).some((stem) => word.startsWith(caseless(stem)));
}

/** Whether a word that is also a currency's is an ordinary one here: "$5 per pound", "$5 won", but not "$5 Canadian". */
function isOrdinaryWord(
  { text: whole }: Context,
  { text, from, isExact, currencies }: Word,
  isApart: boolean,
  own?: Word,
): boolean {
  const isInSmallLetters = text === caseless(text) && /^[\p{L}.]+$/u.test(text);
  if (isInSmallLetters && /(?:\bper |\/ ?)$/.test(whole.slice(Math.max(0, from - 5), from))) return true;
  const fitsOwnWord = currencies.some(({ currency }) => own?.currencies.some((other) => other.currency === currency));
  const isCode = currencies.some(({ currency }) => currency === text.toUpperCase());
  return (
    !!own &&
    isInSmallLetters &&
    !fitsOwnWord &&
    !isCode &&
    (isApart || !isExact || currencies.every(({ isCommonWord }) => isCommonWord))
  );
}

/** The word's meaning, as far as it can be told from its looks and its neighbours. */
function withLikelyMeaning(context: Context, word: Word, number: Span, { ownCurrency }: OwnNames): Word {
  const { text: whole } = context;
  const { text, from, to } = word;
  const as = (kind: Word["meaning"]["kind"]): Word => ({ ...word, meaning: { ...word.meaning, kind } });
  if (!ownCurrency && isMinorUnit(context, word)) return as("subunit");
  if (word.meaning.kind !== "unknown") return word;
  if (LARGE_NUMBER_WORD.test(caseless(text))) return as("other-magnitude");
  const isInWord = text === "-" || KANA.test(whole[from - 1] ?? "");
  // A letter that touches the digits may be a mistyped digit, half an exponent, or the "x" of "0xFF".
  const isDigitLike =
    (from === number.to || to === number.from) &&
    (/^(?:[OoIl]+|[eE])$/.test(text) || (/^x[a-f]+$/i.test(text) && whole[from - 1] === "0"));
  return (NUMERIC.test(text) && !isInWord) || isDigitLike ? as("operator") : word;
}

export interface Sorted {
  readonly kept: readonly Word[];
  readonly dropped: readonly Word[];
}

/** `isApart` says that a dropped word stands between this one and the number. */
function mayDrop(context: Context, word: Word, isApart: boolean, { hasOwnUnit, ownCurrency }: OwnNames): boolean {
  const { format } = context;
  const { text, meaning, isExact, side } = word;
  const isLetter = text.replace(".", "").length === 1 && hasLetter(text);
  const isDoubtful = isLetter || (!isExact && text.length <= SHORT_WORD);
  switch (meaning.kind) {
    case "unknown":
      // In the place of the unit, any word may be another unit.
      return !format.unit || hasOwnUnit || isApart || side === "before" || !hasLetter(text);
    case "other-unit":
      return !format.unit || hasOwnUnit || (isApart && (isDoubtful || side === "before"));
    case "currency": {
      const isCommonWord = word.currencies.every((each) => each.isCommonWord);
      if (!format.currency) return isApart || isDoubtful !== isLetter || isCommonWord;
      if (meaning.currency !== format.currency.code && isOrdinaryWord(context, word, isApart, ownCurrency)) return true;
      return isApart && (isDoubtful || isCommonWord);
    }
    case "subunit":
      return !format.currency || (isApart && isDoubtful);
    case "scale":
      // Without a unit of its own, a parser takes the number of "20% off" as it takes that of "20 km".
      return format.currency ? isApart && !!ownCurrency : !format.unit || (isApart && hasOwnUnit);
    case "unit":
      return isApart && side === "before";
    case "magnitude":
    case "other-magnitude":
    case "debit":
    case "credit":
      return isApart && isLetter;
    default:
      return false;
  }
}

/** A fault of a word that loose mode reads, but that may mean something else among other words. */
function doubtOf({ text: whole, format }: Context, word: Word, isApart: boolean): Fault | undefined {
  const { kind } = word.meaning;
  if (isApart && (kind === "magnitude" || kind === "unit"))
    return faultAt(word, "ambiguous", "{0} stands apart from the number");
  // Meters per month are still meters, where meters per second are a speed.
  return kind === "unit" && !isShare(format.unit) && COMPOUND_UNIT.test(whole.slice(word.to, word.to + 16))
    ? faultAt({ from: word.from, to: whole.length }, "unexpected-character", CAUSES["other-unit"]!)
    : undefined;
}

export function sortWords(context: Context, words: readonly Word[], number: Span, isClock = false): Sorted | Fault {
  const isLoose = context.options.mode === "loose";
  const ownNames: OwnNames = {
    hasOwnUnit: isClock || words.some(({ meaning }) => meaning.kind === "unit"),
    ownCurrency: words.find(
      ({ meaning }) => meaning.currency && meaning.currency === context.format.currency?.code && !meaning.isCommonWord,
    ),
  };
  const [kept, dropped, faults]: [Word[], Word[], Fault[]] = [[], [], []];
  const before = words.filter(({ side }) => side === "before");
  // Each side is walked from the number outward.
  for (const side of [before.reverse(), words.slice(before.length)]) {
    let isApart = false;
    let refused: Word | undefined;
    for (const each of side) {
      const word = withLikelyMeaning(context, each, number, ownNames);
      if (isLoose && mayDrop(context, word, isApart, ownNames)) {
        dropped.push(word);
        isApart ||= hasLetter(word.text);
      } else if (word.isAmbiguous) faults.push(faultAt(word, "ambiguous", "{0} has two meanings here"));
      else if (!isReadable(context, word)) refused = refused && refused.from < word.from ? refused : word;
      else {
        kept.push(word);
        const doubt = isLoose && doubtOf(context, word, isApart);
        if (doubt) faults.push(doubt);
      }
    }
    if (refused) faults.push(unreadWordFault(context, refused));
  }
  // Among other words, a lone "m" is a meter as likely as a million.
  const guess =
    dropped.some(({ text }) => isWordLetter(text[0])) &&
    kept.find(
      ({ meaning, isExact, text, from }) =>
        meaning.kind === "magnitude" && !isExact && /^[mt]+$/.test(text) && context.text[from - 1] === " ",
    );
  if (guess) faults.push(faultAt(guess, "ambiguous", "{0} may be a magnitude or a unit"));
  const byPlace = (a: Span, b: Span): number => a.from - b.from;
  return faults.sort(byPlace)[0] ?? { kept: kept.sort(byPlace), dropped: dropped.sort(byPlace) };
}
