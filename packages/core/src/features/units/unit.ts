import type { UnitId } from "@digitsmith/locale-data/internal";
import { featureOf } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";
import { planAmounts } from "./amounts";
import { measureUnitOf, planUnitName } from "./measure";
import { requireName } from "./requirements";

/** It serves the unit and the perUnit, and whichever comes first does the work. */
const MEASURE: Planner<unknown> = {
  unit(plan) {
    const id = plan.unit.id ? undefined : measureUnitOf(plan.settings, () => plan.locale.section("units"));
    if (!id) return undefined;
    return plan.unit.isConverted || id.includes("-and-") ? { id, isConverted: true } : planUnitName(plan, id);
  },
  convert: (plan) => (plan.unit.isConverted && !plan.convert.amounts ? planAmounts(plan) : undefined),
};

/**
 * Names a unit, in the place of any currency: `"kilometer-per-hour"` gives `5 km/h`, and `"percent"` gives `5%` without
 * multiplying. The default is none.
 *
 * @throws `INVALID_ARGUMENT` once the format is made, for an unknown unit. A bundle also needs the locale's `units`
 * section, or gets `MISSING_LOCALE_DATA`.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("kilometer-per-hour"))(5); // => "5 km/h"
 * ```
 */
export const unit = (id: UnitId): Feature => featureOf("unit", requireName(id, "unit"), MEASURE);

/**
 * Divides the unit by another: meters with `"second"` give `5 m/s`. The default is none.
 *
 * @throws `INVALID_ARGUMENT` once the format is made, for an unknown unit, or beside a currency.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("meter"), perUnit("second"))(5); // => "5 m/s"
 * ```
 */
export const perUnit = (id: UnitId): Feature => featureOf("perUnit", requireName(id, "unit"), MEASURE);
