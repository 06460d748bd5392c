// C rounds the binary value of a double, where core takes its shortest decimal: 2.675 is really 2.67499999…
import { type Decimal, SAFE_DIGITS, decimalOf } from "@digitsmith/base";
import { type Feature, type Planner, featureOf } from "@digitsmith/core/engine";

/** Every digit of a finite double. Doubling is exact, and dividing by two is multiplying by five tenths. */
function binaryValueOf(double: number, negative: boolean): Decimal {
  let [whole, halvings] = [Math.abs(double), 0];
  for (; whole % 1; halvings++) whole *= 2;
  return decimalOf(negative, `${BigInt(whole) * 5n ** BigInt(halvings)}`, -halvings);
}

const PLANNER: Planner<unknown> = {
  convert({ unit, rounding, convert: { layOutValue } }) {
    if (unit.isConverted) return undefined;
    // With a mode that is chained on, such as floor, nobody wants 0.3 to become 0.29.
    const roundsToNearest = rounding.mode.startsWith("half");
    return {
      layOutValue(value, hints) {
        const { input } = hints;
        const isBinary = Number.isInteger(input) || (roundsToNearest && Number.isFinite(input));
        return layOutValue(isBinary ? binaryValueOf(input as number, value.negative) : value, hints);
      },
    };
  },
  fast: ({ unit, fast: { regularExponentAt } }) =>
    unit.isConverted
      ? undefined
      : {
          readsBinary: true,
          regularExponentAt: (magnitude) => (magnitude < SAFE_DIGITS ? regularExponentAt(magnitude) : undefined),
        },
};

/** It holds the setting `arithmetic`, so that `.arithmetic("decimal")` replaces it. */
export const binaryValue = (printf: string): Feature => featureOf("arithmetic", { printf }, PLANNER);
