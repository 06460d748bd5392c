// CLDR's rule sets of a locale, compiled when they are first asked for.
import { type Cache, NumberFormatError, fail, remember } from "@digitsmith/base";
import { sectionOf } from "@digitsmith/locale-data/internal";
import { compileRules } from "./rules/compile";
import type { RuleSet, RuleSets } from "./rules/model";

export const ROOT = "und";

/** What a character of CLDR's rules takes once all its sets have been used to write and to read. */
const CHARACTERS_PER_CACHE_ENTRY = 8;

const compiledByText: Cache<RuleSets> = /* @__PURE__ */ new Map();

/** Many locales share one text. */
export function compileOnce(text: string): RuleSets {
  return (
    compiledByText.get(text) ??
    remember(compiledByText, text, compileRules(text), text.length / CHARACTERS_PER_CACHE_ENTRY)
  );
}

function spelloutTextOf(locale: string): string {
  return (
    sectionOf(locale, "rules").spellout ??
    fail(
      "MISSING_LOCALE_DATA",
      `CLDR has no rules for numbers in words in "${locale}". Choose another locale, or write the words with fromRules.`,
    )
  );
}

export const spelloutSetsOf = (locale: string): RuleSets => compileOnce(spelloutTextOf(locale));

export function ordinalSetsOf(locale: string): RuleSets {
  const { ordinal } = sectionOf(locale, "rules");
  // The root's "22." is right for the languages whose rules leave it so, and a guess for the rest.
  if (ordinal === sectionOf(ROOT, "rules").ordinal) spelloutTextOf(locale);
  return compileOnce(ordinal);
}

export const numeralSets = (): RuleSets => compileOnce(sectionOf(ROOT, "rules").numberingSystems);

/** The public set of that name, for own rules that call it. */
export function localeSetOf(locale: string, name: string): RuleSet | undefined {
  if (name.startsWith("%%")) return undefined;
  if (name.startsWith("%spellout-")) return spelloutSetsOf(locale).get(name);
  if (name.startsWith("%digits-")) return ordinalSetsOf(locale).get(name);
  try {
    return numeralSets().get(name);
  } catch (error) {
    // Own rules need no data, so in a bundle without any such a name is more likely a typo.
    if (error instanceof NumberFormatError && error.code === "MISSING_LOCALE_DATA") return undefined;
    throw error;
  }
}
