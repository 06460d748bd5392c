import { UNLIMITED, givenPlaces, hasWrittenDigits } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import type { Feature } from "../../engine/plan";
import { byFraction } from "../../engine/rounding";

const placesOfInput = (input: unknown): number | undefined =>
  hasWrittenDigits(input) ? givenPlaces(input) : undefined;

/**
 * Every digit, with the trailing zeros that a decimal string was written with: `"5.50"` gives `5.50`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, asGiven())("5.50"); // => "5.50"
 * ```
 */
export const asGiven = (): Feature<"precision"> =>
  featureOf(
    "precision",
    { isAsGiven: true },
    { rounding: () => ({ rule: { ...byFraction(0, UNLIMITED), placesOfInput } }) },
  );
