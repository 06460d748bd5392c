// Reads the text that a formatter writes. Strict mode needs no more.
import type { Format, FormatDescription } from "../description";
import { type Strictness, createFold } from "../folding";
import type { CheckedOptions } from "../options";
import type { Fault, Opening, Reading } from "../outcome";
import { type Grammar, createGrammar, withoutOuterSpaces } from "./grammar";
import { type ListSyntax, listReadingsOf, mayBecomeList } from "./list";
import { mayFit, misfitOf, readingsOf } from "./match";

export interface OwnMatch {
  readings(): Reading[];
  mayFit(allows: (opening: Opening) => boolean): boolean;
  /** Why there are no readings. */
  fault(): Fault;
}

/** With `typed`, look-alikes count as the formatter's characters, and the spaces outside the digits do not count. */
export type OwnReader = (text: string, strictness: Strictness, options: CheckedOptions) => OwnMatch;

/** The one grammar of a mixed unit: the user's affixes around a list of the pieces. */
function listGrammarOf(
  pieces: readonly Grammar[],
  formats: readonly Format[],
  lists: readonly (readonly string[])[],
): Grammar {
  const distinct = (from: number, to?: number): string[] => [...new Set(lists.flatMap((list) => list.slice(from, to)))];
  const syntax: ListSyntax = {
    openings: distinct(0, 1),
    separators: distinct(1, -1),
    closings: distinct(-1),
    pieces: pieces.map((piece) => ({ ...piece, levels: piece.levels.slice(1) })),
    formats,
  };
  return {
    ...pieces[0]!,
    levels: pieces[0]!.levels.slice(0, 1),
    list: { readingsOf: (text) => listReadingsOf(syntax, text), mayFit: (text) => mayBecomeList(syntax, text) },
  };
}

/** `formats` are those that the formatter writes in. */
export function createOwnReader(formats: readonly Format[], lists: FormatDescription["lists"]): OwnReader {
  const cache: Record<string, Grammar[]> = {};

  return (original, strictness, options) => {
    const fold = createFold(strictness, formats[0]!.symbols.digits);
    const isTyped = strictness === "typed";
    // Among a mixed unit's amounts, only a space between two digits counts.
    const squeezed = (text: string): string =>
      !isTyped ? text : lists ? text.replace(/(\d )(?=\d)| /g, "$1") : withoutOuterSpaces(text, formats[0]!);
    function createGrammars(): Grammar[] {
      const folded = (each: string): string => fold(each).text;
      const all = formats.map((format) => createGrammar(format, folded, isTyped, options));
      return lists
        ? [
            listGrammarOf(
              all,
              formats,
              lists.map((list) => list.map(folded).map(squeezed)),
            ),
          ]
        : all;
    }
    const { text: folded, origins } = fold(isTyped ? original.trim() : original);
    const text = squeezed(folded);
    const grammars = (cache[[strictness, options.exponent, options.compact, options.caseSensitive].join()] ??=
      createGrammars());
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
