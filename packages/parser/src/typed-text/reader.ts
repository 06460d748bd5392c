// The lenient and loose modes' way in: folds a text, and gives faults their place in the original.
import { createFold } from "../folding";
import type { Format } from "../description";
import type { CheckedOptions } from "../options";
import { type Fault, type Reading, type Span, isFault } from "../outcome";
import { completionsOf } from "./completions";
import type { Context } from "./context";
import { currenciesNamedIn } from "./currencies";
import type { Lexicon } from "./lexicon";
import { numeralSyntaxOf } from "./numeral";
import { optionLexicon, ownWordsOf } from "./own-words";
import { readTyped } from "./read";

export interface TypedReader {
  read(text: string, options: CheckedOptions): Reading | Fault;
  /** Whether more characters could give the text a reading that passes the test. */
  canBecome(text: string, options: CheckedOptions, fits: (reading: Reading) => boolean): boolean;
  /** The currencies that the text may name. */
  currenciesIn(text: string, options: CheckedOptions): string[];
}

/** `formats` has one format for each source. */
export function createTypedReader(formats: readonly Format[], hasUpperBound: boolean): TypedReader {
  const format = formats[0]!;
  const fold = createFold("typed", format.symbols.digits);
  const folded = (text: string): string => fold(text).text;
  const syntax = numeralSyntaxOf(format, folded);
  const own = ownWordsOf(formats, folded);
  const optionLexicons = new WeakMap<CheckedOptions, Lexicon>();

  function contextOf(text: string, options: CheckedOptions): Context {
    const ownLexicons = [own.lexicon];
    if (options.aliases ?? options.signs) {
      if (!optionLexicons.has(options)) optionLexicons.set(options, optionLexicon(options, format, folded));
      ownLexicons.push(optionLexicons.get(options)!);
    }
    return { text, options, formats, format, hasUpperBound, syntax, own, ownLexicons };
  }

  return {
    read(original, options) {
      const { text, origins } = fold(original);
      const outcome = readTyped(contextOf(text, options));
      const inOriginal = ({ from, to }: Span): Span => ({ from: origins[from]!, to: origins[to]! });
      if (isFault(outcome)) return { ...outcome, ...inOriginal(outcome) };
      return { ...outcome, amongOwnWords: outcome.amongOwnWords && inOriginal(outcome.amongOwnWords) };
    },
    canBecome(original, options, fits) {
      const text = folded(original);
      return completionsOf(contextOf(text, options)).some((ending) => {
        const outcome = readTyped(contextOf(text + ending, options));
        return !isFault(outcome) && fits(outcome);
      });
    },
    currenciesIn: (text, options) => currenciesNamedIn(contextOf(folded(text), options)),
  };
}
