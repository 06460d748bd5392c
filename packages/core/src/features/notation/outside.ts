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

type Range = readonly [low: Decimal, high: Decimal];

const isInside = ([low, high]: Range, value: Decimal): boolean =>
  compareSizes(value, low) >= 0 && compareSizes(value, high) < 0;

/** A value is judged after rounding only near the range: rounded up, even 1e-30 would be inside. */
const isNear = ([low, high]: Range, magnitude: number): boolean =>
  (isZero(low) || magnitude >= magnitudeOf(low) - 1) && (!high.digits || magnitude <= magnitudeOf(high));

const PLANNER: Planner<{ readonly outside: Range }> = {
  exponent: ({ exponent, settings }, { outside }) => ({
    ofZero: exponent.known[0],
    staysPlain: (value, rounded) =>
      isNear(outside, magnitudeOf(value)) &&
      isInside(outside, settings.roundingMode === "unnecessary" ? value : rounded()),
  }),
  fast: ({ exponent, rounding: { rule } }, { outside }) => ({
    regularExponentAt(magnitude) {
      if (!isNear(outside, magnitude)) return exponent.forMagnitude(magnitude);
      // These can round a value to below its magnitude.
      if (rule.increment || placesKept(rule, magnitude) < -magnitude) return undefined;
      const least = shifted(ONE, magnitude);
      if (compareSizes(least, outside[1]) >= 0) return exponent.forMagnitude(magnitude);
      return isInside(outside, least) && isInside(outside, shifted(least, 1)) ? exponent.known[0] : undefined;
    },
  }),
};

/**
 * Writes plain digits for zero and for sizes from `low` up to but not including `high`, judged after rounding: with
 * 1e-4 and 1e9, `1,234.5` but `1.5E12`. `low` may be 0, and `high` Infinity. By default every value has an exponent.
 *
 * @throws `INVALID_ARGUMENT` if `low` is negative, or `high` is not above it.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, outside(scientific(), 1e-4, 1e9))(1234.5); // => "1,234.5"
 * ```
 */
export function outside(notation: Feature<"scientific">, low: NumberInput, high: NumberInput): Feature<"scientific"> {
  const from = requireFactor(low, "low end");
  const isOpen = high === Infinity || high === "Infinity";
  const to = isOpen ? nonFinite("infinity", false) : requireFactor(high, "high end");
  if (from.negative) refuse("low end", "zero or more", low);
  if (to.negative || compareSizes(from, to) >= 0) refuse("high end", "above the low end", high);
  return refined(notation, ["scientific"], { outside: [from, to] as const }, PLANNER);
}
