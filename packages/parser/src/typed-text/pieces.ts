// Reads a mixed unit as people type it: "4h30m", "1 hr and 5 sec", "5'6", "1:30:00".
import { isBelow, isZero } from "@digitsmith/base";
import { BREAK, caseless } from "../folding";
import { ratioOfNumber } from "../fractions";
import { type Fault, type Reading, faultAt, isFault } from "../outcome";
import { totalOf } from "../own-text/list";
import type { Context, Word } from "./context";
import type { Numeral } from "./numeral";
import { digitsIn } from "./terms";

/** The piece of a last number that has no unit, as in "1h30": the next smaller one, if the number can only be that. */
function pieceAfter(
  { formats }: Context,
  previous: Reading,
  amount: Omit<Reading, "source">,
  { runs }: Numeral,
): number {
  const above = formats[previous.source]!.pieceSize!;
  const sizes = formats.map(({ pieceSize }) => (pieceSize! < above ? pieceSize! : 0n));
  const size = sizes.reduce((a, b) => (a > b ? a : b));
  if (!size || previous.hasDecimal || !isBelow(ratioOfNumber(amount), [above, size])) return -1;
  // "1m80" is plain, but "1m8" may be 8 centimeters or 80.
  const zeros = /^1(0+)$/.exec(String(above / size))?.[1];
  return zeros && zeros.length !== runs[0]!.length ? -1 : sizes.indexOf(size);
}

/** `words` have their meanings for the side on which this text names its units. */
export function totalOfPieces(context: Context, numerals: readonly Numeral[], words: readonly Word[]): Reading | Fault {
  const { text, formats, own } = context;
  const units = words.filter(({ meaning }) => meaning.kind === "unit");
  const amounts: Reading[] = [];
  const used = new Set<Word | undefined>();
  for (const [index, numeral] of numerals.entries()) {
    const digits = digitsIn(context, numeral);
    if (isFault(digits)) return digits;
    const [from, to] = [numerals[index - 1]?.to ?? 0, numerals[index + 1]?.from ?? text.length];
    const unit = numeral.fields
      ? undefined
      : units.find((word) => !used.has(word) && word.from >= from && word.to <= to);
    used.add(unit);
    const amount = { ...digits, hasCurrency: false };
    const previous = amounts[index - 1];
    const bare = previous
      ? to === text.length
        ? pieceAfter(context, previous, amount, numeral)
        : -1
      : isZero(digits.shown) && to === text.length
        ? 0
        : -1;
    const source = numeral.fields ? formats.length - 1 : (unit?.meaning.source ?? bare);
    if (unit?.isAmbiguous) return faultAt(unit, "ambiguous", "{0} has two meanings here");
    if (source < 0) return faultAt(numeral, "missing-affix", "{0} has none of the format's units");
    // A comma between two amounts must not be taken for a decimal mark.
    if (amounts.some((each) => each.source === source) || (previous && !numeral.runs[0] && numeral.marks.length))
      return faultAt(numeral, "unexpected-character", "a second number follows in {0}");
    amounts.push({ ...amount, source });
  }
  const [start, end] = [numerals[0]!.from, numerals[numerals.length - 1]!.to];
  // Drawings have a hyphen between feet and inches.
  const joiners = /\d'-\d/.test(text) ? ["-"] : own.listWords;
  const stray = words.find(
    (word) => word.from > start && word.to <= end && !used.has(word) && !joiners.includes(caseless(word.text)),
  );
  if (stray) return faultAt(stray, "unexpected-character", "{0} is none of the format's units");
  if (text.slice(start, end).includes(BREAK))
    return faultAt({ from: start, to: end }, "unexpected-character", "a tab or a line break parts two numbers in {0}");
  return totalOf(formats, amounts);
}
