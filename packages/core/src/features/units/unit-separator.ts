import type { Feature } from "../../engine/plan";
import { requireSymbol } from "../literal";
import { besideMixedUnit } from "./requirements";

/**
 * Puts this text between the pieces of a mixed unit: with `""`, `1h1m1s`. The default is the locale's list pattern.
 *
 * @throws `INVALID_ARGUMENT` on first use, without a mixed unit or a usage.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("hour-and-minute"), unitSeparator(" "))(1.5); // => "1 hr 30 min"
 * ```
 */
export const unitSeparator = (text: string): Feature =>
  besideMixedUnit("unitSeparator", requireSymbol(text, "unit separator"));
