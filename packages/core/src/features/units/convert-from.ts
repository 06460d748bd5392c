import type { UnitId } from "@digitsmith/locale-data/internal";
import type { Feature } from "../../engine/plan";
import { besideUnit, requireName } from "./requirements";

/**
 * Names the unit that values are given in: hours from `"minute"` show 90 as `1.5 hr`. The default is the unit itself.
 *
 * @throws `INVALID_ARGUMENT` once the format is made, for an unknown unit, or one that measures something else.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("hour"), convertFrom("minute"))(90); // => "1.5 hr"
 * ```
 */
export const convertFrom = (id: UnitId): Feature =>
  besideUnit("convertFrom", requireName(id, "unit"), { isConverted: true });
