// The lenient and loose modes' way in: folds a text, and gives faults their place in the original.
import { BREAK, createFold } from "../folding";
import type { Format, FormatDescription } from "../description";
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

/** An HTML tag, an arrow, or braces, whose characters would otherwise be taken for operators. */
const MARKUP = /<\/?[a-z][a-z\d]*(?: +[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[\w-]+))* ?\/?>|=>|\{([^{}]*)\}/gi;

/** Settles the characters whose meaning depends on their neighbours. Every index stays as it is. */
function inContext(folded: string, { mode }: CheckedOptions): string {
  // Chinese and Japanese keyboards give a full stop for the dot's key, and a long vowel for the hyphen's.
  const text = folded
    .replace(/(\d)[\u3002\uff61](?=\d)/g, "$1.")
    .replace(/(^|[^\d\u3040-\u30ff\uff66-\uff9f])[\u30fc\uff70](?= ?\p{Sc}?\.?\d)/gu, "$1-");
  if (mode !== "loose") return text;
  return text.replace(MARKUP, (markup, inner?: string) =>
    inner ? BREAK + inner + BREAK : BREAK.repeat(markup.length),
  );
}

/** `formats` has one format for each source. */
export function createTypedReader(description: FormatDescription, formats: readonly Format[]): TypedReader {
  const { hasUpperBound } = description;
  const format = formats[0]!;
  const fold = createFold("typed", format.symbols.digits);
  const folded = (text: string): string => fold(text).text;
  const syntax = numeralSyntaxOf(format, folded, formats);
  const own = ownWordsOf(description, formats, folded);
  const optionLexicons = new WeakMap<CheckedOptions, Lexicon>();

  function contextOf(original: string, options: CheckedOptions, foldedText = folded(original)): Context {
    const text = inContext(foldedText, options);
    const ownLexicons = [own.lexicon];
    if (options.aliases ?? options.signs) {
      if (!optionLexicons.has(options)) optionLexicons.set(options, optionLexicon(options, format, folded));
      ownLexicons.push(optionLexicons.get(options)!);
    }
    return {
      text,
      hasMinusSign: original.includes("\u2212"),
      options,
      formats,
      format,
      hasUpperBound,
      syntax,
      own,
      ownLexicons,
    };
  }

  return {
    read(original, options) {
      const { text, origins } = fold(original);
      const outcome = readTyped(contextOf(original, options, text));
      const inOriginal = ({ from, to }: Span): Span => ({ from: origins[from]!, to: origins[to]! });
      if (isFault(outcome)) return { ...outcome, ...inOriginal(outcome) };
      return { ...outcome, amongOwnWords: outcome.amongOwnWords && inOriginal(outcome.amongOwnWords) };
    },
    canBecome(original, options, fits) {
      const text = folded(original);
      return completionsOf(contextOf(original, options, text)).some((ending) => {
        const outcome = readTyped(contextOf(original, options, text + ending));
        return !isFault(outcome) && fits(outcome);
      });
    },
    currenciesIn: (text, options) => currenciesNamedIn(contextOf(text, options)),
  };
}
