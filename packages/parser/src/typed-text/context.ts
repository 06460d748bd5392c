// What the stages of reading a typed text share.
import type { Format } from "../description";
import type { CheckedOptions } from "../options";
import type { Span } from "../outcome";
import type { Lexicon, Meaning, Side } from "./lexicon";
import type { NumeralSyntax } from "./numeral";
import type { OwnWords } from "./own-words";

export interface Context {
  /** Folded. */
  readonly text: string;
  /** Whether the text had U+2212 before folding, which is never a dash. */
  readonly hasMinusSign: boolean;
  readonly options: CheckedOptions;
  /** One for each source. */
  readonly formats: readonly Format[];
  readonly format: Format;
  readonly hasUpperBound: boolean;
  readonly syntax: NumeralSyntax;
  readonly own: OwnWords;
  /** The formatter's phrases and the options'. */
  readonly ownLexicons: readonly Lexicon[];
}

/** A word or a mark beside the digits, with the meaning that it has there. */
export interface Word extends Span {
  readonly text: string;
  readonly side: Side;
  readonly meaning: Meaning;
  /** Whether the letter case is the phrase's. */
  readonly isExact: boolean;
  /** The currencies that it may stand for. */
  readonly currencies: readonly Meaning[];
  /** Whether it has a second meaning that is as good. */
  readonly isAmbiguous: boolean;
}

export const readsMagnitudes = ({ options, format }: Context): boolean =>
  options.compact ?? format.notation === "compact";
