// What a locale has for one currency.
import type { PluralForms } from "@digitsmith/base";
import {
  type CurrencyFormat,
  type ResolvedLocale,
  regionOf,
  regionalCurrencyOf,
  sectionOf,
} from "@digitsmith/locale-data/internal";
import { type CustomCurrency, REGIONAL } from "../settings/currency";
import type { UnitWidth } from "../settings/options";

export const resolveCurrency = (currency: CustomCurrency, locale: ResolvedLocale): CustomCurrency =>
  currency.code === REGIONAL ? { ...currency, code: regionalCurrencyOf(locale) } : currency;

// CLDR's tables are looked up in upper case, which no name on Object.prototype is in.
const keyOf = ({ code }: CustomCurrency): string => code.toUpperCase();

export function currencySymbolOf(currency: CustomCurrency, locale: ResolvedLocale, width: UnitWidth): string {
  if (width === "hidden") return "";
  if (width === "iso-code") return currency.code;
  const symbols = sectionOf(locale.id, "numbers").currencySymbols;
  const key = keyOf(currency);
  return (
    currency.symbol ?? symbols[width === "full-name" ? "short" : width][key] ?? symbols.short[key] ?? currency.code
  );
}

export const currencyNamesOf = (currency: CustomCurrency, locale: ResolvedLocale): PluralForms =>
  currency.name ?? sectionOf(locale.id, "currency-names").names[keyOf(currency)] ?? currency.code;

/** As in ICU, what a locale has for its region's currency applies to every currency that has nothing of its own. */
export function currencyFormatOf(currency: CustomCurrency, locale: ResolvedLocale): Partial<CurrencyFormat> {
  const formats = sectionOf(locale.id, "numbers").currencyFormats;
  return (
    formats[keyOf(currency)] ?? Object.values(formats).find(({ regions }) => regions.includes(regionOf(locale)!)) ?? {}
  );
}
