import { ONE, fail, requireCount, shifted } from "@digitsmith/base";
import { minorUnitDigitsOf } from "@digitsmith/locale-data/internal";
import { featureOf } from "../engine/feature";
import type { Feature, Planner } from "../engine/plan";
import { planScale } from "./scale";

const PLANNER: Planner<{ readonly digits: number | undefined }> = {
  convert(plan, { digits }) {
    const { code, fractionDigits } = plan.unit.currency ?? fail("INVALID_ARGUMENT", "fromMinorUnits needs a currency.");
    const places =
      digits ??
      minorUnitDigitsOf(code) ??
      fractionDigits ??
      fail("INVALID_ARGUMENT", `ISO 4217 has no minor unit for ${code}. Give fromMinorUnits the digits.`);
    return planScale(plan, shifted(ONE, -places));
  },
};

/**
 * Takes amounts in the currency's minor unit: 123456 gives `$1,234.56`. `digits` is by default that of ISO 4217, or
 * else the `fractionDigits` of a currency of your own. Without this setting, amounts are in the major unit.
 *
 * @throws `INVALID_ARGUMENT` on first use, if there is no currency or its digits are unknown.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, currency("USD"), fromMinorUnits())(123456); // => "$1,234.56"
 * ```
 */
export const fromMinorUnits = (digits?: number): Feature =>
  featureOf(
    "fromMinorUnits",
    { digits: digits === undefined ? digits : requireCount(digits, "digits of the minor unit") },
    PLANNER,
  );
