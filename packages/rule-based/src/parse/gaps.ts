// Spaces and hyphens are free in a number's words, but they must not join two numbers into one: "I-V" is no 4.
import { BREAK, GAP, bareSpelling } from "./spelling";
import { type Source, candidatesFor, parsingBudget } from "./values";

/** A dash with a space before it is no hyphen. */
const DASH = /\s[\u2010-\u2015\u2212-]/;
const HYPHEN = /[\u2010-\u2015\u2212-]/;

interface Gap {
  readonly text: string;
  readonly index: number;
  /** How many characters of the spelling come before it, and after it. */
  readonly before: number;
  readonly after: number;
}

function gapsIn(text: string): Gap[] {
  const { length } = bareSpelling(text.replace(GAP, ""));
  let [before, start] = [0, 0];
  return [...text.matchAll(GAP)].flatMap(({ 0: gap, index }) => {
    before += bareSpelling(text.slice(start, index)).length;
    start = index + gap.length;
    return before && before < length ? { text: gap, index, before, after: length - before } : [];
  });
}

/** The gaps that the rules do not have. Between a language's words, a mere space is never suspect. */
function suspectGaps(text: string, output: string, isWords: boolean): Gap[] {
  const written = gapsIn(output);
  // A speaker's words may differ from the rules' at one end, so places are counted from both.
  const [fromStart, fromEnd] = [new Set(written.map((gap) => gap.before)), new Set(written.map((gap) => gap.after))];
  return gapsIn(text).filter(({ text: gap, index, before, after }) => {
    if (BREAK.test(gap) || DASH.test(gap)) return !output.includes(gap);
    if (fromStart.has(before) || fromEnd.has(after)) return false;
    const groupsDigits = /^\p{Nd}\s\p{Nd}/u.test(text.slice(index - 1, index + 2));
    return HYPHEN.test(gap) || (!isWords && /\s/.test(gap) && !groupsDigits);
  });
}

/** The text before and after a gap, with the index of the latter. */
export type Halves = readonly [first: string, second: string, index: number];

/** The two numbers that a text may be, if it is the `output` of one only because a gap was ignored. */
export function twoNumbersIn(text: string, output: string, source: Source): Halves | undefined {
  if (text === output) return undefined;
  const budget = parsingBudget();
  const isNumber = (half: string): boolean => candidatesFor(half, source, budget).length > 0;
  for (const { text: gap, index } of suspectGaps(text, output, source.isWords)) {
    const [first, second] = [text.slice(0, index), text.slice(index + gap.length)];
    if (isNumber(first) && isNumber(second)) return [first.trim(), second.trim(), index + gap.length];
  }
  return undefined;
}
