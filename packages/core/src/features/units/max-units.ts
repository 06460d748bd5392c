import { requireCount } from "@digitsmith/base";
import type { Feature } from "../../engine/plan";
import { byFraction } from "../../engine/rounding";
import { besideMixedUnit } from "./requirements";

/**
 * Shows up to this many pieces of a mixed unit, from the largest that is not zero: with 2, 93,599 seconds give `1d 2h`.
 * The last is rounded to a whole number, unless a precision is set. By default all are shown.
 *
 * @throws `INVALID_ARGUMENT` on first use, without a mixed unit or a usage.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("hour-and-minute"), maxUnits(1))(1.9); // => "2 hr"
 * ```
 */
export const maxUnits = (count: number): Feature =>
  besideMixedUnit("maxUnits", requireCount(count, "maxUnits", 1), ({ settings }) => ({
    shownPieces: (largest, smallest) => [largest, Math.min(largest + count - 1, smallest)],
    // A usage has a default of its own, for the units that are not mixed.
    ...(!settings.usage && { defaultRounding: byFraction(0, 0) }),
  }));
