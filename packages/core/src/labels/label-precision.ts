import { type Decimal, isZero, shifted } from "@digitsmith/base";
import { round } from "../engine/layout";
import type { Feature, Hints, PlanUpTo, Planner } from "../engine/plan";
import { byFraction } from "../engine/rounding";
import { fixedFraction } from "../features/precision/digits";

/** That of the compact word which all labels share, or 0. */
const powerOfWord = ({ notation, exponent }: PlanUpTo["exponent"]): number =>
  notation === "compact" ? exponent.at(0).power : 0;

/** Beside a compact word, a label that shows zero has neither the word nor a fraction: `0`, and not `0.0M`. */
const PLAIN_ZERO: Planner<unknown> = {
  exponent: (plan) => (powerOfWord(plan) ? { staysPlain: (_, rounded) => isZero(rounded()) } : undefined),
  rounding(plan) {
    const power = powerOfWord(plan);
    if (!power) return undefined;
    const { rule } = plan.rounding;
    const plain = byFraction(0, rule.fraction![1] - power);
    const showsZero = (value: Decimal, hints: Hints): boolean =>
      isZero(round(plan.rounding, rule, shifted(value, -power), hints));
    return { ruleFor: (value, hints) => (showsZero(value, hints) ? plain : rule) };
  },
};

export function labelPrecision(digits: number): Feature {
  const fixed = fixedFraction(digits);
  return { ...fixed, planners: [...fixed.planners, PLAIN_ZERO] };
}
