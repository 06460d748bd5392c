import { requireCount } from "@digitsmith/base";
import { settingIn } from "../../engine/feature";
import type { Feature } from "../../engine/plan";
import { byFraction } from "../../engine/rounding";
import { besideUnit } from "./requirements";

/**
 * Shows up to this many pieces of a mixed unit, from the largest that is not zero: with 2, 93,599 seconds give `1d 2h`.
 * The last is rounded to a whole number, unless a precision is set. By default all are shown.
 */
export const maxUnits = (count: number): Feature =>
  besideUnit("maxUnits", requireCount(count, "maxUnits", 1), {
    planUnit(plan) {
      // A usage has a default of its own, for the units that are not mixed.
      if (!settingIn(plan.features, "usage")) plan.rounding = byFraction(0, 0);
    },
  });
