import type { NumberInput } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import type { Feature, Plan } from "../engine/plan";
import { labelFeatures } from "./label-features";
import { readValues } from "./read-values";

/**
 * Fits the format to one axis or column: `1.00M`, `1.05M`, `1.10M`. All values share the compact word or unit prefix of
 * the largest, and the fewest fraction digits that tell them apart. A precision that is set is kept.
 *
 * @throws `INVALID_NUMBER` for a value that is no number, and `LIMIT_EXCEEDED` past five million values.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, compactShort(), forValues([1e6, 1.05e6]))(1e6); // => "1.00M"
 * ```
 */
export function forValues(values: Iterable<NumberInput | null | undefined>): Feature {
  const sorted = readValues(values);
  return featureOf("forValues", (plan: Plan) => labelFeatures(plan, sorted));
}
