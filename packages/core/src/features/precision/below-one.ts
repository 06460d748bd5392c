import { type Decimal, isZero, magnitudeOf } from "@digitsmith/base";
import { applyFeature } from "../../engine/create-plan";
import { describedBy, refined, requireFeature } from "../../engine/feature";
import { round } from "../../engine/layout";
import type { Feature, Planner } from "../../engine/plan";
import { PRECISION_KINDS, type PrecisionFeature } from "./digits";
import type { DashRounding } from "./trailing-zeros";

const isBelowOne = (value: Decimal): boolean => isZero(value) || magnitudeOf(value) < 0;

/** The outer precision says what whole numbers show, unless the one for small values does. */
const plannerOf = (belowOne: Feature): Planner<Pick<DashRounding, "hideIfWhole" | "hasDash">> => ({
  rounding(plan, { hideIfWhole, hasDash }) {
    const stage = plan.rounding;
    const inner = { ...plan, rounding: { ...stage } };
    applyFeature(inner, "rounding", belowOne);
    const small: DashRounding = { hideIfWhole, hasDash, ...inner.rounding.rule };
    return {
      ruleFor: (value, hints) =>
        isBelowOne(value) && isBelowOne(round(stage, small, value, hints)) ? small : stage.rule,
    };
  },
  digits: (plan) => void applyFeature(plan, "digits", belowOne),
  fast: ({ fast: { regularExponentAt } }) => ({
    regularExponentAt: (magnitude) => (magnitude < 0 ? undefined : regularExponentAt(magnitude)),
  }),
  describe: (plan) => describedBy(plan, belowOne),
});

/**
 * Another precision for values between -1 and 1: `1,234.57` but `0.000012`. By default there is only one.
 *
 * @throws `INVALID_ARGUMENT` for anything but a precision.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withBelowOne(integer(), maxFraction(4)))(0.0012); // => "0.0012"
 * ```
 */
export function withBelowOne(precision: PrecisionFeature, belowOne: PrecisionFeature): Feature<"precision"> {
  const { value } = requireFeature(belowOne, ...PRECISION_KINDS);
  const changes = { belowOne: { ...(value as object), belowOne: undefined } };
  return refined(precision, PRECISION_KINDS, changes, plannerOf(belowOne) as Planner<object>);
}
