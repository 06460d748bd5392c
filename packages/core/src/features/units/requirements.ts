// What the settings of units ask of their arguments, and of the other settings.
import { fail, requireText } from "@digitsmith/base";
import { type ValueOf, featureOf } from "../../engine/feature";
import type { Feature, PlanBasis, UnitStage } from "../../engine/plan";
import { TWO_DIGITS_OR_WHOLE } from "../../engine/rounding";

const MAX_NAME_LENGTH = 200;

/** The code that knows units travels with their data, so a name is checked against that only in a plan. */
export const requireName = (input: unknown, what: string): string =>
  requireText(input, what, MAX_NAME_LENGTH) || fail("INVALID_ARGUMENT", `The ${what} is empty.`);

/** A feature that makes sense only beside a measure unit. */
export const besideUnit = <Name extends string>(
  setting: Name,
  value: ValueOf<Name>,
  changes?: Partial<UnitStage>,
): Feature =>
  featureOf(setting, value, {
    unit: () => changes,
    convert: ({ unit }) =>
      unit.id
        ? undefined
        : fail("INVALID_ARGUMENT", `${setting} needs a measure unit. Add one, such as unit("meter").`),
  });

/** A feature that makes sense only for the pieces of a mixed unit, which a usage may also choose. */
export const besideMixedUnit = <Name extends string>(
  setting: Name,
  value: ValueOf<Name>,
  changes?: (plan: PlanBasis) => Partial<UnitStage>,
): Feature =>
  featureOf(setting, value, {
    unit: (plan) => ({ ...changes?.(plan), isConverted: true }),
    convert: ({ unit, settings }) =>
      !unit.isConverted || (unit.id && (settings.usage || unit.id.includes("-and-")))
        ? undefined
        : fail("INVALID_ARGUMENT", `${setting} needs a mixed unit such as "hour-and-minute", or a usage.`),
  });

export const CHOSEN_BY_SIZE: Partial<UnitStage> = { isConverted: true, defaultRounding: TWO_DIGITS_OR_WHOLE };
