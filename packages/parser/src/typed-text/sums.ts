// Puts numerals and magnitudes together: "1.5 million", "2 lakh crore", "1億2千万".
import { type Decimal, decimalOf, magnitudeOf, shifted } from "@digitsmith/base";
import { type Fault, type Span, type WrittenNumber, faultAt } from "../outcome";
import type { Word } from "./context";
import { isWordLetter } from "./lexicon";

export type Term = (WrittenNumber & Span) | Word;

interface Summand {
  readonly value: Decimal;
  /** The power of its magnitude, which all that follows must stay below. */
  readonly exponent: number;
}

/** No sum that a person writes has a longer term, and the limit keeps the arithmetic short. */
const MAX_TERM_DIGITS = 40;
/** With fewer digits, the end of "1万25" may be 25 or, as it is spoken, 2500. */
const MIN_TAIL_DIGITS = 3;

const isWord = (term: Term): term is Word => "meaning" in term;

function total(summands: readonly Summand[]): Decimal {
  const least = Math.min(...summands.map(({ value }) => value.exponent));
  const units = summands.map(({ value }) => BigInt(`0${value.digits}${"0".repeat(value.exponent - least)}`));
  return decimalOf(false, String(units.reduce((sum, each) => sum + each)), least);
}

/** The terms are in the text's order, with at least one numeral. */
export function sumOf(terms: readonly Term[]): WrittenNumber | Fault {
  const numerals = terms.filter((term): term is WrittenNumber & Span => !isWord(term));
  const words = terms.filter(isWord);
  const first = numerals[0]!;
  if (terms.length <= 2 && numerals.length === 1) {
    const exponent = words[0]?.meaning.exponent ?? 0;
    return { ...first, shown: shifted(first.shown, exponent), places: first.places - exponent };
  }

  const whole = { from: terms[0]!.from, to: terms[terms.length - 1]!.to };
  const notOneNumber = faultAt(whole, "ambiguous", "the parts of {0} do not add up to one number");
  // "1k5" and "1m80" are not sums.
  const hasInitial = words.some(({ text }) => text.length === 1 && isWordLetter(text));
  const isLong = numerals.some(
    ({ shown, divisor }) => divisor ?? shown.digits.length + Math.abs(shown.exponent) > MAX_TERM_DIGITS,
  );
  if (hasInitial || isLong || terms[0] !== first) return notOneNumber;

  const summands: Summand[] = [];
  let places = 0;
  for (const [index, term] of terms.entries()) {
    const previous = terms[index - 1];
    if (!isWord(term)) {
      if (previous && (!isWord(previous) || numerals[numerals.indexOf(term) - 1]!.hasDecimal)) return notOneNumber;
      summands.push({ value: term.shown, exponent: 0 });
      ({ places } = term);
    } else {
      // A magnitude multiplies all the smaller ones before it.
      const exponent = term.meaning.exponent!;
      const smaller = summands.splice(summands.filter((summand) => summand.exponent >= exponent).length);
      if (!smaller.length) return notOneNumber;
      summands.push({
        value: shifted(total(smaller), exponent),
        exponent: exponent + smaller[smaller.length - 1]!.exponent,
      });
      places -= exponent;
    }
    const [above, last] = summands.slice(-2);
    if (last && magnitudeOf(last.value) >= above!.exponent) return notOneNumber;
  }

  const tail = terms[terms.length - 1]!;
  if (!isWord(tail)) {
    const { text, meaning } = words[words.length - 1]!;
    const written = tail.to - tail.from;
    const isFull = written >= meaning.exponent! || (written >= MIN_TAIL_DIGITS && !isWordLetter(text[0]));
    if (!isFull) return faultAt(tail, "ambiguous", "{0} may be units, or a fraction of the magnitude before it");
  }
  return { shown: total(summands), places, hasDecimal: numerals.some(({ hasDecimal }) => hasDecimal) };
}
