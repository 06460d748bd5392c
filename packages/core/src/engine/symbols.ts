import { ZERO_CODE } from "@digitsmith/base";
import type { LocaleSymbols } from "@digitsmith/locale-data/internal";

/** The symbols in use: `decimal` and `group` are a currency's where there is one. */
export interface PlannedSymbols extends LocaleSymbols {
  readonly digits: readonly string[];
  /** The last code unit of the zero, if the other digits differ from it only in that unit, in order. Otherwise 0. */
  readonly zero: number;
}

export function withDigits(symbols: LocaleSymbols, digits: readonly string[]): PlannedSymbols {
  const lead = digits[0]!.slice(0, -1);
  const zero = digits[0]!.charCodeAt(lead.length);
  const isInOrder = digits.every((digit, value) => digit === lead + String.fromCharCode(zero + value));
  return { ...symbols, digits, zero: isInOrder ? zero : 0 };
}

export const inDigitsOf = ({ digits, zero }: PlannedSymbols, ascii: string): string =>
  zero === ZERO_CODE ? ascii : [...ascii].reduce((text, digit) => text + digits[+digit]!, "");
