// Writes the expression that makes the page's formatter.
import { NumberFormatter } from "@digitsmith/core";
import { isPattern, patternOptionsOf } from "../builder";
import { settingsOf } from "../settings";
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

/** In a record, `true` stands for no argument, and a notation is the calls that make it. */
function callOf([name, argument]: [string, unknown]): string {
  if (name === "notation")
    return `.notation(Notation${Object.entries(argument as object)
      .map(callOf)
      .join("")})`;
  return `.${name}(${argument === true ? "" : literal(argument)})`;
}

export function formatterCodeOf(state: State, tag: string): Code {
  const { syntax, format } = state;
  if (syntax === "words") return wordsCode(state, tag);
  if (syntax !== "skeleton") {
    const reader = isPattern(syntax) ? "fromPattern" : syntax === "printf" ? "fromPrintf" : "fromSpreadsheet";
    const options = isPattern(syntax) ? optionsArgument(patternOptionsOf(state)) : "";
    return { text: `${reader}(${literal(format)}${options})${call("locale", tag)}`, names: [reader] };
  }
  const settings = settingsOf(state);
  const chain = chainOf(NumberFormatter.forSkeleton(format).toSkeleton());
  const setters = Object.entries(settings).map((setting) => `\n  ${callOf(setting)}`);
  const names = [...chain.match(/\b[A-Z]\w+(?=\.)/g)!, ...(settings.notation ? ["Notation"] : [])];
  return { text: chain + setters.join("") + call("locale", tag), names };
}
