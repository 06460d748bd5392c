import { remember } from "@digitsmith/base";
import { type Locales, NumberFormatter } from "@digitsmith/core";
import { type CellFormat, createSpreadsheetFormat } from "./cell-format";
import type { CellSymbols } from "./symbols";

/** A spreadsheet's format code that has no locale yet, and so cannot format. */
export interface SpreadsheetFormat {
  /** The code, as it was given. */
  readonly code: string;
  /**
   * The code for a locale, which gives the separators, the signs, the digits and the group sizes. There is no default.
   * It throws `INVALID_LOCALE` or `MISSING_LOCALE_DATA`, as a builder's `locale` does.
   *
   * @example
   * ```js
   * fromSpreadsheet("#,##0.00").locale("de").format(1234.5); // => "1.234,50"
   * ```
   */
  locale(locales: Locales): LocalizedSpreadsheetFormat;
}

/** A spreadsheet's format code with a locale. */
export interface LocalizedSpreadsheetFormat extends SpreadsheetFormat, CellFormat {
  /**
   * The CLDR locale whose data is used.
   *
   * @example
   * ```js
   * fromSpreadsheet("0").locale("de-DE").resolvedLocale(); // => "de"
   * ```
   */
  resolvedLocale(): string;
  /**
   * What `createSpreadsheetFormat` needs of this locale, for the compiler.
   * @internal
   */
  readonly symbols: CellSymbols;
}

/** Serves only to check a code before it has a locale. */
const PLAIN_SYMBOLS: CellSymbols = {
  decimal: ".",
  group: ",",
  minusSign: "-",
  plusSign: "+",
  percentSign: "%",
  infinity: "∞",
  nan: "NaN",
  digits: "0123456789",
  primaryGroup: 3,
  secondaryGroup: 3,
};

function localize(format: SpreadsheetFormat, locales: Locales): LocalizedSpreadsheetFormat {
  const resolved = NumberFormatter.withLocale(locales).grouping("on-aligned").resolvedOptions();
  const { decimal, group, minusSign, plusSign, percentSign, infinity, nan } = resolved.symbols;
  const symbols: CellSymbols = {
    ...{ decimal, group, minusSign, plusSign, percentSign, infinity, nan },
    digits: resolved.symbols.digits.join(""),
    primaryGroup: resolved.groupSizes.primary,
    secondaryGroup: resolved.groupSizes.secondary,
  };
  const resolvedLocale = (): string => resolved.locale;
  return Object.freeze({ ...format, ...createSpreadsheetFormat(format.code, symbols), resolvedLocale, symbols });
}

/** A localized code keeps a template for each length of number, and each is about as long as the code. */
const CACHE_ENTRIES = 10;

function readCode(code: string): SpreadsheetFormat {
  createSpreadsheetFormat(code, PLAIN_SYMBOLS);
  const byTag = new Map<unknown, LocalizedSpreadsheetFormat>();
  const format: SpreadsheetFormat = Object.freeze({
    code,
    locale: (locales: Locales) =>
      typeof locales === "string"
        ? (byTag.get(locales) ?? remember(byTag, locales, localize(format, locales), CACHE_ENTRIES + code.length))
        : localize(format, locales),
  });
  return format;
}

/** A grid asks for the code of each cell, and most cells share a few codes. */
const byCode = new Map<unknown, SpreadsheetFormat>();

/**
 * Reads a spreadsheet's format code for numbers, as `.xlsx` files store it. Values are rounded as in a spreadsheet: to
 * 15 digits, and then half away from zero. A malformed code, a date or a time of day throws `PATTERN_SYNTAX` with the
 * offset.
 *
 * @example
 * ```js
 * fromSpreadsheet('0.0,,"M";(0.0,,"M")').locale("en").format(-1.25e6); // => "(1.3M)"
 * fromSpreadsheet("yyyy-mm-dd"); // throws PATTERN_SYNTAX
 * ```
 */
export function fromSpreadsheet(code: string): SpreadsheetFormat {
  return byCode.get(code) ?? remember(byCode, code, readCode(code));
}
