import { type CurrencyFormat, type NumberSymbols, digitsOf } from "@digitsmith/locale-data/internal";
import type { Symbols } from "../settings/text-settings";

/** The symbols in use: `decimal` and `group` are a currency's where there is one. */
export interface PlannedSymbols extends NumberSymbols {
  readonly digits: readonly string[];
  readonly hasAsciiDigits: boolean;
}

export function planSymbols(
  locale: NumberSymbols,
  system: string,
  own: Symbols,
  currency: CurrencyFormat | undefined,
): PlannedSymbols {
  const digits = own.digits ? [...own.digits] : digitsOf(system);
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
    hasAsciiDigits: digits.join("") === "0123456789",
  };
}

export const inOwnDigits = (symbols: PlannedSymbols, ascii: string): string =>
  symbols.hasAsciiDigits ? ascii : ascii.replace(/\d/g, (digit) => symbols.digits[+digit]!);
