// Decides which section of a code takes a value.
import type { Refuse, Token } from "./code-tokens";

export interface Condition {
  readonly takesLess: boolean;
  readonly takesEqual: boolean;
  readonly takesGreater: boolean;
  readonly limit: number;
}

const conditionOf = (operator: string, limit = 0): Condition => ({
  takesLess: operator.includes("<"),
  takesEqual: operator.includes("="),
  takesGreater: operator.includes(">"),
  limit,
});

export function readCondition(token: Token, refuse: Refuse): Condition {
  const [, operator, limit] =
    /^(<[=>]?|>=?|=) *([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) *$/i.exec(token.text) ?? [];
  return operator && Number.isFinite(Number(limit))
    ? conditionOf(operator, Number(limit))
    : refuse(token, "a condition compares with a number, as in [>=100]");
}

/** For a section that has no condition of its own, among `count` sections for numbers. The last takes all the rest. */
export const defaultCondition = (index: number, count: number): Condition =>
  conditionOf(index === count - 1 ? "<=>" : count === 2 ? ">=" : index ? "<" : ">");

/** The index of the first condition that a value meets, or their count if it meets none. */
export function firstMet(conditions: readonly Condition[], value: number): number {
  let index = 0;
  for (; index < conditions.length; index++) {
    const { takesLess, takesEqual, takesGreater, limit } = conditions[index]!;
    if (value > limit ? takesGreater : value < limit ? takesLess : takesEqual) break;
  }
  return index;
}

/**
 * Whether a section is the one for negative numbers, whose own text shows the sign. That is so if no positive number
 * gets there, and for the second of two sections after a condition such as [<-5].
 */
export function isForNegatives(conditions: readonly Condition[], index: number): boolean {
  if (
    index === 1 &&
    conditions.length === 2 &&
    conditions[0]!.takesLess &&
    conditions[1]!.takesLess &&
    conditions[1]!.takesGreater
  )
    return true;
  // Between two limits all values go the same way, so one of each stretch speaks for it.
  const limits = [0, ...conditions.map(({ limit }) => limit)];
  const samples = [Infinity, ...limits.flatMap((a) => limits.map((b) => a / 2 + b / 2))];
  return !samples.some((sample) => sample > 0 && firstMet(conditions, sample) === index);
}
