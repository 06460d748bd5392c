// Reads a text as people and other programs write it. Each stage refuses what has two meanings.
import { decimalOf, withSign } from "@digitsmith/base";
import { BREAK } from "../folding";
import { type Fault, type Reading, type Span, faultAt, isFault } from "../outcome";
import type { Context, Word } from "./context";
import { MAX_CURRENCY_WORDS, currenciesOf, currencyFault } from "./currencies";
import { RANK, keyOf, takesPeriod } from "./lexicon";
import { type Digits, digitsOf } from "./marks";
import { wordsOf } from "./meanings";
import type { Numeral } from "./numeral";
import { type Surroundings, isNegative, standsApart } from "./signs";
import { sortWords } from "./strays";
import { type Term, secondNumber, sumOf } from "./sums";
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

function digitsIn({ text, syntax, options }: Context, numeral: Numeral): (Digits & Span) | Fault {
  let { runs, marks } = numeral;
  const [first] = marks;
  const [beforeThat, before = ""] = [text[numeral.from - 2], text[numeral.from - 1]];
  // The second period of "Rs..50" is a decimal point, but the last of "Total...50" is not.
  const isPunctuation = /[.,]/.test(before) && !takesPeriod(beforeThat);
  const mayEndWord = takesPeriod(before) && (first?.text === "." || options.mode === "loose");
  if (first && !runs[0] && (isPunctuation || mayEndWord)) {
    // A fraction has no more marks.
    if (marks.length === 1) return faultAt(first, "ambiguous", "{0} may end the word before it or be a decimal mark");
    [runs, marks] = [runs.slice(1), marks.slice(1)];
  }
  const digits = digitsOf({ ...numeral, runs, marks }, syntax, options);
  return { from: numeral.from, to: numeral.to, ...digits };
}

/** The amount of "19€99", where the currency stands in the place of the decimal mark. */
function amountAround(context: Context, [whole, cents]: readonly Numeral[], symbol: Word): (Digits & Span) | undefined {
  const { text, syntax, options } = context;
  const gaps = text.slice(whole!.to, symbol.from) + text.slice(symbol.to, cents!.from);
  const isJoined = !gaps || (gaps === "  " && symbol.text === "€" && syntax.decimal === "," && text[symbol.to] === " ");
  const fraction = text.slice(cents!.from, cents!.to);
  if (!isJoined || !/^\d+$/.test(fraction) || fraction.length !== (syntax.currencyDigits || 2)) return undefined;
  const digits = digitsOf({ ...whole!, isWhole: true }, syntax, options);
  if (isFault(digits) || whole!.isWhole || whole!.exponent !== undefined) return undefined;
  const places = fraction.length;
  const shown = decimalOf(false, whole!.runs.join("") + fraction, -places);
  return { from: whole!.from, to: cents!.to, shown, places, hasDecimal: true };
}

/** The numerals' values, if all that stands between them makes them one number. */
function termsOf(context: Context, numerals: readonly Numeral[], inner: readonly Word[]): Term[] | Fault {
  const [first, second] = numerals as [Numeral, Numeral?];
  const isAmount = numerals.length === 2 && inner.length === 1 && inner[0]!.meaning.kind === "currency";
  const amount = isAmount && amountAround(context, numerals, inner[0]!);
  if (amount) return [amount];
  const terms: Term[] = [];
  for (const numeral of numerals) {
    const digits = digitsIn(context, numeral);
    if (isFault(digits)) return digits;
    terms.push(digits);
  }
  if (!second) return terms;
  const isSum =
    inner[0] &&
    inner[0].from < second.from &&
    inner.every(({ meaning }) => meaning.kind === "magnitude") &&
    !context.text.slice(first.from, numerals[numerals.length - 1]!.to).includes(BREAK);
  if (isSum) return terms;
  const from = Math.min(inner[0]?.from ?? Infinity, second.from);
  const fault = secondNumber({ from, to: second.to });
  return { ...fault, cures: [{ exponent: true }, { caseSensitive: false }] };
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

/** The phrase that says a number where there are no digits, such as "∞" or "mille", with only that meaning. */
function sayingToken(tokens: readonly Token[]): Token | undefined {
  for (const token of tokens) {
    const candidates = token.candidates.filter(({ meaning }) => meaning.says);
    if (candidates.length) return { ...token, candidates };
  }
  return undefined;
}

export function readTyped(context: Context): Reading | Fault {
  const { format, options, own } = context;
  const tokens = tokensOf(context);
  const numerals = tokens.flatMap(({ numeral }) => numeral ?? []);
  const saying = numerals.length ? undefined : sayingToken(tokens);
  const first = numerals[0] ?? saying;
  const number = first && { from: first.from, to: (numerals[numerals.length - 1] ?? first).to };
  const all = wordsOf(
    context,
    saying ? tokens.map((token) => (token.from === saying.from ? saying : token)) : tokens,
    number?.from ?? 0,
  );
  const said = all.find(({ from }) => from === saying?.from);
  if (!number || (said && !said.meaning.says))
    return textFault(context) ?? faultAt({ from: 0, to: 0 }, "no-digits", "");

  const inner = all.filter(({ from, to }) => from > number.from && to <= number.to);
  const says = said?.meaning.says;
  const terms = says ? [{ ...number, shown: says, places: 0, hasDecimal: false }] : termsOf(context, numerals, inner);
  if (isFault(terms)) return textFault(context) ?? terms;
  // Without digits there is no telling a number from a word: "nan" is in "nan bread".
  const rules = said ? { ...context, options: { ...options, mode: "lenient" as const } } : context;
  const sorted = sortWords(
    rules,
    all.filter(({ meaning }) => meaning.kind !== "value" || meaning !== said?.meaning),
    number,
  );
  if (isFault(sorted)) return textFault(context) ?? sorted;
  const { kept, dropped } = sorted;
  const ofKind = (kind: Word["meaning"]["kind"]): Word[] => kept.filter(({ meaning }) => meaning.kind === kind);
  const [currencies, magnitudes] = [ofKind("currency"), ofKind("magnitude")];
  const dropsCurrency = options.mode === "loose" && !format.currency;
  const fault =
    (dropped.length ? textFault(context) : undefined) ??
    (dropsCurrency ? undefined : currencyFault(context, currencies)) ??
    repeatFault(kept);
  if (fault) return fault;

  const digits = sumOf([...terms, ...magnitudes].sort((a, b) => a.from - b.from));
  if (isFault(digits)) return digits;
  const around: Surroundings = { kept, dropped, number, numeral: numerals[0], hasDecimal: digits.hasDecimal };
  const apart = magnitudes.find((word) => standsApart(context, word, around));
  if (apart) return faultAt(apart, "ambiguous", "{0} stands apart from the number");
  const negative = isNegative(context, around);
  if (typeof negative !== "boolean") return negative;
  return {
    shown: withSign(digits.shown, negative && digits.shown.kind !== "nan"),
    places: digits.places,
    hasDecimal: digits.hasDecimal,
    source: ofKind("unit")[0]?.meaning.source ?? 0,
    hasCurrency: currencies.length > 0 && !dropsCurrency,
    lacksAffix:
      own.hasAffix && !kept.some(({ meaning }) => meaning.rank === RANK.written && meaning.kind !== "magnitude"),
  };
}

/** The currencies that the text may name. */
export function currenciesNamedIn(context: Context): string[] {
  const tokens = tokensOf(context);
  const start = tokens.find(({ numeral }) => numeral)?.from ?? 0;
  const words = wordsOf(context, tokens, start).filter(({ currencies }) => currencies.length);
  // Among other words, those nearest to the digits are the amount's.
  const distance = ({ from, to }: Word): number => (to <= start ? start - to : from - start);
  const firm = words.filter(
    ({ meaning, currencies }) => meaning.kind === "currency" && currencies.some((each) => !each.isVague),
  );
  const nearest = (firm.length ? words.filter(({ meaning }) => meaning.kind === "currency") : words)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MAX_CURRENCY_WORDS);
  const own = context.format.currency?.code;
  const together = currenciesOf(nearest, own);
  return together.length ? together : [...new Set(nearest.flatMap((word) => currenciesOf([word], own)))];
}
