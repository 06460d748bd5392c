// What the settings of units ask of their arguments, and of the other settings.
import { fail, requireText } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";
import { ROUGH } from "../precision/rough";

const MAX_NAME_LENGTH = 200;

/** The code that knows units travels with their data, so a name is checked against that only in a plan. */
export const requireName = (input: unknown, what: string): string =>
  requireText(input, what, MAX_NAME_LENGTH) || fail("INVALID_ARGUMENT", `The ${what} is empty.`);

/** A feature that makes sense only beside a measure unit. */
export const besideUnit = (setting: string, value: unknown, planner?: Planner<unknown>): Feature =>
  featureOf(setting, value, {
    ...planner,
    planConversion(plan) {
      if (!plan.unit) fail("INVALID_ARGUMENT", `${setting} needs a measure unit. Add one, such as unit("meter").`);
    },
  });

/** The default precision of a unit that is chosen by size. */
export const ROUNDS_ROUGHLY: Planner<unknown> = { planUnit: (plan) => (plan.rounding = ROUGH) };
