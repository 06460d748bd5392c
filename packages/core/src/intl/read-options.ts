// Reads the options of ECMA-402's NumberFormat: each once, in that specification's order.
import { type Cache, nearest, quote, remember } from "@digitsmith/base";
import { currencyDigitsOf } from "@digitsmith/locale-data/internal";
import { type DigitLimits, type DigitSettings, readDigitOptions } from "./digit-options";
import type { IntlOptions } from "./intl-options";
import type { OptionReader } from "./option-reader";
import { SANCTIONED_UNITS, unsanctionedPiece } from "./sanctioned-units";

const MATCHERS = ["best fit", "lookup"] as const;
const STYLES = ["decimal", "percent", "currency", "unit"] as const;
const CURRENCY_DISPLAYS = ["symbol", "narrowSymbol", "code", "name"] as const;
const CURRENCY_SIGNS = ["standard", "accounting"] as const;
const UNIT_DISPLAYS = ["short", "narrow", "long"] as const;
const NOTATIONS = ["standard", "scientific", "engineering", "compact"] as const;
const COMPACT_DISPLAYS = ["short", "long"] as const;
const GROUPINGS = ["auto", "always", "min2"] as const;
const SIGN_DISPLAYS = ["auto", "never", "always", "exceptZero", "negative"] as const;

/** Checked options, with their defaults. */
export interface IntlSettings {
  /** In lower case. It need not exist. */
  readonly numberingSystem: string | undefined;
  readonly style: (typeof STYLES)[number];
  /** In upper case. */
  readonly currency: string | undefined;
  readonly currencyDisplay: (typeof CURRENCY_DISPLAYS)[number];
  readonly currencySign: (typeof CURRENCY_SIGNS)[number];
  readonly unit: string | undefined;
  readonly unitDisplay: (typeof UNIT_DISPLAYS)[number];
  readonly notation: (typeof NOTATIONS)[number];
  readonly digits: DigitSettings;
  readonly compactDisplay: (typeof COMPACT_DISPLAYS)[number];
  readonly useGrouping: (typeof GROUPINGS)[number] | false;
  readonly signDisplay: (typeof SIGN_DISPLAYS)[number];
}

/** Both matchers are ECMA-402's lookup, so the option is only checked. */
export function checkLocaleMatcher(options: IntlOptions, read: OptionReader): void {
  read.choice("localeMatcher", options.localeMatcher, MATCHERS);
}

function readNumberingSystem(read: OptionReader, given: unknown): string | undefined {
  const system = read.text("numberingSystem", given);
  if (system?.split("-").some((subtag) => !/^[a-z\d]{3,8}$/i.test(subtag)))
    read.refuseValue("numberingSystem", 'a name such as "latn"', system);
  return system?.toLowerCase();
}

function readCurrency(read: OptionReader, given: unknown, isNeeded: boolean): string | undefined {
  const currency = read.text("currency", given);
  if (currency === undefined)
    return isNeeded ? read.refuse(TypeError, 'The style "currency" needs a currency, such as "EUR".') : undefined;
  if (!/^[a-z]{3}$/i.test(currency)) read.refuseValue("currency", 'three letters, such as "EUR"', currency);
  return currency.toUpperCase();
}

function readUnit(read: OptionReader, given: unknown, isNeeded: boolean): string | undefined {
  const unit = read.text("unit", given);
  if (unit === undefined)
    return isNeeded ? read.refuse(TypeError, 'The style "unit" needs a unit, such as "meter".') : undefined;
  const piece = unsanctionedPiece(unit);
  if (piece === undefined) return unit;
  const message = `ECMA-402 has no unit ${quote(unit)}. The builder's unit() takes every CLDR unit.`;
  return read.refuse(RangeError, message, nearest(piece, SANCTIONED_UNITS));
}

function readGrouping(read: OptionReader, given: unknown, usual: "auto" | "min2"): IntlSettings["useGrouping"] {
  if (given === undefined) return usual;
  if (given === true || !given) return read.addToKey("useGrouping", given ? "always" : false);
  // ECMA-402 takes these two strings for old programs' sake, and ignores them.
  const text = read.text("useGrouping", given)!;
  if (text === "true" || text === "false") return read.addToKey("useGrouping", usual);
  return read.oneOf("useGrouping", text, GROUPINGS);
}

const digitsByCurrency: Cache<number> = /* @__PURE__ */ new Map();

const currencyLimitsOf = (code: string): DigitLimits => {
  const digits = digitsByCurrency.get(code) ?? remember(digitsByCurrency, code, currencyDigitsOf(code, false).digits);
  return { min: digits, max: digits };
};

export function readIntlOptions(options: IntlOptions, read: OptionReader): IntlSettings {
  checkLocaleMatcher(options, read);
  const numberingSystem = readNumberingSystem(read, options.numberingSystem);
  const style = read.choice("style", options.style, STYLES);
  const currency = readCurrency(read, options.currency, style === "currency");
  const currencyDisplay = read.choice("currencyDisplay", options.currencyDisplay, CURRENCY_DISPLAYS);
  const currencySign = read.choice("currencySign", options.currencySign, CURRENCY_SIGNS);
  const unit = readUnit(read, options.unit, style === "unit");
  const unitDisplay = read.choice("unitDisplay", options.unitDisplay, UNIT_DISPLAYS);
  const notation = read.choice("notation", options.notation, NOTATIONS);
  const usualFraction =
    style === "currency" && notation === "standard"
      ? currencyLimitsOf(currency!)
      : { min: 0, max: style === "percent" ? 0 : 3 };
  const digits = readDigitOptions(read, options, usualFraction, notation === "compact");
  const compactDisplay = read.choice("compactDisplay", options.compactDisplay, COMPACT_DISPLAYS);
  const useGrouping = readGrouping(read, options.useGrouping, notation === "compact" ? "min2" : "auto");
  const signDisplay = read.choice("signDisplay", options.signDisplay, SIGN_DISPLAYS);
  return {
    numberingSystem,
    style,
    currency,
    currencyDisplay,
    currencySign,
    unit,
    unitDisplay,
    notation,
    digits,
    compactDisplay,
    useGrouping,
    signDisplay,
  };
}
