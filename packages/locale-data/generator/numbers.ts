// The main section of a locale.
import { type Table, mapTable } from "@digitsmith/base";
import { overlay } from "../src/overlay";
import type { LocaleSymbols, NumberPattern, NumbersData, SystemData } from "../src/sections";
import { LOCALES, ROOT, SUPPLEMENT, parentOf, readMain, unexpected } from "./cldr";
import { currencyFormatsOf, currencySymbolsOf, usualRegionCurrencyOf } from "./currencies";
import { difference } from "./difference";
import { DIGITS } from "./numbering-systems";
import { compactEntriesOf, numberPatternOf } from "./patterns";
import { pluralRangesOf, pluralRulesOf } from "./plurals";

interface CldrFormats {
  standard: string;
  accounting: string;
  short: { decimalFormat: Table<string>; standard: Table<string> };
  long: { decimalFormat: Table<string> };
  currencySpacing: Table<Table<string>>;
}

interface CldrNumbers extends Table<unknown> {
  defaultNumberingSystem: string;
  otherNumberingSystems: { native: string; traditional?: string; finance?: string };
  minimumGroupingDigits: string;
}

const NUMBERS = new Map(
  LOCALES.map((locale) => [locale, readMain<CldrNumbers>("numbers", "numbers", locale, "numbers")]),
);

const formatsOf = <T = CldrFormats>(locale: string, topic: string, system: string): T =>
  NUMBERS.get(locale)![`${topic}-numberSystem-${system}`] as T;

function symbolsOf(cldr: Table<string>): LocaleSymbols {
  const { decimal, group, minusSign, plusSign, percentSign, approximatelySign, infinity, nan } = cldr;
  const { perMille: perMilleSign, exponential: exponentSeparator, currencyDecimal, currencyGroup } = cldr;
  const signs = { minusSign, plusSign, percentSign, perMilleSign, approximatelySign };
  const exponents = { exponentSeparator, superscriptingExponent: cldr.superscriptingExponent };
  const all = { decimal, group, ...signs, ...exponents, infinity, nan, currencyDecimal, currencyGroup };
  return mapTable(all, (symbol) => symbol) as unknown as LocaleSymbols;
}

function systemOf(locale: string, system: string): SystemData {
  const [decimal, percent, currency] = ["decimal", "percent", "currency"].map((topic) =>
    formatsOf(locale, `${topic}Formats`, system),
  );
  const { short: compactCurrency = formatsOf(locale, "currencyFormats", "latn").short } = currency!;
  const misc = formatsOf<Table<string>>(locale, "miscPatterns", system);
  const rational = formatsOf<Table<string>>(locale, "rationalFormats", system);
  return {
    symbols: symbolsOf(formatsOf(locale, "symbols", system)),
    patterns: {
      decimal: numberPatternOf(decimal!.standard),
      percent: numberPatternOf(percent!.standard),
      currency: numberPatternOf(currency!.standard),
      accounting: numberPatternOf(currency!.accounting),
    },
    compact: {
      short: compactEntriesOf(decimal!.short.decimalFormat),
      long: compactEntriesOf(decimal!.long.decimalFormat),
      currency: compactEntriesOf(compactCurrency.standard),
    },
    fractions: [
      rational.rationalPattern!,
      rational.integerAndRationalPattern!,
      rational["integerAndRationalPattern-alt-superSub"]!,
    ],
    range: misc.range!,
    atLeast: misc.atLeast!,
  };
}

const systemsOf = (locale: string): string[] =>
  Object.keys(NUMBERS.get(locale)!).flatMap((key) => /^symbols-numberSystem-(?!latn)(\w+)/.exec(key)?.[1] ?? []);

type SystemChanges = { symbols: object; patterns: Table<NumberPattern> };

function supplementOf(locale: string | undefined): Table<SystemChanges> {
  if (!locale) return {};
  const own = mapTable(SUPPLEMENT.numberingSystems[locale] ?? {}, ({ symbols = {}, patterns = {} }) => ({
    symbols: symbolsOf(symbols),
    patterns: mapTable(patterns, numberPatternOf),
  }));
  return overlay(supplementOf(parentOf(locale)), own);
}

/** The JSON has only the systems that a locale uses. This is what it and its ancestors say of the others. */
const unusedSystemsOf = (locale: string): Table<SystemChanges> =>
  mapTable(supplementOf(locale), ({ symbols, patterns }, system) => {
    // Where the root gives a system a currency pattern, accounting falls back to that and not to latn's.
    const hasOwnCurrency = SUPPLEMENT.numberingSystems[ROOT]![system]?.patterns?.currency;
    return { symbols, patterns: hasOwnCurrency ? { accounting: patterns.currency!, ...patterns } : patterns };
  });

/** Core has the rule for when the space goes in, so every locale must agree with it. */
function currencySpacingOf(locale: string): string {
  const sides = Object.values(formatsOf(locale, "currencyFormats", "latn").currencySpacing);
  const isUsual = ({ currencyMatch, surroundingMatch, insertBetween }: Table<string>): boolean =>
    currencyMatch === "[[:^S:]&[:^Z:]]" &&
    surroundingMatch === "[:digit:]" &&
    insertBetween === sides[0]!.insertBetween;
  return sides.every(isUsual) ? sides[0]!.insertBetween! : unexpected(`currency spacing of ${locale}`);
}

/** Traditional and financial numerals, where a locale has them, are made by rules. Digits then stay the default, as in ICU. */
function traditionalSystemOf(locale: string): string {
  const { defaultNumberingSystem, otherNumberingSystems } = NUMBERS.get(locale)!;
  const { native, traditional = native, finance } = otherNumberingSystems;
  if (finance && finance !== defaultNumberingSystem && DIGITS[finance]) unexpected(`financial digits of ${locale}`);
  return DIGITS[traditional] ? traditional : defaultNumberingSystem;
}

export function numbersOf(locale: string): NumbersData {
  const cldr = NUMBERS.get(locale)!;
  const latn = systemOf(locale, "latn");
  const ownSystems = systemsOf(locale).map((system) => [system, difference(latn, systemOf(locale, system))]);
  return {
    numberingSystem: cldr.defaultNumberingSystem,
    nativeSystem: cldr.otherNumberingSystems.native,
    traditionalSystem: traditionalSystemOf(locale),
    minimumGrouping: Number(cldr.minimumGroupingDigits),
    latn,
    systems: { ...unusedSystemsOf(locale), ...Object.fromEntries(ownSystems) },
    plurals: pluralRulesOf(locale, "cardinal"),
    pluralRanges: pluralRangesOf(locale),
    currencySymbols: currencySymbolsOf(locale),
    currencyFormats: currencyFormatsOf(locale),
    currencySpacing: currencySpacingOf(locale),
    regionCurrencies: usualRegionCurrencyOf(locale),
  };
}
