import { countCached } from "@digitsmith/base";
import { type Modifier, NO_MODIFIER } from "./modifier";
import type { Exponent } from "./plan";

export function exponentOf(
  power: number,
  inner: Modifier = NO_MODIFIER,
  templates: Exponent["templates"] = [],
  formOf?: Exponent["formOf"],
): Exponent {
  countCached();
  // One count that the runtime holds as a double would slow down the arithmetic of every formatter.
  return { power: power | 0, inner, templates, formOf, wrappings: [] };
}
