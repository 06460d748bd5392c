// The values that a text may mean: as the rules write it, or else as people say it.
import { type Decimal, nonFinite, plainText } from "@digitsmith/base";
import { Budget } from "../budget";
import { hasFraction } from "../number-parts";
import type { RuleLocale } from "../rule-locale";
import type { RuleSet, RuleSets } from "../rules/model";
import { tryWrite } from "../write/writer";
import { Chart } from "./chart";
import { WRITTEN_GRAMMAR } from "./grammar";
import { bareSpelling, spellingOfText, withoutAccents } from "./spelling";
import { CARDINAL_SET, repeatsAnd, spokenGrammarOf } from "./spoken-grammar";

const WORK = 2_000_000;
/** For respelling a text and writing its readings again. */
const CHARACTER_WORK = 20;

export const parsingBudget = (): Budget => new Budget(WORK);

export interface Source {
  readonly set: RuleSet;
  /** All the sets of its rule text. */
  readonly sets: RuleSets;
  readonly locale: RuleLocale;
  /** Whether the rules write a language's words, which people also say in other ways, or symbols. */
  readonly isWords: boolean;
}

export interface Candidate {
  readonly value: Decimal;
  /** How the rules write it. */
  readonly output: string;
}

/** A set of cardinals also reads the other genders and cases. */
export function setsToRead({ set: own, sets }: Source): RuleSet[] {
  const isOtherCardinal = (set: RuleSet): boolean => set !== own && set.isParsed && CARDINAL_SET.test(set.name);
  return CARDINAL_SET.test(own.name) ? [own, ...[...sets.values()].filter(isOtherCardinal)] : [own];
}

/** Digits may be grouped or padded in any way that their pattern's reader accepts. */
function withBareFigures(spelling: string, { digits }: RuleLocale, hasFraction: boolean): string {
  const inAscii = spelling.replace(/\p{Nd}/gu, (digit) =>
    digits.includes(digit) ? String(digits.indexOf(digit)) : digit,
  );
  return inAscii.replace(/\d(?:[^\p{L}\d]{0,3}\d)*/gu, (number) => {
    const bare = number.replace(/\D/g, "").replace(/^0+/, "");
    return `#${hasFraction ? bare.replace(/(?<!0)0+$/, "") : bare}`;
  });
}

/** A fraction may go on after what is written, with zeros: "one point five zero". */
function isWrittenAs(value: Decimal, output: string, spelling: string, locale: RuleLocale): boolean {
  const [written, read] = [output, spelling].map((text) => withBareFigures(text, locale, hasFraction(value)));
  return hasFraction(value) ? read!.startsWith(written!) : read === written;
}

function candidatesOf(values: readonly Decimal[], set: RuleSet, locale: RuleLocale): Candidate[] {
  return values.flatMap((value) => {
    const output = tryWrite(set, value, locale);
    return output === undefined ? [] : { value, output };
  });
}

/** A reading counts only if the rules write it as that text. The first set that has one with all its accents decides. */
function asWritten(text: string, source: Source, budget: Budget): Candidate[] {
  const { locale, isWords } = source;
  const spelling = spellingOfText(text);
  const chart = new Chart(withoutAccents(spelling), WRITTEN_GRAMMAR, locale, budget);
  const nonFinites = [nonFinite("nan", false), nonFinite("infinity", false), nonFinite("infinity", true)];
  let unaccented: Candidate[] = [];
  for (const set of setsToRead(source)) {
    const near = candidatesOf([...chart.valuesOf(set), ...nonFinites], set, locale).filter(({ value, output }) =>
      isWrittenAs(value, bareSpelling(output), chart.text, locale),
    );
    const accented = near.filter(({ value, output }) => isWrittenAs(value, spellingOfText(output), spelling, locale));
    const exact = accented.filter(({ output }) => output.toLowerCase() === text.trim().toLowerCase());
    if (accented.length) return exact.length ? exact : accented;
    if (isWords && !unaccented.length) unaccented = near;
  }
  return unaccented;
}

function asSpoken(text: string, source: Source, budget: Budget): Candidate[] {
  const { sets, locale, isWords } = source;
  if (!isWords || repeatsAnd(text, locale)) return [];
  const chart = new Chart(bareSpelling(text), spokenGrammarOf(sets, locale), locale, budget);
  for (const set of chart.text ? setsToRead(source) : []) {
    const candidates = candidatesOf(chart.valuesOf(set), set, locale);
    if (candidates.length) return candidates;
  }
  return [];
}

/** One candidate for each value. Without a budget, each of the two grammars has a full one. */
export function candidatesFor(text: string, source: Source, budget?: Budget): Candidate[] {
  budget?.spend(CHARACTER_WORK * text.length);
  const written = asWritten(text, source, budget ?? parsingBudget());
  const candidates = written.length ? written : asSpoken(text, source, budget ?? parsingBudget());
  return [...new Map(candidates.map((candidate) => [plainText(candidate.value), candidate])).values()];
}
