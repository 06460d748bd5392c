// One list of rule sets stands for all of RuleBasedFormatter's factories.
import { type Capitalization, RuleBasedFormatter } from "@digitsmith/rule-based";
import { unlessRefused } from "./attempt";
import type { State } from "./state";

export interface WordsRecipe {
  readonly factory: "spellout" | "ordinal" | "duration" | "numberingSystem";
  readonly argument: string;
  /** Left out where it is the factory's default. */
  readonly ruleSet?: string;
}

export function wordsRecipeOf(ruleSet: string, tag: string): WordsRecipe {
  if (ruleSet === "duration") return { factory: "duration", argument: tag };
  if (!/^(spellout|digits)-/.test(ruleSet)) return { factory: "numberingSystem", argument: ruleSet };
  const factory = ruleSet.startsWith("digits") ? "ordinal" : "spellout";
  const isDefault = ruleSet === "spellout-numbering" || ruleSet === "digits-ordinal";
  return { factory, argument: tag, ...(!isDefault && { ruleSet }) };
}

export function wordsOf(state: State, tag: string): RuleBasedFormatter {
  const { factory, argument, ruleSet } = wordsRecipeOf(state.ruleSet, tag);
  const plain = RuleBasedFormatter[factory](argument);
  const chosen = ruleSet ? plain.withRuleSet(ruleSet) : plain;
  return state.capitalization ? chosen.withCapitalization(state.capitalization as Capitalization) : chosen;
}

/** The rule sets that any of these locales has, under headings. */
export function ruleSetsOf(tags: readonly string[]): Record<string, readonly string[]> {
  const namesOf = (factory: "spellout" | "ordinal"): string[] =>
    [...new Set(tags.flatMap((tag) => unlessRefused(() => RuleBasedFormatter[factory](tag).ruleSets) ?? []))].sort();
  const numerals = unlessRefused(() => RuleBasedFormatter.numberingSystem("roman-upper").ruleSets) ?? [];
  return {
    Words: namesOf("spellout"),
    "Ordinals in digits": namesOf("ordinal"),
    Numerals: numerals.filter((name) => name !== "zz-default"),
    Clock: ["duration"],
  };
}
