import { type RoundingMode, requireOneOf } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import type { Feature } from "../engine/plan";

export const ROUNDING_MODES: readonly RoundingMode[] = [
  "ceiling",
  "floor",
  "down",
  "up",
  "half-even",
  "half-odd",
  "half-ceiling",
  "half-floor",
  "half-down",
  "half-up",
  "unnecessary",
];

/**
 * Which way to round: `"half-up"` takes 2.5 to `3`. The default is `half-even`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, roundingMode("floor"))(0.9999999); // => "0.999999"
 * ```
 */
export const roundingMode = (mode: RoundingMode): Feature =>
  featureOf("roundingMode", requireOneOf(mode, "roundingMode", ROUNDING_MODES));
