import type { Decimal, NumberInput } from "@digitsmith/base";
import { createPlan } from "../engine/create-plan";
import { featureOf, withFeatures } from "../engine/feature";
import type { Draft, Feature } from "../engine/plan";
import { labelFeatures } from "./label-features";
import { readValues } from "./read-values";

/** Labels depend on what all other features come to, so the plan is made again, and replaced as a whole. */
function planOutput(plan: Draft, values: Decimal[]): void {
  const others = withFeatures(plan.features, [featureOf("forValues", undefined)]);
  const added = labelFeatures(createPlan(others, plan.locale), values);
  Object.assign(plan, createPlan(withFeatures(others, added), plan.locale));
}

/**
 * Fits the format to one axis or column: `1.00M`, `1.05M`, `1.10M`. All values share the compact word or unit prefix of
 * the largest, and the fewest fraction digits that tell them apart. A precision that is set is kept.
 */
export const forValues = (values: Iterable<NumberInput | null | undefined>): Feature =>
  featureOf("forValues", readValues(values), { planOutput });
