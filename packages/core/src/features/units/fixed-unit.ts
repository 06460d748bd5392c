// For labels that share one unit, out of those that a usage or a prefix offers. The plans here choose their unit.
import type { Decimal } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import { NO_HINTS } from "../../engine/layout";
import type { Feature, Plan } from "../../engine/plan";
import { requestOf } from "./amounts";

/** Keeps the unit that the plan shows this value in. */
export function fixedUnitFor(plan: Plan, value: Decimal): Feature {
  const layout = plan.convert(value, NO_HINTS);
  return featureOf("fixedUnit", layout.whole?.unit ?? layout.plan.unit);
}

/** Converts and scales into the unit that the precision applies to, with 20 digits or more. */
export function amountReader(plan: Plan): (value: Decimal) => Decimal {
  const data = plan.locale.section("units");
  return data.catalog.amountReader(data, requestOf(plan), plan);
}
