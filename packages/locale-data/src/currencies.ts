import { CURRENCY_CODES, CURRENCY_DIGITS, REGION_CURRENCIES } from "./built-in";
import { type ResolvedLocale, keywordOf, regionOf } from "./locale-tag";

export interface CurrencyDigits {
  readonly digits: number;
  /** In units of the last digit: 5 with two digits is 0.05. */
  readonly increment: number;
}

export function currencyDigitsOf(code: string, cash: boolean): CurrencyDigits {
  const [digits = 2, cashDigits = digits, cashIncrement = 1] = CURRENCY_DIGITS[code] ?? [];
  return cash ? { digits: cashDigits, increment: cashIncrement } : { digits, increment: 1 };
}

/** The currency of `-u-cu-` or of the tag's region. Without either it is XXX, "no currency", as in ICU. */
export function regionalCurrencyOf(locale: ResolvedLocale): string {
  const asked = keywordOf(locale, "cu");
  if (asked?.length === 3) return asked.toUpperCase();
  const region = regionOf(locale);
  const at = region ? REGION_CURRENCIES.indexOf(` ${region}`) : -1;
  return at < 0 ? "XXX" : REGION_CURRENCIES.slice(at + 1, REGION_CURRENCIES.indexOf(" ", at + 1)).slice(-3);
}

export const currencyCodes = (): string[] => CURRENCY_CODES.split(" ");
