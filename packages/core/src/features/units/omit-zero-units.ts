import { refuse } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import type { Feature } from "../../engine/plan";
import { besideMixedUnit, requireName } from "./requirements";

/**
 * Leaves out the pieces of a mixed unit that are zero: `1h 5s`. With a list such as `["day"]`, it leaves out only
 * those: `1h 0m 5s`. By default all are shown.
 *
 * @throws `INVALID_ARGUMENT` on first use, for a listed unit that is no piece.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("hour-and-minute"), omitZeroUnits())(0.5); // => "30 min"
 * ```
 */
export function omitZeroUnits(omit: boolean | readonly string[] = true): Feature {
  if (typeof omit === "boolean") return featureOf("omitZeroUnits", omit);
  if (!Array.isArray(omit)) refuse("omitZeroUnits", "true, false or a list of units", omit);
  const pieces = Array.from(omit, (id) => requireName(id, "unit"));
  return besideMixedUnit("omitZeroUnits", pieces);
}
