import { type CurrencyFormat, type NumberSymbols, digitsOf } from "@digitsmith/locale-data/internal";
import type { Symbols } from "../settings/text-settings";

/** The symbols in use: `decimal` and `group` are a currency's where there is one. */
export interface PlannedSymbols extends NumberSymbols {
  readonly digits: readonly string[];
  /** The code of the zero, if the digits are ten consecutive code units. Otherwise 0. */
  readonly zero: number;
}

export function planSymbols(
  locale: NumberSymbols,
  system: string,
  own: Symbols,
  currency: Partial<CurrencyFormat> | undefined,
): PlannedSymbols {
  const digits = own.digits ? [...own.digits] : digitsOf(system);
  const zero = digits[0]!.charCodeAt(0);
  return {
    ...locale,
    ...own,
    decimal:
      (currency && (own.currencyDecimal ?? own.decimal ?? currency.decimal ?? locale.currencyDecimal)) ??
      own.decimal ??
      locale.decimal,
    group:
      (currency && (own.currencyGroup ?? own.group ?? currency.group ?? locale.currencyGroup)) ??
      own.group ??
      locale.group,
    digits,
    zero: digits.every((digit, value) => digit === String.fromCharCode(zero + value)) ? zero : 0,
  };
}
