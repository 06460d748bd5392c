// Writes the expression that makes the page's formatter.
import { isPattern, patternOptionsOf, readDraft, unitSettersOf } from "../builder";
import type { State } from "../state";
import { wordsRecipeOf } from "../words";
import { chainOf } from "./chain";
import { literal, optionsArgument } from "./literal";

export interface Code {
  readonly text: string;
  /** What the text imports. */
  readonly names: readonly string[];
}

const call = (method: string, argument: string | undefined): string =>
  argument ? `\n  .${method}(${literal(argument)})` : "";

function wordsCode(state: State, tag: string): Code {
  const { factory, argument, ruleSet } = wordsRecipeOf(state.ruleSet, tag);
  const calls = call("withRuleSet", ruleSet) + call("withCapitalization", state.capitalization);
  return { text: `RuleBasedFormatter.${factory}(${literal(argument)})${calls}`, names: ["RuleBasedFormatter"] };
}

export function formatterCodeOf(state: State, tag: string): Code {
  if (state.syntax === "words") return wordsCode(state, tag);
  if (isPattern(state.syntax)) {
    const start = `fromPattern(${literal(state.format)}${optionsArgument(patternOptionsOf(state))})`;
    return { text: start + call("locale", tag), names: ["fromPattern"] };
  }
  const chain = chainOf(readDraft(state).toSkeleton());
  const setters = unitSettersOf(state).map(([setter, argument]) => call(setter, argument));
  return { text: chain + setters.join("") + call("locale", tag), names: chain.match(/\b[A-Z]\w+(?=\.)/g)! };
}
