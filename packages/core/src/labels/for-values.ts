import type { NumberInput } from "@digitsmith/base";
import { type LocalizedNumberFormatter, requireLocalized } from "../builder/formatters";
import { labelFeatures } from "./label-features";
import { readValues } from "./read-values";

/**
 * A formatter for one axis or column. All values share the compact word or unit prefix of the largest, and the fewest
 * fraction digits that show each to within a hundredth of the smallest gap between two. A precision that was set is
 * kept. NaN, infinities and `null` play no part.
 *
 * @throws `INVALID_NUMBER` for a value that is no number, and `LIMIT_EXCEEDED` past five million values.
 * @example
 * ```js
 * const ticks = [1e6, 1.05e6, 1.1e6];
 * const axis = forValues(NumberFormatter.forSkeleton("compact-short").locale("en"), ticks);
 * ticks.map(axis.format); // => ["1.00M", "1.05M", "1.10M"]
 * ```
 */
export function forValues(
  formatter: LocalizedNumberFormatter,
  values: Iterable<NumberInput | null | undefined>,
): LocalizedNumberFormatter {
  const { plan } = requireLocalized(formatter);
  return formatter.withFeatures(...labelFeatures(plan, readValues(values)));
}
