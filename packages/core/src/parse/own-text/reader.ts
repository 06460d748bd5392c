// Reads the text that a formatter writes. Strict mode needs no more.
import { type Fold, type Strictness, createFold } from "../folding";
import type { Format } from "../formatter-view";
import type { CheckedOptions } from "../options";
import { type Fault, type Reading, faultAt } from "../outcome";
import { type Grammar, createGrammar } from "./grammar";
import { type Opening, matchText } from "./match";

export interface OwnMatch {
  readonly readings: readonly Reading[];
  readonly openings: readonly Opening[];
  /** Why there are no readings. */
  fault(): Fault;
}

/** `formats` are those that the formatter writes in. With `typed`, look-alikes count, and space around the text does not. */
export type OwnReader = (text: string, strictness: Strictness, options: CheckedOptions) => OwnMatch;

export function createOwnReader(formats: readonly Format[]): OwnReader {
  const { digits } = formats[0]!.symbols;
  const folds: Record<Strictness, Fold> = { exact: createFold("exact", digits), typed: createFold("typed", digits) };
  const grammars: Record<string, Grammar[]> = {};

  return (original, strictness, options) => {
    const fold = folds[strictness];
    const { text, origins } = fold(strictness === "typed" ? original.trim() : original);
    const key = [strictness, options.exponent, options.compact].join();
    const matches = (grammars[key] ??= formats.map((format) => createGrammar(format, fold, options))).map((grammar) =>
      matchText(grammar, text),
    );
    return {
      readings: matches.flatMap(({ readings }, source) => readings.map((reading) => ({ ...reading, source }))),
      openings: matches.flatMap(({ openings }) => openings),
      fault() {
        const { faultIndex, faultReason } = matches.reduce((best, match) =>
          match.faultIndex > best.faultIndex ? match : best,
        );
        const span = { from: origins[faultIndex]!, to: original.length };
        const cause = span.from < span.to ? "the formatter would not write {0} there" : "it ends too soon";
        return faultAt(span, faultReason, cause);
      },
    };
  };
}
