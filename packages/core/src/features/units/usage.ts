import type { UnitUsage } from "@digitsmith/locale-data/internal";
import type { Feature } from "../../engine/plan";
import { CHOSEN_BY_SIZE, besideUnit, requireName } from "./requirements";

/**
 * Converts to the unit that the locale's region prefers for a purpose: 1.8 meters with `"person-height"` give `5 ft, 11
 * in` in the US. By default nothing is converted.
 *
 * @throws `INVALID_ARGUMENT` for an unknown usage, or a unit that CLDR has no preferences for.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("meter"), usage("person-height"))(1.8); // => "5 ft, 11 in"
 * ```
 */
export const usage = (name: UnitUsage): Feature => besideUnit("usage", requireName(name, "usage"), CHOSEN_BY_SIZE);
