// Reads the text that a formatter writes. Strict mode needs no more.
import { type Fold, type Strictness, createFold } from "../folding";
import type { Format } from "../description";
import type { CheckedOptions } from "../options";
import { type Fault, type Reading, faultAt } from "../outcome";
import { type Grammar, createGrammar, withoutOuterSpaces } from "./grammar";
import { type Match, type Opening, matchText } from "./match";

export interface OwnMatch {
  readings(): Reading[];
  openings(): Opening[];
  /** Why an exact match has no readings. */
  fault(): Fault;
}

/** `formats` are those that the formatter writes in. With `typed`, look-alikes count, and spaces outside the digits do not. */
export type OwnReader = (text: string, strictness: Strictness, options: CheckedOptions) => OwnMatch;

/** A whole reading needs its suffixes to be in the text, and few of a compact format's are. */
const narrowed = (grammar: Grammar, text: string): Grammar => ({
  ...grammar,
  levels: grammar.levels.map((choices) => choices.filter(({ suffix, repeats }) => repeats ?? text.includes(suffix))),
});

export function createOwnReader(formats: readonly Format[]): OwnReader {
  const { digits } = formats[0]!.symbols;
  const folds: Record<Strictness, Fold> = { exact: createFold("exact", digits), typed: createFold("typed", digits) };
  const grammars: Record<string, Grammar[]> = {};

  return (original, strictness, options) => {
    const fold = folds[strictness];
    const isTyped = strictness === "typed";
    const { text: folded, origins } = fold(isTyped ? original.trim() : original);
    const text = isTyped ? withoutOuterSpaces(folded, formats[0]!) : folded;
    const key = [strictness, options.exponent, options.compact, options.caseSensitive].join();
    const all = (grammars[key] ??= formats.map((format) => createGrammar(format, fold, isTyped, options)));
    const matches = (): Match[] => all.map((grammar) => matchText(grammar, text));
    return {
      readings: () =>
        all.flatMap((grammar, source) =>
          matchText(narrowed(grammar, text), text).readings.map((reading) => ({ ...reading, source })),
        ),
      openings: () => matches().flatMap(({ openings }) => openings),
      fault() {
        const { faultIndex, faultReason } = matches().reduce((best, match) =>
          match.faultIndex > best.faultIndex ? match : best,
        );
        const span = { from: origins[faultIndex]!, to: original.length };
        const cause = span.from < span.to ? "the formatter would not write {0} there" : "it ends too soon";
        return faultAt(span, faultReason, cause);
      },
    };
  };
}
