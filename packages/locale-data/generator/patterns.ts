// Digests CLDR's number patterns into templates, so that no bundle needs a pattern parser.
import { isDeepStrictEqual } from "node:util";
import type { Table } from "@digitsmith/base";
import type { CompactEntry, NumberPattern, Template } from "../src/sections";
import { unexpected } from "./cldr";
import { pluralFormsOf } from "./plurals";

const QUOTED_OR_NUMBER = /'([^']*)'|[#0][#0,]*(?:\.[#0]+)?/g;

function templateOf(pattern: string): Template {
  if (/¤¤|‰/.test(pattern)) unexpected(`symbol in "${pattern}"`);
  return pattern.replace(QUOTED_OR_NUMBER, (_, quoted?: string) => {
    if (quoted === undefined) return "#";
    return /[#;+%¤-]/.test(quoted) ? unexpected(`quoted symbol in "${pattern}"`) : quoted || "'";
  });
}

export function numberPatternOf(pattern: string): NumberPattern {
  const groups = /[#0][#0,]*/.exec(pattern)![0].split(",").slice(1);
  const primary = groups.at(-1)?.length ?? 0;
  return [templateOf(pattern), primary, groups.at(-2)?.length ?? primary];
}

/** `patterns` has keys such as "1000-count-one". */
export function compactEntriesOf(patterns: Table<string>): CompactEntry[] {
  const entries: CompactEntry[] = [[0, 0]];
  const magnitudes = new Set(Object.keys(patterns).map((key) => key.indexOf("-") - 1));
  for (const magnitude of [...magnitudes].sort((a, b) => a - b)) {
    const patternFor = (count: string): string | undefined => patterns[`1${"0".repeat(magnitude)}-count-${count}`];
    const forms = pluralFormsOf((count) => {
      const pattern = patternFor(count);
      // A bare "0" asks for no compact word. For one form alone it would write a thousand as "1", so that form is dropped.
      return pattern === "0" ? undefined : pattern && templateOf(pattern);
    });
    const zeros = /0+/.exec(patternFor("other") ?? "")?.[0].length ?? unexpected(`compact magnitude ${magnitude}`);
    const entry: CompactEntry = forms ? [magnitude, magnitude - zeros + 1, forms] : [magnitude, 0];
    if (!isDeepStrictEqual(entry.slice(1), entries.at(-1)!.slice(1))) entries.push(entry);
  }
  return entries.slice(1);
}
