import {
  type Decimal,
  type NumberInput,
  ONE,
  compareSizes,
  isZero,
  magnitudeOf,
  nonFinite,
  refuse,
  requireFactor,
  shifted,
} from "@digitsmith/base";
import { refined } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";
import { placesKept } from "../../engine/rounding";

const PLANNER: Planner<{ readonly outside: readonly [low: Decimal, high: Decimal] }> = {
  // After all of the notation's own passes, of which each sets the exponent of zero.
  planDigits(plan, { outside: [low, high] }) {
    const { regularExponentAt } = plan;
    const [plain] = plan.exponents;
    const isInside = (value: Decimal): boolean => compareSizes(value, low) >= 0 && compareSizes(value, high) < 0;
    // A value is judged after rounding only near the range: rounded up, even 1e-30 would be inside.
    const first = isZero(low) ? -Infinity : magnitudeOf(low) - 1;
    const last = high.digits ? magnitudeOf(high) : Infinity;
    const isNear = (magnitude: number): boolean => magnitude >= first && magnitude <= last;

    plan.exponentOfZero = plain;
    plan.staysPlain = (value, rounded) =>
      isNear(magnitudeOf(value)) && isInside(plan.mode === "unnecessary" ? value : rounded());
    plan.regularExponentAt = (magnitude) => {
      const regular = regularExponentAt(magnitude);
      if (!regular || !isNear(magnitude)) return regular;
      const { rounding } = plan;
      // These can round a value to below its magnitude.
      if (rounding.increment || placesKept(rounding, magnitude) < -magnitude) return undefined;
      const least = shifted(ONE, magnitude);
      if (compareSizes(least, high) >= 0) return regular;
      return isInside(least) && isInside(shifted(least, 1)) ? plain : undefined;
    };
  },
};

/**
 * Writes plain digits for zero and for sizes from `low` up to but not including `high`, judged after rounding: with
 * 1e-4 and 1e9, `1,234.5` but `1.5E12`. `low` may be 0, and `high` Infinity. By default every value has an exponent.
 */
export function outside(notation: Feature<"scientific">, low: NumberInput, high: NumberInput): Feature<"scientific"> {
  const from = requireFactor(low, "low end");
  const isOpen = high === Infinity || high === "Infinity";
  const to = isOpen ? nonFinite("infinity", false) : requireFactor(high, "high end");
  if (from.negative) refuse("low end", "zero or more", low);
  if (to.negative || compareSizes(from, to) >= 0) refuse("high end", "above the low end", high);
  return refined(notation, ["scientific"], { outside: [from, to] as const }, PLANNER);
}
