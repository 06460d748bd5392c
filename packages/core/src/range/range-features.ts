// The range formatter's setters, as features for the mini entry.
import { planWith } from "../engine/create-plan";
import { featureOf, requireFeature } from "../engine/feature";
import type { Feature, Plan } from "../engine/plan";
import type { RangeCollapse } from "./join";
import { type RangeIdentityFallback, type RangePlan, requireCollapse, requireFallback } from "./range";

/**
 * What a range writes only once: `all` gives `3–5K`, `none` gives `3 m – 5 m`. The default is `auto`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormatRange(en, compactShort(), collapse("all"))(3000, 5000); // => "3–5K"
 * ```
 */
export const collapse = (what: RangeCollapse): Feature => featureOf("collapse", requireCollapse(what));

/**
 * What is written when a range's ends look alike: `single-value` gives `5`. The default, `approximately`, gives `~5`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormatRange(en, identityFallback("single-value"))(5, 5); // => "5"
 * ```
 */
export const identityFallback = (fallback: RangeIdentityFallback): Feature =>
  featureOf("identityFallback", requireFallback(fallback));

/**
 * Features for the end of a range only, on top of the others: `500 m – 2 km`. By default both ends are alike.
 *
 * @throws `INVALID_ARGUMENT` for anything but features.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormatRange([en, units], unit("meter"), rangeEnd(unit("kilometer")))(500, 2); // => "500 m – 2 km"
 * ```
 */
export const rangeEnd = (...features: Feature[]): Feature =>
  featureOf(
    "rangeEnd",
    features.map((feature) => requireFeature(feature)),
  );

export function planRange(start: Plan): RangePlan {
  const { rangeEnd, collapse = "auto", identityFallback = "approximately" } = start.settings;
  return { start, end: rangeEnd ? planWith(start, rangeEnd) : start, collapse, fallback: identityFallback };
}
