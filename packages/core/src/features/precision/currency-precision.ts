import { decimalOf, plainText, requireOneOf } from "@digitsmith/base";
import { type CurrencyCode, currencyDigitsOf } from "@digitsmith/locale-data/internal";
import { featureOf, requireFeature } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";
import type { CurrencyUsage } from "../../option-constants";
import { requireCurrencyCode } from "../currency";
import { type PrecisionFeature, fixedFraction } from "./digits";
import { type IncrementRule, increment, roundingByIncrement } from "./increment";

export interface CurrencyRule {
  readonly usage: CurrencyUsage;
}

export const CURRENCY_USAGES: readonly CurrencyUsage[] = ["standard", "cash"];

function incrementOf(code: string, { usage }: CurrencyRule, ownDigits?: number): IncrementRule {
  const { digits, increment } =
    ownDigits === undefined ? currencyDigitsOf(code, usage === "cash") : { digits: ownDigits, increment: 1 };
  return { increment: decimalOf(false, `${increment}`, 0 - digits), minFraction: digits };
}

const PLANNER: Planner<CurrencyRule> = {
  rounding: ({ unit: { currency } }, rule) => ({
    rule: roundingByIncrement(incrementOf(currency?.code ?? "XXX", rule, currency?.fractionDigits)),
  }),
};

/**
 * The digits of the format's currency: `$1.23`, `¥1`, and for cash `CHF 1.25`. The default usage is `standard`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, currency("CHF"), currencyPrecision("cash"))(1.23); // => "CHF\u00a01.25"
 * ```
 */
export const currencyPrecision = (usage: CurrencyUsage = "standard"): Feature<"currency-precision"> =>
  featureOf(
    "precision",
    { usage: requireOneOf(usage, "currency usage", CURRENCY_USAGES) },
    PLANNER,
    "currency-precision",
  );

/**
 * Takes the digits of another currency: dollars with JPY give `$13`. The default is the format's currency.
 *
 * @throws `INVALID_ARGUMENT` unless the code is three letters.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, currency("USD"), withCurrency(currencyPrecision(), "JPY"))(12.7); // => "$13"
 * ```
 */
export function withCurrency(precision: Feature<"currency-precision">, code: CurrencyCode): PrecisionFeature {
  const rule = requireFeature(precision, "currency-precision").value as CurrencyRule;
  const { increment: size, minFraction } = incrementOf(requireCurrencyCode(code), rule);
  const isLastDigit = size.digits === "1" && size.exponent === -minFraction;
  return isLastDigit ? fixedFraction(minFraction) : increment(plainText(size, minFraction));
}
