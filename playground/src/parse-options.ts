import type { ParseOptions } from "@digitsmith/core";
import { DEFAULTS, type State } from "./state";

const TEXTS = ["mode", "decimalMark", "min", "max"] as const;
const FLAGS = ["hasDecimalMark", "compact", "exponent", "integerOnly", "round", "caseSensitive", "keepZeros"] as const;

const listOf = (text: string): string[] =>
  text
    .split(",")
    .map((entry) => entry.trim())
    .filter(Boolean);

/** Only those that the user has set. The parser checks the values. */
export function parseOptionsOf(state: State): ParseOptions {
  const options: Record<string, unknown> = {};
  for (const name of TEXTS) if (state[name].trim() !== DEFAULTS[name]) options[name] = state[name].trim();
  for (const name of FLAGS) if (state[name]) options[name] = state[name] === "true";
  const signs = (["negative", "positive"] as const)
    .map((sign) => [sign, listOf(state[sign])] as const)
    .filter(([, marks]) => marks.length);
  if (signs.length) options.signs = Object.fromEntries(signs);
  if (listOf(state.aliases).length) options.aliases = listOf(state.aliases);
  return options;
}
