import { fail, requireBoolean, requireOneOf, requireText } from "@digitsmith/base";
import { featureOf, settingIn } from "../../engine/feature";
import type { Draft, Feature, Planner } from "../../engine/plan";
import { CHOOSERS, planAmounts } from "./amounts";
import { measureUnitOf, planMeasure } from "./measure";

const MAX_NAME_LENGTH = 200;

/** The code that knows units travels with their data, so a name is checked against that only in a plan. */
export const requireName = (input: unknown, what: string): string =>
  requireText(input, what, MAX_NAME_LENGTH) || fail("INVALID_ARGUMENT", `The ${what} is empty.`);

function planUnit(plan: Draft): void {
  const { features, locale } = plan;
  // This runs for the unit and for the perUnit.
  const unit = plan.unit ? undefined : measureUnitOf(features, () => locale.section("units").catalog);
  if (!unit) return;
  plan.choosesUnit = unit.includes("-and-") || CHOOSERS.some((setting) => settingIn(features, setting));
  if (plan.choosesUnit) plan.unit = unit;
  else planMeasure(plan, unit);
}

const MEASURE: Planner<unknown> = {
  planUnit,
  planConversion(plan) {
    if (plan.choosesUnit) planAmounts(plan);
  },
};

const NEEDS_MEASURE: Planner<unknown> = {
  planConversion(plan) {
    if (!plan.choosesUnit)
      fail(
        "INVALID_ARGUMENT",
        'usage, convertFrom and autoPrefix need a measure unit. Add one, such as unit("meter").',
      );
  },
};

/**
 * Names a unit, in the place of any currency: `"kilometer-per-hour"` gives `5 km/h`, and `"percent"` gives `5%`
 * without multiplying. The default is none.
 */
export const unit = (id: string): Feature => featureOf("unit", requireName(id, "unit"), MEASURE);

/** Divides the unit by another: meters with `"second"` give `5 m/s`. The default is none. */
export const perUnit = (id: string): Feature => featureOf("perUnit", requireName(id, "unit"), MEASURE);

/**
 * Converts to the unit that the locale's region prefers for a purpose: 1.8 meters with `"person-height"` give
 * `5 ft, 11 in` in the US. By default nothing is converted.
 */
export const usage = (name: string): Feature => featureOf("usage", requireName(name, "usage"), NEEDS_MEASURE);

/** Names the unit that values are given in: hours from `"minute"` show 90 as `1.5 hr`. The default is the unit itself. */
export const convertFrom = (id: string): Feature => featureOf("convertFrom", requireName(id, "unit"), NEEDS_MEASURE);

/** Picks the prefix that fits: 1536 bytes give `1.5 kB`, or with `"binary"` `1.5 KiB`. By default the unit stays. */
export const autoPrefix = (kind: "decimal" | "binary"): Feature =>
  featureOf("autoPrefix", requireOneOf(kind, "autoPrefix", ["decimal", "binary"]), NEEDS_MEASURE);

/** Leaves out the pieces of a mixed unit that are zero: `1h 5s`. By default all are shown. */
export const omitZeroUnits = (omit = true): Feature =>
  featureOf("omitZeroUnits", requireBoolean(omit, "omitZeroUnits"));
