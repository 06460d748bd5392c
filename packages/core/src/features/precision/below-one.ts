import { type Decimal, isZero, magnitudeOf } from "@digitsmith/base";
import { refined, requireFeature } from "../../engine/feature";
import { round } from "../../engine/layout";
import type { Draft, Feature } from "../../engine/plan";
import { PRECISION_KINDS, type PrecisionFeature } from "./digits";
import type { DashRounding } from "./trailing-zeros";

const isBelowOne = (value: Decimal): boolean => isZero(value) || magnitudeOf(value) < 0;

/** What the plan would round by with this precision. */
function roundingOf(plan: Draft, { planners, value }: Feature): DashRounding {
  const own: DashRounding = plan.rounding;
  for (const planner of planners) planner.planPrecision?.(plan, value as never);
  const { rounding } = plan;
  plan.rounding = own;
  return { hideIfWhole: own.hideIfWhole, hasDash: own.hasDash, ...rounding };
}

/** Another precision for values between -1 and 1: `1,234.57` but `0.000012`. By default there is only one. */
export function withBelowOne(precision: PrecisionFeature, belowOne: PrecisionFeature): Feature<"precision"> {
  const { value } = requireFeature(belowOne, ...PRECISION_KINDS);
  return refined(
    precision,
    PRECISION_KINDS,
    { belowOne: { ...(value as object), belowOne: undefined } },
    {
      planDigits(plan) {
        const small = roundingOf(plan, belowOne);
        const { regularExponentAt } = plan;
        plan.roundingFor = (value, hints) =>
          isBelowOne(value) && isBelowOne(round(plan, small, value, hints)) ? small : plan.rounding;
        plan.regularExponentAt = (magnitude) => (magnitude < 0 ? undefined : regularExponentAt(magnitude));
      },
    },
  );
}
