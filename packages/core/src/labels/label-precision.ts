import { type Decimal, isZero, shifted } from "@digitsmith/base";
import { round } from "../engine/layout";
import type { Draft, Feature, Hints } from "../engine/plan";
import { byFraction } from "../engine/rounding";
import { fixedFraction } from "../features/precision/digits";

/** The kind of a precision that the caller did not set, so that other values may have another. */
export const LABEL_PRECISION = "label-precision";

/** Beside a compact word, a label that shows zero has neither the word nor a fraction: `0`, and not `0.0M`. */
function planDigits(plan: Draft): void {
  const { rounding } = plan;
  const { power } = plan.exponentAt(0);
  if (!plan.isCompact || !power) return;
  const plain = byFraction(0, rounding.fraction![1] - power);
  const showsZero = (value: Decimal, hints: Hints): boolean =>
    isZero(round(plan, rounding, shifted(value, -power), hints));
  plan.roundingFor = (value, hints) => (showsZero(value, hints) ? plain : rounding);
  plan.staysPlain = (_, rounded) => isZero(rounded());
}

export function labelPrecision(digits: number): Feature {
  const fixed = fixedFraction(digits);
  return { ...fixed, kind: LABEL_PRECISION, planners: [...fixed.planners, { planDigits }] };
}
