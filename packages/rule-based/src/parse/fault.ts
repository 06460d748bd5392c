// Finds the part of a text that keeps it from being read, and the cause.
import { type ParseReason, nearest, plainText, quote } from "@digitsmith/base";
import { fromWhole } from "../number-parts";
import { type Rule, type RuleSet, setsReachedFrom } from "../rules/model";
import { tryWrite } from "../write/writer";
import { Chart } from "./chart";
import { type Grammar, WRITTEN_GRAMMAR } from "./grammar";
import { GAP, bareSpelling, indexInText } from "./spelling";
import { spokenGrammarOf } from "./spoken-grammar";
import { type Source, candidatesFor, parsingBudget, setsToRead } from "./values";

export interface Fault {
  readonly cause: string;
  readonly index: number;
  readonly reason?: ParseReason;
  readonly suggestion?: string | undefined;
}

const WORD = /[^\s\u2010-\u2015\u2212-]+/g;
const FIGURE = /\p{Nd}/u;
const UNSPACED_SCRIPT = /[\u0e00-\u0eff]|[\u1000-\u109f]|[\u1780-\u17ff]|[\u3000-\ud7af]/;
const SPACE_OR_COMMA = /[\s,-]/;
/** Shows the rules' style in a message. */
const SAMPLE = 123;

const textsOf = ({ pieces }: Rule): string[] =>
  pieces.flatMap((piece) =>
    typeof piece === "string" ? piece : piece.kind === "plural" ? [...piece.forms.values()] : [],
  );

/** The words in the rules, and the spellings of them and of what else the grammar reads. */
function vocabularyOf(sets: readonly RuleSet[], grammar: Grammar): [words: string[], spellings: Set<string>] {
  const words = new Set<string>();
  const spellings = new Set<string>();
  function add(rule: Rule, name?: string): void {
    for (const text of textsOf(rule)) for (const word of text.split(GAP)) words.add(word);
    for (const { steps } of grammar.phrasesOf(rule, name))
      for (const step of steps) if (step.kind === "words") step.spellings.forEach((text) => spellings.add(text));
  }
  for (const { rules, special } of setsReachedFrom(sets)) {
    for (const rule of rules) add(rule);
    special.forEach(add);
  }
  for (const spelling of grammar.spellingsOf([...words])) spellings.add(spelling);
  return [[...words], spellings];
}

/** How much of a word is made of known spellings. Many languages join them: "zweihundertelf". */
function knownLength(word: string, spellings: ReadonlySet<string>, lengths: ReadonlySet<number>): number {
  const ends = new Set([0]);
  let furthest = 0;
  ends.forEach((start) => {
    furthest = Math.max(furthest, start);
    for (const length of lengths)
      if (start + length <= word.length && spellings.has(word.slice(start, start + length))) ends.add(start + length);
  });
  return furthest;
}

function unknownWord(text: string, source: Source, grammar: Grammar): Fault | undefined {
  const [words, spellings] = vocabularyOf(setsToRead(source), grammar);
  const lengths = new Set([...spellings].map(({ length }) => length));
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const spelling = bareSpelling(word);
    const known = knownLength(spelling, spellings, lengths);
    if (known === spelling.length) continue;
    if (FIGURE.test(word)) {
      if (!source.isWords) continue;
      return { cause: `${quote(word)} is in figures, where these rules write words`, index };
    }
    const start = UNSPACED_SCRIPT.test(word) ? indexInText(word, known) : 0;
    // Number words are alike, so only one with the same two ends is likely to be what was meant.
    const ends = (text: string): string => text.slice(0, 2) + text.slice(-1);
    const alike = source.isWords ? words.filter((other) => ends(bareSpelling(other)) === ends(spelling)) : [];
    return {
      cause: `${quote(word.slice(start))} is an unknown ${source.isWords ? "word" : "word or symbol"}`,
      index: index + start,
      suggestion: nearest(word, alike),
    };
  }
  return undefined;
}

const firstWord = (text: string): string => text.match(WORD)?.[0] ?? text;

export const twoNumbers = (first: string, second: string): string =>
  `two numbers, ${quote(first)} and ${quote(second)}`;

/** Where the text goes on after a number that ends at `end` of its spelling. */
function indexAfter(text: string, end: number, { isWords }: Source): number {
  const index = Math.min(indexInText(text, end), text.trimEnd().length - 1);
  const isInWord = isWords && !UNSPACED_SCRIPT.test(text) && !SPACE_OR_COMMA.test(text[index]!);
  // A number that ends inside a word, as "six" does in "sixty", is no help.
  let start = index;
  while (isInWord && start > 0 && !SPACE_OR_COMMA.test(text[start - 1]!)) start--;
  return start;
}

/** For a text of known words. */
function misplacedWord(text: string, source: Source, grammar: Grammar): Fault {
  const { set, locale } = source;
  const budget = parsingBudget();
  const chart = new Chart(bareSpelling(text), grammar, locale, budget);
  const readings = setsToRead(source).flatMap((each) => chart.readingsOf(each));
  // The written grammar takes a rule's hyphen to be optional, even if it is the sign.
  const signed = readings.filter(([value]) => value.negative === (chart.text[0] === "-") || grammar.isSpoken);
  const [value, end = 0] = signed.sort((a, b) => b[1] - a[1])[0] ?? [];
  const output = value && end === chart.text.length ? tryWrite(set, value, locale) : undefined;
  if (value && output) return { cause: `${plainText(value).slice(0, 60)} is written ${quote(output)}`, index: 0 };

  const index = indexAfter(text, end, source);
  const [read, rest] = [text.slice(0, index).trim(), text.slice(index).trim()];
  const [first, second] = [read.replace(/[,-]$/, ""), rest.replace(/^,\s*/, "")];
  const isNumber = (part: string): boolean => candidatesFor(part, source, budget).length > 0;
  const isApart = SPACE_OR_COMMA.test(text.slice(Math.max(index - 1, 0), index + 1));
  if (isApart && isNumber(first) && isNumber(second)) return { cause: `it has ${twoNumbers(first, second)}`, index };
  if (chart.furthest === chart.text.length && rest === firstWord(rest) && !isNumber(rest))
    return { cause: `a word is missing beside ${quote(rest)}`, index };
  if (read) return { cause: `${quote(firstWord(rest))} cannot follow ${quote(first)}`, index };
  const sample = tryWrite(set, fromWhole(SAMPLE), locale);
  return { cause: `the rules begin no number so${sample ? `; they write ${SAMPLE} as ${quote(sample)}` : ""}`, index };
}

export function faultIn(text: string, source: Source): Fault {
  if (!bareSpelling(text)) return { cause: "it is empty", index: 0, reason: "empty" };
  const grammar = source.isWords ? spokenGrammarOf(source.sets, source.locale) : WRITTEN_GRAMMAR;
  return unknownWord(text, source, grammar) ?? misplacedWord(text, source, grammar);
}
