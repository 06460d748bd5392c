import { CURRENCY_CODES, CURRENCY_DIGITS } from "./built-in";
import { type ResolvedLocale, keywordOf, regionOf } from "./locale-tag";
import { sectionOf } from "./registry";

export interface CurrencyDigits {
  readonly digits: number;
  /** In units of the last digit: 5 with two digits is 0.05. */
  readonly increment: number;
}

export function currencyDigitsOf(code: string, cash: boolean): CurrencyDigits {
  const [, digits, cashDigits, cashIncrement] = CURRENCY_DIGITS.find(([codes]) => codes.split(" ").includes(code)) ?? [
    "",
    2,
    2,
    1,
  ];
  return cash ? { digits: cashDigits, increment: cashIncrement } : { digits, increment: 1 };
}

/** The currency of `-u-cu-` or of the tag's region. Without either it is XXX, "no currency", as in ICU. */
export function regionalCurrencyOf(locale: ResolvedLocale): string {
  const asked = keywordOf(locale, "cu");
  if (asked?.length === 3) return asked.toUpperCase();
  const region = regionOf(locale);
  if (!region) return "XXX";
  const { id } = locale;
  return (
    sectionOf(id, "numbers").regionCurrencies[region] ??
    sectionOf(id, "currency-names").regionCurrencies[region] ??
    "XXX"
  );
}

export const currencyCodes = (): string[] => CURRENCY_CODES.split(" ");
