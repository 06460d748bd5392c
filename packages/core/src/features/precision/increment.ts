import { type Decimal, type NumberInput, givenPlaces, requirePositive, roundToIncrement } from "@digitsmith/base";
import { featureOf, refined } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";
import { type Rounding, byFraction } from "../../engine/rounding";
import { NO_MAX, digitRange } from "../digit-range";

export interface IncrementRule {
  readonly increment: Decimal;
  readonly minFraction: number;
}

export function roundingByIncrement({ increment: size, minFraction }: IncrementRule): Rounding {
  const digits = byFraction(minFraction, 0 - size.exponent);
  return size.digits === "1" ? digits : { ...digits, increment: { size, round: roundToIncrement } };
}

const PLANNER: Planner<IncrementRule> = { rounding: (_, rule) => ({ rule: roundingByIncrement(rule) }) };

const requireMinFraction = (digits: number): number => digitRange("fraction", digits, NO_MAX)[0];

/**
 * The nearest multiple, shown with the increment's own fraction digits: with `"0.50"`, 1.3 gives `1.50`.
 *
 * @throws `INVALID_ARGUMENT` unless the increment is above zero.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, increment("0.50"))(1.3); // => "1.50"
 * ```
 */
export function increment(size: NumberInput): Feature<"increment"> {
  const exact = requirePositive(size, "increment");
  const minFraction = requireMinFraction(Math.max(0, givenPlaces(size) ?? -exact.exponent));
  return featureOf("precision", { increment: exact, minFraction }, PLANNER, "increment");
}

/**
 * Shows at least this many fraction digits: `increment(0.5)` with 2 gives `1.50`. The default is the increment's own.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withMinFraction(increment(0.5), 2))(1.3); // => "1.50"
 * ```
 */
export const withMinFraction = (precision: Feature<"increment">, digits: number): Feature<"increment"> =>
  refined(precision, ["increment"], { minFraction: requireMinFraction(digits) });
