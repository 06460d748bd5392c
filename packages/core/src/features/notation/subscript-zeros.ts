import { type Parts, SUBSCRIPTS, inSmallDigits, magnitudeOf, requireCount, textOfParts } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import type { Feature, Layout, Planner } from "../../engine/plan";
import { decimalDigitParts } from "../../engine/write";

const zerosAt = (magnitude: number): number => -magnitude - 1;

function withCountedZeros(layout: Layout, fewest: number): Parts {
  const parts = decimalDigitParts(layout);
  const zeros = zerosAt(magnitudeOf(layout.mantissa));
  if (zeros < fewest) return parts;
  const zero = layout.plan.symbols.digits[0]!;
  const start = parts.findIndex(({ type }) => type === "fraction");
  // Groups in the fraction would count from a place that is no longer shown.
  const digits = textOfParts(parts.filter(({ type }) => type === "fraction")).slice(zeros * zero.length);
  return [...parts.slice(0, start), { type: "fraction", value: zero + inSmallDigits(`${zeros}`, SUBSCRIPTS) + digits }];
}

const PLANNER: Planner<{ readonly subscriptZeros: number }> = {
  digits: (_, { subscriptZeros }) => ({ write: (layout) => withCountedZeros(layout, subscriptZeros) }),
  fast: ({ exponent }, { subscriptZeros }) => ({
    regularExponentAt: (magnitude) =>
      zerosAt(magnitude) < subscriptZeros ? exponent.forMagnitude(magnitude) : undefined,
  }),
};

/**
 * Counts the zeros after the point of a value below one, from this many of them on: with 4, `0.0₄1234` but `0.001234`.
 * The precision is as in simple notation, so set one that keeps small values.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, subscriptZeros(4))(1.2e-05); // => "0.0₄12"
 * ```
 */
export const subscriptZeros = (count: number): Feature<"subscript"> =>
  featureOf("notation", { subscriptZeros: requireCount(count, "count of zeros", 1) }, PLANNER, "subscript");
