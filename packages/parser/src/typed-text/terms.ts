// Turns a text's numerals into the terms of one number, or finds that they are two numbers.
import { decimalOf, magnitudeOf } from "@digitsmith/base";
import { BREAK } from "../folding";
import { withFields, withFraction } from "../fractions";
import { type Fault, type Span, type WrittenNumber, faultAt, isFault } from "../outcome";
import type { Context, Word } from "./context";
import { takesPeriod } from "./lexicon";
import { digitsOf } from "./marks";
import type { Numeral } from "./numeral";
import type { Term } from "./sums";

/** People put a dot after a symbol as they do after "Rs.". Only those who write "$.50" mean a fraction by it. */
const symbolTakesPeriod = ({ syntax }: Context, symbol: string): boolean =>
  /\p{Sc}/u.test(symbol) && (!"$£€".includes(symbol) || syntax.decimal !== "." || syntax.lacksCents);

export function digitsIn(context: Context, numeral: Numeral): (WrittenNumber & Span) | Fault {
  const { text, syntax, options } = context;
  let { runs, marks } = numeral;
  const [first] = marks;
  const [beforeThat, before = ""] = [text[numeral.from - 2], text[numeral.from - 1]];
  // The second period of "Rs..50" is a decimal point, but the last of "Total...50" is not.
  const isPunctuation = /[.,]/.test(before) && !takesPeriod(beforeThat);
  const mayEndWord =
    first?.text === "."
      ? takesPeriod(before) || symbolTakesPeriod(context, before)
      : takesPeriod(before) && options.mode === "loose";
  if (first && !runs[0] && (isPunctuation || mayEndWord)) {
    // A fraction has no more marks.
    if (marks.length === 1) return faultAt(first, "ambiguous", "{0} may end the word before it or be a decimal mark");
    [runs, marks] = [runs.slice(1), marks.slice(1)];
  }
  const digits = digitsOf({ ...numeral, runs, marks }, syntax, options);
  if (isFault(digits)) return digits;
  const { from, to, fraction, fields } = numeral;
  if (fields && !syntax.fieldCounts.includes(fields.length + 1))
    return faultAt(numeral, "ambiguous", "it is not clear which units the fields of {0} are in");
  if (fields && magnitudeOf(digits.shown) > 1)
    return faultAt(numeral, "misplaced-group", "the last field of {0} is too large");
  const number = fraction ? withFraction(runs[0] || marks.length ? digits : undefined, fraction) : digits;
  if (!number) return faultAt(numeral, "unexpected-character", "{0} is not a whole number with a fraction below one");
  return { from, to, ...(fields ? withFields(fields, number) : number) };
}

/** The amount of "19€99", where the currency stands in the place of the decimal mark. */
function amountAround(
  context: Context,
  [whole, cents]: readonly Numeral[],
  symbol: Word,
): (WrittenNumber & Span) | undefined {
  const { text, syntax, options } = context;
  const gaps = text.slice(whole!.to, symbol.from) + text.slice(symbol.to, cents!.from);
  const isJoined = !gaps || (gaps === "  " && symbol.text === "€" && syntax.decimal === "," && text[symbol.to] === " ");
  const fraction = text.slice(cents!.from, cents!.to);
  if (!isJoined || !/^\d+$/.test(fraction) || fraction.length !== (syntax.currencyDigits || 2)) return undefined;
  const digits = digitsOf({ ...whole!, isWhole: true }, syntax, options);
  if (isFault(digits) || whole!.isWhole || whole!.fraction || whole!.exponent !== undefined) return undefined;
  const places = fraction.length;
  const shown = decimalOf(false, whole!.runs.join("") + fraction, -places);
  return { from: whole!.from, to: cents!.to, shown, places, hasDecimal: true };
}

function secondNumberFault({ text }: Context, first: Numeral, second: Numeral): Fault {
  const parting = text.slice(first.to, second.from);
  const span = { from: first.to + parting.length - parting.replace(/^ +/, "").length, to: second.to };
  const cause = parting.includes(BREAK)
    ? "a tab or a line break parts two numbers at {0}"
    : "a second number follows in {0}";
  return faultAt(span, "unexpected-character", cause, { caseSensitive: false });
}

/** The numerals' values, if all that stands between them makes them one number. `inner` are the words there. */
export function termsOf(context: Context, numerals: readonly Numeral[], inner: readonly Word[]): Term[] | Fault {
  const [first, second] = numerals as [Numeral, Numeral?];
  const isAmount = numerals.length === 2 && inner.length === 1 && inner[0]!.meaning.kind === "currency";
  const amount = isAmount && amountAround(context, numerals, inner[0]!);
  if (amount) return [amount];
  const isSum =
    second &&
    inner[0] &&
    inner[0].from < second.from &&
    inner.every(({ meaning }) => meaning.kind === "magnitude") &&
    !context.text.slice(first.from, numerals[numerals.length - 1]!.to).includes(BREAK);
  const terms = (isSum ? numerals : [first]).map((numeral) => digitsIn(context, numeral));
  return terms.find(isFault) ?? (second && !isSum ? secondNumberFault(context, first, second) : (terms as Term[]));
}
