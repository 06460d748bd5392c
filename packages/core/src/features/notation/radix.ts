import { UNLIMITED, ZERO, fail, integerDigits, partOf, refuse } from "@digitsmith/base";
import { featureOf, settingIn } from "../../engine/feature";
import { NO_GROUPS } from "../../engine/groups";
import type { Draft, Feature, Planner } from "../../engine/plan";
import { type Rounding, byFraction } from "../../engine/rounding";
import { withDigits } from "../../engine/symbols";
import { groupedParts } from "../../engine/write";
import type { Symbols } from "../symbols";

const MAX_RADIX = 36;

const refuseSetting = (what: string): never => fail("INVALID_ARGUMENT", `A radix does not go with ${what}.`);

const isWhole = ({ fraction, significant }: Rounding): boolean => !significant && !fraction![0] && fraction![1] <= 0;

/** Letters go with Latin digits only. */
function useLatinDigits(plan: Draft): void {
  const { features } = plan;
  if (settingIn<Symbols>(features, "symbols")?.digits || (settingIn(features, "numberingSystem") ?? "latn") !== "latn")
    refuseSetting("other digits than the Latin ones, once it is above 10");
  plan.symbols = withDigits(plan.symbols, [..."0123456789"]);
}

const PLANNER: Planner<{ readonly radix: number }> = {
  planNotation(plan, { radix }) {
    if (plan.choosesUnit) refuseSetting("a unit that is converted, chosen by size or mixed. Use a scale");
    if (radix > 10) useLatinDigits(plan);
    plan.rounding = byFraction(0, 0);
    plan.groups = NO_GROUPS;
    plan.regularExponentAt = () => undefined;
  },

  // By now the precision and the integer width are planned.
  planAffixes(plan, { radix }) {
    if (!isWhole(plan.rounding) || !isWhole(plan.roundingFor(ZERO, { keepsDigits: true })))
      refuseSetting("fraction digits or significant digits. It writes whole numbers");
    // The engine would drop decimal digits.
    const { maxInteger } = plan;
    plan.maxInteger = UNLIMITED;
    plan.writeDigits = ({ mantissa, minInteger }) => {
      const all = BigInt(integerDigits(mantissa) || 0).toString(radix);
      const kept = all.slice(Math.max(all.length - maxInteger, 0)).replace(/^0+/, "");
      const decimal = partOf("decimal", plan.alwaysHasDecimal ? plan.symbols.decimal : "");
      return [...groupedParts(plan, kept.padStart(minInteger || 1, "0")), ...decimal];
    };
  },

  planConversion(plan) {
    // Not even a bound can keep a fraction.
    const { convert } = plan;
    plan.convert = (value, hints) => convert(value, { ...hints, keepsDigits: false });
  },
};

/** Whole numbers in a base from 2 to 36: with 16, `ffff`. They are rounded by the rounding mode, and not grouped. */
export function radix(base: number): Feature<"radix"> {
  if (!Number.isInteger(base) || base < 2 || base > MAX_RADIX)
    refuse("radix", `a whole number from 2 to ${MAX_RADIX}`, base);
  return featureOf("notation", { radix: base }, PLANNER, "radix");
}
