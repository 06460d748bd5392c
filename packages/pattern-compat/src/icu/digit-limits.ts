// Settles properties that conflict or are missing, as ICU's DecimalFormat does.
import { currencyDigitsOf } from "@digitsmith/locale-data/internal";
import { hasSymbol } from "../tokens";
import type { Properties } from "./properties";

/** Core's limit on a count of digits. A larger maximum means none, since ported code passes Integer.MAX_VALUE. */
export const MAX_DIGITS = 999;

export interface DigitLimits {
  readonly minInteger: number;
  readonly maxInteger: number | undefined;
  readonly minFraction: number;
  readonly maxFraction: number | undefined;
  readonly increment: string | undefined;
}

export const showsCurrency = ({
  prefix,
  suffix,
  negativePrefix,
  negativeSuffix,
  currencyAsDecimal,
}: Properties): boolean =>
  currencyAsDecimal || hasSymbol([...prefix, ...suffix, ...negativePrefix, ...negativeSuffix], "currency");

export const usesCurrency = (properties: Properties): boolean =>
  !!(properties.currency ?? properties.currencyUsage) || properties.hasCurrencySign || showsCurrency(properties);

const limited = (max: number | undefined, min: number): number | undefined =>
  max === undefined || max > MAX_DIGITS ? undefined : Math.max(max, min);

/** `currency` is the code in effect, if the properties use a currency. */
export function digitLimitsOf(properties: Properties, currency: string): DigitLimits {
  const { maxInteger, currencyUsage } = properties;
  let { minInteger, minFraction, maxFraction, increment } = properties;
  if (usesCurrency(properties)) {
    const { digits, increment: coin } = currencyDigitsOf(currency, currencyUsage === "cash");
    if (currencyUsage)
      [minFraction, maxFraction, increment] = [
        digits,
        digits,
        coin > 1 ? (coin / 10 ** digits).toFixed(digits) : undefined,
      ];
    [minFraction, maxFraction] = [
      minFraction ?? Math.min(maxFraction ?? digits, digits),
      maxFraction ?? Math.max(minFraction ?? 0, digits),
    ];
  }
  // Some digit must be shown, on one side of the separator or the other.
  if (minInteger === 0 && maxFraction !== 0) {
    if (minFraction === undefined || (minFraction === 0 && maxInteger === 0)) minFraction = 1;
  } else minInteger ||= 1;
  minFraction ??= 0;
  maxFraction = limited(maxFraction, minFraction);
  // An increment of half the last digit or less is ignored.
  if (increment && maxFraction !== undefined && Number(`${increment}e${maxFraction}`) <= 0.5) increment = undefined;
  return { minInteger, maxInteger: limited(maxInteger, minInteger), minFraction, maxFraction, increment };
}
