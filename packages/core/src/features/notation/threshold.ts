import { type Decimal, type NumberInput, compareSizes, magnitudeOf, requirePositive } from "@digitsmith/base";
import { refined } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";

const PLANNER: Planner<{ readonly threshold: Decimal | undefined }> = {
  exponent: (_, { threshold }) =>
    threshold && {
      staysPlain: (value, rounded) => compareSizes(value, threshold) < 0 && compareSizes(rounded(), threshold) < 0,
    },
  fast: ({ exponent }, { threshold }) =>
    threshold && {
      regularExponentAt(magnitude) {
        const first = magnitudeOf(threshold);
        if (magnitude < first) return exponent.known[0];
        return magnitude > first || threshold.digits === "1" ? exponent.forMagnitude(magnitude) : undefined;
      },
    },
};

/**
 * Uses no word below this value: with 1e5, `12,345` and `123K`. By default words start where the locale's do.
 *
 * @throws `INVALID_ARGUMENT` unless the threshold is above zero.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withThreshold(compactShort(), 1e5))(12345); // => "12,345"
 * ```
 */
export const withThreshold = (notation: Feature<"compact">, threshold: NumberInput): Feature<"compact"> =>
  refined(notation, ["compact"], { threshold: requirePositive(threshold, "threshold") }, PLANNER);
