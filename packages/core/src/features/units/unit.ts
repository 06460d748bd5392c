import { featureOf } from "../../engine/feature";
import type { Draft, Feature, Planner } from "../../engine/plan";
import { planAmounts } from "./amounts";
import { measureUnitOf, planUnitName, settingsOf } from "./measure";
import { requireName } from "./requirements";

function planUnit(plan: Draft): void {
  const { features, locale } = plan;
  // This runs for the unit and for the perUnit.
  const unit = plan.unit ? undefined : measureUnitOf(features, () => locale.section("units"));
  if (!unit) return;
  const { usage, convertFrom, autoPrefix, maxUnits, omitZeroUnits } = settingsOf(plan);
  // The catalog refuses the last two where there are no pieces.
  plan.choosesUnit =
    unit.includes("-and-") || !!(usage ?? convertFrom ?? autoPrefix ?? maxUnits) || Array.isArray(omitZeroUnits);
  if (plan.choosesUnit) plan.unit = unit;
  else planUnitName(plan, unit);
}

const MEASURE: Planner<unknown> = {
  planUnit,
  planConversion(plan) {
    if (plan.choosesUnit && !plan.intervals) planAmounts(plan);
  },
};

/**
 * Names a unit, in the place of any currency: `"kilometer-per-hour"` gives `5 km/h`, and `"percent"` gives `5%`
 * without multiplying. The default is none.
 */
export const unit = (id: string): Feature => featureOf("unit", requireName(id, "unit"), MEASURE);

/** Divides the unit by another: meters with `"second"` give `5 m/s`. The default is none. */
export const perUnit = (id: string): Feature => featureOf("perUnit", requireName(id, "unit"), MEASURE);
