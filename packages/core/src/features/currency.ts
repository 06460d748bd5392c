import {
  PLURAL_CATEGORIES,
  type PluralForms,
  fill,
  isRecord,
  partOf,
  pluralForm,
  refuse,
  requireCount,
  requireFields,
  requireText,
} from "@digitsmith/base";
import { currencyDigitsOf, currencyFormatIn, regionalCurrencyIn } from "@digitsmith/locale-data/internal";
import { featureOf, settingIn } from "../engine/feature";
import { usePattern } from "../engine/groups";
import type { Draft, Feature, Plan } from "../engine/plan";
import { byFraction } from "../engine/rounding";
import type { SignDisplay, UnitWidth } from "../option-constants";
import { requireLiteral } from "./literal";
import { unitWidthOf } from "./unit-width";

/** A currency that ISO 4217 lacks, or one of its currencies with something changed. */
export interface CustomCurrency {
  /** Up to 20 letters and digits, shown at the width `iso-code`. */
  readonly code: string;
  /** By default CLDR's symbol, or the code. */
  readonly symbol?: string;
  /** Shown at the width `full-name`. By default CLDR's name, or the code. */
  readonly name?: string;
  /** By default CLDR's digits, or 2. */
  readonly fractionDigits?: number;
}

/** Stands for the currency of the locale's region. */
export const REGIONAL = "regional";

export function requireCurrencyCode(input: unknown): string {
  const isCode = typeof input === "string" && /^[a-z]{3}$/i.test(input);
  return isCode ? input.toUpperCase() : refuse("currency", 'three letters, such as "EUR"', input);
}

function requireCurrency(input: unknown): CustomCurrency {
  if (!isRecord(input)) return { code: input === REGIONAL ? REGIONAL : requireCurrencyCode(input) };
  const { code = "", ...rest } = requireFields<CustomCurrency>(input, "currency", {
    code: (code) => requireText(code, "currency code", 20),
    symbol: requireLiteral,
    name: requireLiteral,
    fractionDigits: requireCount,
  });
  if (!/^[a-z\d]+$/i.test(code)) refuse("currency code", "letters and digits", input.code);
  return { code, ...rest };
}

export function currencySymbolOf(plan: Plan, width: UnitWidth = unitWidthOf(plan)): string {
  const { code, symbol } = plan.currency!;
  if (width === "hidden") return "";
  if (width === "iso-code") return code;
  const symbols = plan.locale.section("numbers").currencySymbols;
  // CLDR's tables are looked up in upper case, which no name on Object.prototype is in.
  const key = code.toUpperCase();
  return symbol ?? symbols[width === "full-name" ? "short" : width][key] ?? symbols.short[key] ?? code;
}

/** The name goes into the pattern after that is split, since a custom one may hold anything. */
function planName(plan: Draft, nameIn: (plural: number) => string): void {
  const { patterns } = plan.locale.section("currency-names");
  plan.variesByPlural ||= typeof patterns === "object";
  plan.nameFor = (plural) => {
    const [prefix, suffix] = pluralForm(patterns, PLURAL_CATEGORIES[plural]!)
      .split("{0}")
      .map((side) => partOf("currency", fill(side, "", nameIn(plural))));
    return { prefix: prefix!, suffix: suffix!, isSpaced: true };
  };
}

export function planCurrency(plan: Draft, given: CustomCurrency): void {
  const { locale, symbols, symbolParts, ownSymbols } = plan;
  const code = given.code === REGIONAL ? regionalCurrencyIn(locale.section, locale) : given.code;
  const key = code.toUpperCase();
  const format = currencyFormatIn(locale.section("numbers"), locale, key);
  const digits = given.fractionDigits ?? currencyDigitsOf(key, false).digits;
  plan.currency = { ...given, code };
  plan.rounding = byFraction(digits, digits);
  plan.symbols = {
    ...symbols,
    decimal: format?.decimal ?? symbols.currencyDecimal ?? symbols.decimal,
    group: format?.group ?? symbols.currencyGroup ?? symbols.group,
  };

  // A symbol that the user's affixes place is not written a second time.
  const isShown = !ownSymbols.some((symbol) => symbol.startsWith("currency"));
  const showsName = isShown && unitWidthOf(plan) === "full-name";
  const names: PluralForms =
    showsName || ownSymbols.includes("currency-name")
      ? (given.name ?? locale.section("currency-names").names[key] ?? code)
      : "";
  const nameIn = (plural: number): string => pluralForm(names, PLURAL_CATEGORIES[plural]!);
  plan.variesByPlural ||= typeof names === "object";
  plan.symbolParts = (symbol, plural) => {
    if (!symbol.startsWith("currency")) return symbolParts(symbol, plural);
    if (symbol === "currency-name") return partOf("currency", nameIn(plural));
    const width = symbol === "currency" ? undefined : symbol === "currency-code" ? "iso-code" : "narrow";
    return partOf("currency", currencySymbolOf(plan, width));
  };

  const isAccounting = settingIn<SignDisplay>(plan.features, "sign")?.startsWith("accounting");
  if (showsName) planName(plan, nameIn);
  else if (isShown) usePattern(plan, isAccounting ? "accounting" : "currency", format?.pattern);
}

/**
 * Formats money, in the place of any unit: `"EUR"` gives `€5.00`. It takes an ISO 4217 code, `"regional"` for the
 * currency of the locale's region, or a currency of your own. The default is none.
 */
export const currency = (currency: string | CustomCurrency): Feature =>
  featureOf("unit", requireCurrency(currency), { planUnit: planCurrency });
