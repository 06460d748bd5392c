import { refined } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";
import { PRECISION_KINDS, type PrecisionFeature } from "./digits";

const PLANNER: Planner<{ readonly hideIfWhole: boolean }> = {
  rounding: ({ rounding }, { hideIfWhole }) => ({ rule: { ...rounding.rule, hideIfWhole } }),
};

/** The part of `trailingZeroDisplay` that skeletons can say. */
export const hidingIfWhole = (precision: PrecisionFeature, hideIfWhole: boolean): Feature<"precision"> =>
  refined(precision, PRECISION_KINDS, { hideIfWhole }, PLANNER);
