import { type Decimal, ZERO, decimalOf, fail, integerDigits, partOf, refuse, roundAt } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import { NO_GROUPS } from "../../engine/groups";
import { ruleFor } from "../../engine/layout";
import type { Feature, Planner } from "../../engine/plan";
import { type Rounding, byFraction } from "../../engine/rounding";
import { withDigits } from "../../engine/symbols";
import { groupedParts } from "../../engine/write";

const MAX_RADIX = 36;

const refuseSetting = (what: string): never => fail("INVALID_ARGUMENT", `A radix does not go with ${what}.`);

const isWhole = ({ fraction, significant }: Rounding): boolean => !significant && !fraction![0] && fraction![1] <= 0;

const sizeOf = (value: Decimal): bigint => BigInt(integerDigits(value) || 0);

const PLANNER: Planner<{ readonly radix: number }> = {
  symbols({ unit, symbols, settings }, { radix }) {
    if (unit.isConverted) refuseSetting("a unit that is converted, chosen by size or mixed. Use a scale");
    if (radix <= 10) return undefined;
    // Letters go with Latin digits only.
    if (settings.symbols?.digits || (settings.numberingSystem ?? "latn") !== "latn")
      refuseSetting("other digits than the Latin ones, once it is above 10");
    return withDigits(symbols, [..."0123456789"]);
  },
  // Not even a bound, which is otherwise shown with all its digits, can keep a fraction.
  rounding: () => ({ rule: byFraction(0, 0), toWritable: (value, mode) => roundAt(value, 0, mode, 0) }),
  digits({ rounding }, { radix }) {
    if (!isWhole(rounding.rule) || !isWhole(ruleFor(rounding, ZERO, { keepsDigits: true })))
      refuseSetting("fraction digits or significant digits. It writes whole numbers");
    return {
      groups: NO_GROUPS,
      truncate: (value, maxInteger) =>
        sizeOf(value).toString(radix).length > maxInteger && value.digits
          ? decimalOf(value.negative, `${sizeOf(value) % BigInt(radix) ** BigInt(maxInteger)}`, 0)
          : value,
      write: ({ plan, mantissa, minInteger }) => [
        ...groupedParts(plan, sizeOf(mantissa).toString(radix).padStart(minInteger, "0")),
        ...partOf("decimal", plan.digits.alwaysHasDecimal ? plan.symbols.decimal : ""),
      ],
    };
  },
  fast: () => ({ regularExponentAt: () => undefined }),
  describe: (_, { radix }) => ({ radix }),
};

/**
 * Whole numbers in a base from 2 to 36: with 16, `ffff`. They are rounded by the rounding mode, and not grouped.
 *
 * @throws `INVALID_ARGUMENT` for another base, or later for fraction digits or a converted unit.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, radix(16))(65535); // => "ffff"
 * ```
 */
export function radix(base: number): Feature<"radix"> {
  if (!Number.isInteger(base) || base < 2 || base > MAX_RADIX)
    refuse("radix", `a whole number from 2 to ${MAX_RADIX}`, base);
  return featureOf("notation", { radix: base }, PLANNER, "radix");
}
