import { availableLocales } from "@digitsmith/locale-data";
import { sectionOf } from "@digitsmith/locale-data/internal";

/** One locale for each of CLDR's texts of rules for words. */
export function localesWithWords(): string[] {
  const byRules = new Map(
    [...availableLocales()].reverse().map((locale) => [sectionOf(locale, "rules").spellout, locale]),
  );
  byRules.delete(undefined);
  return [...byRules.values()];
}
