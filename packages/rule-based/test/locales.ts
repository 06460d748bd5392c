import { availableLocales } from "@digitsmith/locale-data";
import { sectionOf } from "@digitsmith/locale-data/internal";
import { sampleOf } from "../../../tools/sweep";

/** One locale for each of CLDR's texts of rules for words, or outside a sweep, for a sample of them. */
export function localesWithWords(): readonly string[] {
  const byRules = new Map(
    [...sampleOf(availableLocales(), 12)].reverse().map((locale) => [sectionOf(locale, "rules").spellout, locale]),
  );
  byRules.delete(undefined);
  return [...byRules.values()];
}
