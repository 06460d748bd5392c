import { SUBSCRIPTS, inSmallDigits, magnitudeOf, requireCount } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import type { Draft, Feature } from "../../engine/plan";

function planNotation(plan: Draft, { subscriptZeros: fewest }: { readonly subscriptZeros: number }): void {
  const { writeDigits, regularExponentAt } = plan;
  const zerosAt = (magnitude: number): number => -magnitude - 1;
  plan.regularExponentAt = (magnitude) => (zerosAt(magnitude) < fewest ? regularExponentAt(magnitude) : undefined);
  plan.writeDigits = (layout) => {
    const parts = writeDigits(layout);
    const zeros = zerosAt(magnitudeOf(layout.mantissa));
    if (zeros < fewest) return parts;
    const zero = plan.symbols.digits[0]!;
    const counted = zero + inSmallDigits(`${zeros}`, SUBSCRIPTS);
    return parts.map((part) =>
      part.type === "fraction" ? { ...part, value: counted + part.value.slice(zeros * zero.length) } : part,
    );
  };
}

/**
 * Counts the zeros after the point of a value below one, from this many of them on: with 4, `0.0₄1234` but `0.001234`.
 * The precision is as in simple notation, so set one that keeps small values.
 */
export const subscriptZeros = (count: number): Feature<"subscript"> =>
  featureOf("notation", { subscriptZeros: requireCount(count, "count of zeros", 1) }, { planNotation }, "subscript");
