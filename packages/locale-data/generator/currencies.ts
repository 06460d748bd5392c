import type { CurrencyFormat, CurrencyNamesData, NumbersData, Table } from "../src/sections";
import { mapTable, parentOf, readMain, readSupplemental, unexpected } from "./cldr";
import { numberPatternOf } from "./patterns";
import { pluralFormsOf } from "./plurals";

const currenciesOf = (locale: string): Table<Table<string>> =>
  readMain("numbers", "currencies", locale, "numbers", "currencies");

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
    return { pattern: numberPatternOf(pattern), decimal, group };
  });
}

export function currencyNamesOf(locale: string): CurrencyNamesData {
  const formats = readMain<Table<string>>("numbers", "numbers", locale, "numbers", "currencyFormats-numberSystem-latn");
  return {
    names: mapTable(currenciesOf(locale), (currency) =>
      pluralFormsOf(
        (count) => currency[`displayName-count-${count}`] ?? (count === "other" ? currency.displayName : undefined),
      ),
    ),
    patterns:
      pluralFormsOf((count) => formats[`unitPattern-count-${count}`]) ?? unexpected(`currency names of ${locale}`),
  };
}

const REGIONS = readSupplemental<Table<Table<Table<string>>[]>>("currencyData", "currencyData", "region");

export function currencyDigits(): Table<number[]> {
  const fractions = readSupplemental<Table<Table<string>>>("currencyData", "currencyData", "fractions");
  return mapTable(fractions, ({ _digits, _rounding, _cashDigits = _digits, _cashRounding = "0" }, code) => {
    if (_rounding !== "0") unexpected(`rounding increment of ${code}`);
    if (_cashRounding !== "0") return [_digits, _cashDigits, _cashRounding].map(Number);
    if (_cashDigits !== _digits) return [_digits, _cashDigits].map(Number);
    return _digits === "2" ? undefined : [Number(_digits)];
  });
}

export function regionCurrencies(): string {
  const entries = Object.entries(REGIONS).flatMap(([region, history]) => {
    const [code] = history.flatMap(Object.entries).find(([, { _to, _tender }]) => !_to && _tender !== "false") ?? [];
    return code ? [[code, code.startsWith(region) ? code : region + code] as const] : [];
  });
  // Sorted by currency, which compresses better.
  return ` ${entries
    .sort()
    .map(([, entry]) => entry)
    .join(" ")} `;
}

export const currencyCodes = (): string => Object.keys(currenciesOf("en")).join(" ");
