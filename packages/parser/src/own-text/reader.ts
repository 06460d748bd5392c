// Reads the text that a formatter writes. Strict mode needs no more.
import type { Format } from "../description";
import { type Strictness, createFold } from "../folding";
import type { CheckedOptions } from "../options";
import type { Fault, Opening, Reading } from "../outcome";
import { type Grammar, createGrammar, withoutOuterSpaces } from "./grammar";
import { mayFit, misfitOf, readingsOf } from "./match";

export interface OwnMatch {
  readings(): Reading[];
  mayFit(allows: (opening: Opening) => boolean): boolean;
  /** Why there are no readings. */
  fault(): Fault;
}

/** With `typed`, look-alikes count as the formatter's characters, and the spaces outside the digits do not count. */
export type OwnReader = (text: string, strictness: Strictness, options: CheckedOptions) => OwnMatch;

/** `formats` are those that the formatter writes in. */
export function createOwnReader(formats: readonly Format[]): OwnReader {
  const cache: Record<string, Grammar[]> = {};

  return (original, strictness, options) => {
    const fold = createFold(strictness, formats[0]!.symbols.digits);
    const isTyped = strictness === "typed";
    const { text: folded, origins } = fold(isTyped ? original.trim() : original);
    const text = isTyped ? withoutOuterSpaces(folded, formats[0]!) : folded;
    const key = [strictness, options.exponent, options.compact, options.caseSensitive].join();
    const grammars = (cache[key] ??= formats.map((format) =>
      createGrammar(format, (each) => fold(each).text, isTyped, options),
    ));
    return {
      readings: () => grammars.flatMap((grammar, source) => readingsOf(grammar, text, source)),
      mayFit: (allows) => grammars.some((grammar) => mayFit(grammar, text, allows)),
      fault() {
        const fault = misfitOf(grammars, text);
        return { ...fault, from: origins[fault.from]!, to: original.length };
      },
    };
  };
}
