// Looks up the words of unit identifiers.
import type { UnitVocabulary } from "./data";

export interface WordIndex {
  /** From the largest to the smallest, with "" for no prefix. */
  readonly prefixes: readonly string[];
  /** The simple units, in the order of a normal identifier. */
  readonly names: readonly string[];
  readonly types: ReadonlyMap<string, string>;
  readonly aliases: ReadonlyMap<string, string>;
}

const indexes = new WeakMap<UnitVocabulary, WordIndex>();

export function indexOfWords(vocabulary: UnitVocabulary): WordIndex {
  let index = indexes.get(vocabulary);
  if (!index) {
    const types = new Map<string, string>();
    for (const run of vocabulary.simpleUnits.split("|")) {
      const [type, ...names] = run.split(" ");
      for (const name of names) types.set(name, type!);
    }
    index = {
      prefixes: vocabulary.prefixes.split(" "),
      names: Array.from(types.keys()),
      types,
      aliases: new Map(Object.entries(vocabulary.aliases)),
    };
    indexes.set(vocabulary, index);
  }
  return index;
}
