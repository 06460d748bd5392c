import { ZERO_CODE } from "@digitsmith/base";
import { type CurrencyFormat, type NumberSymbols, digitsOf } from "@digitsmith/locale-data/internal";
import type { Symbols } from "../settings/text-settings";

/** The symbols in use: `decimal` and `group` are a currency's where there is one. */
export interface PlannedSymbols extends NumberSymbols {
  readonly digits: readonly string[];
  /** The last code unit of the zero, if the other digits differ from it only in that unit, in order. Otherwise 0. */
  readonly zero: number;
}

export function planSymbols(
  locale: NumberSymbols,
  system: string,
  own: Symbols,
  currency: Partial<CurrencyFormat> | undefined,
): PlannedSymbols {
  const digits = own.digits ? [...own.digits] : digitsOf(system);
  const lead = digits[0]!.slice(0, -1);
  const zero = digits[0]!.charCodeAt(lead.length);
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
    zero: digits.every((digit, value) => digit === lead + String.fromCharCode(zero + value)) ? zero : 0,
  };
}

export const inDigitsOf = ({ digits, zero }: PlannedSymbols, ascii: string): string =>
  zero === ZERO_CODE ? ascii : [...ascii].reduce((text, digit) => text + digits[+digit]!, "");
