import { refined } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";
import { PRECISION_KINDS, type PrecisionFeature } from "./digits";

const PLANNER: Planner<{ readonly hideIfWhole: boolean }> = {
  planPrecision(plan, { hideIfWhole }) {
    plan.rounding = { ...plan.rounding, hideIfWhole };
  },
};

/** The part of `trailingZeroDisplay` that skeletons can say. */
export const hidingIfWhole = (precision: PrecisionFeature, hideIfWhole: boolean): Feature<"precision"> =>
  refined(precision, PRECISION_KINDS, { hideIfWhole }, PLANNER);
