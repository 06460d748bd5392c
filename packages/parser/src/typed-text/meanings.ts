// Chooses among the meanings of a phrase, by its side, its letter case and the formatter.
import { sectionIfPresent, sectionOf } from "@digitsmith/locale-data/internal";
import { caseless } from "../folding";
import { unlessRefused } from "../refusal";
import { type Context, type Word, readsMagnitudes } from "./context";
import { type Candidate, type Meaning, RANK, type Side, keyOf, lookUp, squeezed } from "./lexicon";
import { unitLexicon } from "./locale-words";
import { withSmallLiter } from "./own-words";
import type { Token } from "./tokens";

const UNKNOWN: Meaning = { kind: "unknown", rank: RANK.everyday };
const OTHER_UNIT: Meaning = { kind: "other-unit", rank: RANK.otherUnit };
/** What is added to the rank of a phrase in another case, and to that of a meaning that cannot be read. */
const OTHER_CASE = 4;
const UNREADABLE = 8;
/** Of the meanings that cannot be read, the first here explains a refusal best. */
const UNREADABLE_KINDS = [
  "magnitude",
  "other-magnitude",
  "debit",
  "credit",
  "scale",
  "operator",
  "subunit",
  "currency",
  "other-unit",
];
const MAX_SYMBOL_LENGTH = 4;

const hasMixedCase = (text: string): boolean => text !== text.toLowerCase() && text !== text.toUpperCase();

/**
 * Whether a writer may mean another unit by its symbol, rather than `unit` in the wrong case. Text is often all in one
 * case, so "5 G" is grams and no acceleration. But "5 cal" is not "5 Cal", since both are energies.
 */
function isRival(localeId: string, unit: string, other: Meaning, symbol: string): boolean {
  if (other.rank !== RANK.otherUnit) return false;
  if (!other.unit || hasMixedCase(symbol)) return true;
  const data = sectionIfPresent(localeId, "units") ?? sectionOf("und", "units");
  return !!unlessRefused(() => data.catalog.conversion(data, other.unit!, unit.split("-per-")[0]!));
}

/** Whether a unit's symbol in another letter case is that of another unit: "MW" for "mW", or "Mb/s" for "MB/s". */
function namesOtherUnit({ format, formats }: Context, text: string, { phrase, meaning }: Candidate): boolean {
  // There is no prefix "K", so it can only be "k".
  const [typed = "", own = ""] = [text, phrase].map((each) =>
    withSmallLiter(squeezed(each))
      .split("/")[0]!
      .replace(/^K(?=[^i])/, "k"),
  );
  if (typed === own || own.length > MAX_SYMBOL_LENGTH) return false;
  const isMixed = hasMixedCase(typed);
  const { unit = "" } = formats[meaning.source!]!;
  // These prefixes have the same letter as another.
  const hasTwinPrefix = /^(?:milli|mega|pico|peta|zepto|zetta|yocto|yotta|ronto|ronna|quecto|quetta)/.test(unit);
  return (
    (hasTwinPrefix && typed[0] !== own[0] && (isMixed || typed.slice(1) === own.slice(1))) ||
    (isMixed && /b$/i.test(own) && typed.slice(-1) !== own.slice(-1)) ||
    lookUp([unitLexicon(format.localeId)], typed).some(
      ({ isExact, meaning: other }) =>
        isExact && other.unit !== unit.split("-per-")[0] && isRival(format.localeId, unit, other, typed),
    )
  );
}

/** Of a phrase's meanings, the one with the lowest number holds. */
function priorityOf(context: Context, { meaning, isExact, phrase }: Candidate): number {
  const { kind, rank, currency } = meaning;
  const { format } = context;
  const isReadable =
    kind === "magnitude"
      ? readsMagnitudes(context)
      : kind === "currency"
        ? currency === format.currency?.code
        : !UNREADABLE_KINDS.includes(kind);
  if (isReadable) return (kind === "currency" ? Math.min(rank, RANK.cldr) : rank) + (isExact ? 0 : OTHER_CASE);
  // These hold against a reading that needs another case: "CR" is not "Cr".
  if (isExact && kind === "other-unit" && format.unit && isRival(format.localeId, format.unit, meaning, phrase))
    return RANK.otherUnit;
  if (isExact && !format.unit && (kind === "debit" || kind === "credit")) return OTHER_CASE - 0.5;
  const isHarmless = kind === "subunit" && !format.currency;
  return UNREADABLE + (isHarmless ? UNREADABLE_KINDS.length : UNREADABLE_KINDS.indexOf(kind));
}

const isSame = (a: Meaning, b: Meaning): boolean =>
  a.kind === b.kind && a.exponent === b.exponent && a.source === b.source;

/** `keys` are those of all the text's phrases. */
function wordOf(context: Context, token: Token, side: Side, keys: ReadonlySet<string>): Word {
  const { from, to } = token;
  const text = context.text.slice(from, to);
  const candidates = token.candidates.flatMap((candidate): Candidate | [] => {
    const { meaning, isExact } = candidate;
    const isMisplaced = (meaning.side && meaning.side !== side) || (meaning.partner && !keys.has(meaning.partner));
    // Among SI's prefixes, another case is another prefix. There is no "K", so that can only be "k".
    const isPrefix = context.own.hasSiPrefixes && meaning.kind === "magnitude" && text.length === 1 && text !== "K";
    const isMiscased = !isExact && (isPrefix || context.options.caseSensitive);
    if (meaning.kind === "magnitude" && (isMisplaced || isMiscased))
      return { ...candidate, meaning: { ...meaning, kind: "other-magnitude" } };
    if (isMisplaced || (isMiscased && priorityOf(context, candidate) < UNREADABLE)) return [];
    const isOtherUnit = meaning.kind === "unit" && !isExact && namesOtherUnit(context, text, candidate);
    return isOtherUnit ? { ...candidate, meaning: OTHER_UNIT, isExact: true } : candidate;
  });
  const priorities = candidates.map((candidate) => priorityOf(context, candidate));
  const least = Math.min(...priorities);
  const best = candidates.filter((_, index) => priorities[index] === least);
  const { meaning = UNKNOWN, isExact = true } = best.find((candidate) => candidate.isExact) ?? best[0] ?? {};

  // "5M" is not plainly five meters, nor "5K" five kyats.
  const touchesDigit = /\d/.test(context.text[from - 1] ?? "");
  const magnitudes = candidates.filter((other) => other.meaning.kind === "magnitude");
  const isUsualCapital =
    text !== caseless(text) && magnitudes.some((other) => other.isExact && other.meaning.rank <= RANK.cldr);
  const mayBeMagnitude =
    text.length === 1 &&
    (meaning.kind === "currency"
      ? least < UNREADABLE && (isUsualCapital || (!isExact && magnitudes.length > 0))
      : meaning.kind === "unit" && !isExact && touchesDigit && isUsualCapital);
  const mayBeUnit =
    meaning.kind === "magnitude" &&
    least === RANK.everyday &&
    candidates.some((other) => other.meaning.kind === "unit");
  return {
    from,
    to,
    text,
    side,
    meaning,
    isExact,
    currencies: candidates.map((each) => each.meaning).filter(({ kind }) => kind === "currency"),
    isAmbiguous:
      mayBeMagnitude || mayBeUnit || (least < UNREADABLE && best.some((other) => !isSame(other.meaning, meaning))),
  };
}

/** The tokens that are not numerals. `start` is where the number begins. */
export function wordsOf(context: Context, tokens: readonly Token[], start: number): Word[] {
  const keys = new Set(tokens.flatMap(({ candidates: [first] }) => (first ? keyOf(first.phrase) : [])));
  return tokens
    .filter(({ numeral }) => !numeral)
    .map((token) => wordOf(context, token, token.from < start ? "before" : "after", keys));
}
