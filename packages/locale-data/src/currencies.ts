import { CURRENCY_CODES, CURRENCY_DIGITS, MINOR_UNITS } from "./built-in";
import { type ResolvedLocale, keywordOf, regionOf } from "./resolved-locale";
import { sectionOf } from "./registry";
import type { CurrencyFormat, NumbersData, SectionReader } from "./sections";

export interface CurrencyDigits {
  readonly digits: number;
  /** In units of the last digit: 5 with two digits is 0.05. */
  readonly increment: number;
}

export function currencyDigitsOf(code: string, cash: boolean): CurrencyDigits {
  const [, digits, cashDigits, cashIncrement] = CURRENCY_DIGITS.find(([codes]) =>
    codes.split(" ").includes(code.toUpperCase()),
  ) ?? ["", 2, 2, 1];
  return cash ? { digits: cashDigits, increment: cashIncrement } : { digits, increment: 1 };
}

/** The digits of ISO 4217's minor unit, which are not always those that CLDR shows. Gold, for one, has none. */
export function minorUnitDigitsOf(code: string): number | undefined {
  const upperCase = code.toUpperCase();
  const [, digits] = MINOR_UNITS.find(([codes]) => codes.split(" ").includes(upperCase)) ?? ["", 2];
  return digits !== null && currencyCodes().includes(upperCase) ? digits : undefined;
}

const askedCurrencyOf = (locale: ResolvedLocale): string | undefined => keywordOf(locale, "cu")?.toUpperCase();

/** The currency of `-u-cu-` or of the tag's region. Without either it is XXX, "no currency", as in ICU. */
export function regionalCurrencyIn(section: SectionReader, locale: ResolvedLocale): string {
  const asked = askedCurrencyOf(locale);
  if (asked) return asked;
  const region = regionOf(locale);
  if (!region) return "XXX";
  return section("numbers").regionCurrencies[region] ?? section("currency-names").regionCurrencies[region] ?? "XXX";
}

export const regionalCurrencyOf = (locale: ResolvedLocale): string =>
  regionalCurrencyIn((name) => sectionOf(locale.id, name), locale);

/**
 * A currency's own pattern and separators. As in ICU, one that has none takes those of the tag's currency: that of
 * `-u-cu-`, else the region's.
 */
export function currencyFormatIn(
  { currencyFormats }: NumbersData,
  locale: ResolvedLocale,
  code: string,
): CurrencyFormat | undefined {
  const asked = askedCurrencyOf(locale);
  return (
    currencyFormats[code.toUpperCase()] ??
    (asked
      ? currencyFormats[asked]
      : Object.values(currencyFormats).find(({ regions }) => regions.includes(regionOf(locale)!)))
  );
}

let allCodes: readonly string[] | undefined;

/** Of every currency, withdrawn ones too. */
export const currencyCodes = (): readonly string[] =>
  (allCodes ??= CURRENCY_CODES.split(" ").flatMap((run) =>
    run
      .slice(1)
      .match(/../g)!
      .map((rest) => run[0] + rest),
  ));
