import { type Decimal, isZero, shifted } from "@digitsmith/base";
import { NO_HINTS, round } from "../engine/layout";
import type { Feature, Hints, Plan, PlanUpTo, Planner } from "../engine/plan";
import { byFraction } from "../engine/rounding";
import { fixedFraction } from "../features/precision/digits";

/** That of the compact word which all labels share, or 0. */
const powerOfWord = ({ notation, exponent }: PlanUpTo["exponent"]): number =>
  notation === "compact" ? exponent.forMagnitude(0).power : 0;

function showsZero({ rounding }: PlanUpTo["rounding"], power: number, value: Decimal, hints: Hints): boolean {
  return isZero(round(rounding, rounding.rule, shifted(value, -power), hints));
}

/** Beside a compact word, a label that shows zero has neither the word nor a fraction: `0`, and not `0.0M`. */
const PLAIN_ZERO: Planner<unknown> = {
  exponent(plan) {
    const power = powerOfWord(plan);
    // By the time that a value comes, the plan has its rounding too.
    const staysPlain = (value: Decimal, rounded: () => Decimal): boolean =>
      isZero(rounded()) && (power > 0 || showsZero(plan as Plan, power, value, NO_HINTS));
    return power ? { staysPlain } : undefined;
  },
  rounding(plan) {
    const power = powerOfWord(plan);
    if (!power) return undefined;
    const { rule } = plan.rounding;
    const plain = byFraction(0, rule.fraction![1] - power);
    return { ruleFor: (value, hints) => (showsZero(plan, power, value, hints) ? plain : rule) };
  },
};

export function labelPrecision(digits: number): Feature {
  const fixed = fixedFraction(digits);
  return { ...fixed, planners: [...fixed.planners, PLAIN_ZERO] };
}
