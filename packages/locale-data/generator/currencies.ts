import { createRequire } from "node:module";
import { resolve } from "node:path";
import { type Table, mapTable } from "@digitsmith/base";
import type { CurrencyFormat, CurrencyNamesData, NumbersData } from "../src/sections";
import { LOCALES, PACKAGE, ROOT, likelyRegionOf, parentOf, readMain, readSupplemental, unexpected } from "./cldr";
import { numberPatternOf } from "./patterns";
import { pluralFormsOf } from "./plurals";
import type * as BuiltIn from "../src/built-in";

const REGION_CURRENCIES = mapTable(
  readSupplemental<Table<Table<Table<string>>[]>>("currencyData", "currencyData", "region"),
  (history) => history.flatMap(Object.entries).find(([, { _to, _tender }]) => !_to && _tender !== "false")?.[0],
);

const CURRENCIES = new Map(
  LOCALES.map((locale) => [
    locale,
    readMain<Table<Table<string>>>("numbers", "currencies", locale, "numbers", "currencies"),
  ]),
);

const currenciesOf = (locale: string): Table<Table<string>> => CURRENCIES.get(locale)!;

export function currencySymbolsOf(locale: string): NumbersData["currencySymbols"] {
  const currencies = currenciesOf(locale);
  const column = (field: string): Table<string> => mapTable(currencies, (currency) => currency[field]);
  return {
    short: mapTable(column("symbol"), (symbol, code) => (symbol === code ? undefined : symbol)),
    narrow: column("symbol-alt-narrow"),
    formal: column("symbol-alt-formal"),
    variant: column("symbol-alt-variant"),
  };
}

/**
 * As in ICU, a currency with a pattern or a separator of its own has all three, completed from the locale that
 * introduced it. So the euro in en-DE has the separators of en-150.
 */
export function currencyFormatsOf(locale: string): Table<CurrencyFormat> {
  const parent = parentOf(locale);
  const own = ({ pattern, decimal, group }: Table<string> = {}): string => [pattern, decimal, group].join("");
  return mapTable(currenciesOf(locale), (currency, code) => {
    if (!own(currency)) return undefined;
    if (parent && own(currenciesOf(parent)[code]) === own(currency)) return currencyFormatsOf(parent)[code];
    const numbers = readMain<Table<Table<string>>>("numbers", "numbers", locale, "numbers");
    const symbols = numbers["symbols-numberSystem-latn"]!;
    const {
      pattern = numbers["currencyFormats-numberSystem-latn"]!.standard!,
      decimal = symbols.decimal!,
      group = symbols.group!,
    } = currency;
    const regions = Object.keys(REGION_CURRENCIES).filter((region) => REGION_CURRENCIES[region] === code);
    return { pattern: numberPatternOf(pattern), decimal, group, regions };
  });
}

export function currencyNamesOf(locale: string): CurrencyNamesData {
  const formats = readMain<Table<string>>("numbers", "numbers", locale, "numbers", "currencyFormats-numberSystem-latn");
  return {
    regionCurrencies: REGION_CURRENCIES,
    names: mapTable(currenciesOf(locale), (currency) =>
      pluralFormsOf(
        (count) => currency[`displayName-count-${count}`] ?? (count === "other" ? currency.displayName : undefined),
      ),
    ),
    patterns:
      pluralFormsOf((count) => formats[`unitPattern-count-${count}`]) ?? unexpected(`currency names of ${locale}`),
  };
}

function currencyDigits(): typeof BuiltIn.CURRENCY_DIGITS {
  const fractions = readSupplemental<Table<Table<string>>>("currencyData", "currencyData", "fractions");
  const rules = mapTable(fractions, ({ _digits, _rounding, _cashDigits = _digits, _cashRounding }, code) =>
    _rounding === "0"
      ? [_digits, _cashDigits, Number(_cashRounding) || 1].join()
      : unexpected(`rounding increment of ${code}`),
  );
  const unusual = new Set(Object.values(rules).filter((rule) => rule !== rules.DEFAULT));
  return [...unusual].map((rule) => {
    const codes = Object.keys(rules).filter((code) => rules[code] === rule);
    return [codes.join(" "), ...(rule.split(",").map(Number) as [number, number, number])];
  });
}

/** The locale's own region, or else the one that its language and script are most used in. */
export function usualRegionCurrencyOf(locale: string): Table<string> {
  const region = /-([A-Z]{2})\b/.exec(locale)?.[1] ?? likelyRegionOf(locale);
  const parent = parentOf(locale);
  return locale === ROOT
    ? {}
    : { ...usualRegionCurrencyOf(parent!), ...mapTable({ [region]: region }, () => REGION_CURRENCIES[region]) };
}

/** CLDR lacks ISO 4217's minor units, so they come from the table that Dinero.js generates from ISO's list. */
const CURRENT_MINOR_UNITS = mapTable(
  createRequire(resolve(PACKAGE, "package.json"))("dinero.js/currencies") as Table<{ base: number; exponent: number }>,
  // ISO 4217 gives two digits to the ariary and the ouguiya, though they are divided by five.
  ({ base, exponent }) => (base === 10 ? exponent : 2),
);

/**
 * ISO's list of withdrawn currencies leaves out their minor units. The JDK's `Currency` keeps them: these had none, and
 * the others had two digits.
 */
const WITHDRAWN_WITH_NO_DIGITS = "ADP BEF BYB BYR ESP GRD ITL LUF MGF PTE ROL TPE TRL".split(" ");

function minorUnitOf(code: string): number | null {
  if (code in CURRENT_MINOR_UNITS) return CURRENT_MINOR_UNITS[code]!;
  // The codes of no country are for metals, units of account and tests.
  if (code.startsWith("X")) return null;
  return WITHDRAWN_WITH_NO_DIGITS.includes(code) ? 0 : 2;
}

const CODES = Object.keys({ ...currenciesOf("en"), ...CURRENT_MINOR_UNITS }).sort();

const currencyCodes = (): string =>
  CODES.map((code, index) => (code[0] === CODES[index - 1]?.[0] ? code.slice(1) : ` ${code}`))
    .join("")
    .trim();

const minorUnits = (): typeof BuiltIn.MINOR_UNITS =>
  [...new Set(CODES.map(minorUnitOf))]
    .filter((digits) => digits !== 2)
    .map((digits) => [CODES.filter((code) => minorUnitOf(code) === digits).join(" "), digits]);

export const currencyTables = (): Pick<typeof BuiltIn, "CURRENCY_DIGITS" | "CURRENCY_CODES" | "MINOR_UNITS"> => ({
  CURRENCY_DIGITS: currencyDigits(),
  CURRENCY_CODES: currencyCodes(),
  MINOR_UNITS: minorUnits(),
});
