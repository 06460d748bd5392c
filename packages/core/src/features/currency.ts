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
import {
  type CurrencyCode,
  currencyDigitsOf,
  currencyFormatIn,
  regionalCurrencyIn,
} from "@digitsmith/locale-data/internal";
import { featureOf } from "../engine/feature";
import type { Feature, PlanBasis, PlanUpTo, UnitStage } from "../engine/plan";
import { byFraction } from "../engine/rounding";
import type { UnitWidth } from "../option-constants";
import { requireLiteral } from "./literal";
import { placesCurrency, placesSymbol } from "./placed-symbols";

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
  const isCode = typeof input === "string" && /^[A-Za-z]{3}$/.test(input);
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

/** The name goes into the pattern after that is split, since a custom one may hold anything. */
function planName({ locale }: PlanBasis, names: PluralForms): Partial<UnitStage> {
  const { patterns } = locale.section("currency-names");
  return {
    variesByPlural: typeof patterns === "object" || typeof names === "object",
    nameFor(plural) {
      const category = PLURAL_CATEGORIES[plural]!;
      const [prefix, suffix] = pluralForm(patterns, category)
        .split("{0}")
        .map((side) => partOf("currency", fill(side, "", pluralForm(names, category))));
      return { prefix: prefix!, suffix: suffix!, isSpaced: true };
    },
  };
}

export function planCurrency(plan: PlanUpTo["unit"], given: CustomCurrency): Partial<UnitStage> {
  const { locale, systemData, settings } = plan;
  const { unitWidth = "short", affixes, sign } = settings;
  const data = locale.section("numbers");
  const code = given.code === REGIONAL ? regionalCurrencyIn(locale.section, locale) : given.code;
  // CLDR's tables are looked up in upper case, which no name on Object.prototype is in.
  const key = code.toUpperCase();
  const format = currencyFormatIn(data, locale, key);
  const digits = given.fractionDigits ?? currencyDigitsOf(key, false).digits;

  function symbolAt(width: UnitWidth): string {
    if (width === "hidden") return "";
    if (width === "iso-code") return code;
    const listed = data.currencySymbols[width === "full-name" ? "short" : width][key];
    return settings.symbols?.currencySymbol ?? given.symbol ?? listed ?? data.currencySymbols.short[key] ?? code;
  }

  const isPlaced = placesCurrency(affixes);
  const showsName = !isPlaced && unitWidth === "full-name";
  const names: PluralForms =
    showsName || placesSymbol(affixes, "currency-name")
      ? (given.name ?? locale.section("currency-names").names[key] ?? code)
      : "";
  const { decimal, group, currencyDecimal = decimal, currencyGroup = group } = systemData.symbols;
  const stage: Partial<UnitStage> = {
    currency: {
      code,
      symbol: symbolAt(unitWidth),
      fractionDigits: given.fractionDigits,
      marks: { decimal: format?.decimal ?? currencyDecimal, group: format?.group ?? currencyGroup },
      textOf: (symbol, plural) =>
        symbol === "currency-name"
          ? pluralForm(names, PLURAL_CATEGORIES[plural]!)
          : symbolAt(symbol === "currency" ? unitWidth : symbol === "currency-code" ? "iso-code" : "narrow"),
    },
    defaultRounding: byFraction(digits, digits),
  };
  if (isPlaced) return { ...stage, variesByPlural: plan.unit.variesByPlural || typeof names === "object" };
  if (showsName) return { ...stage, ...planName(plan, names), style: "decimal" };
  // A feature that is planned earlier can ask for the accounting pattern too.
  const style = sign?.startsWith("accounting") || plan.unit.style === "accounting" ? "accounting" : "currency";
  return { ...stage, style, pattern: format?.pattern ?? systemData.patterns[style] };
}

/**
 * Formats money, in the place of any unit: `"EUR"` gives `€5.00`. It takes an ISO 4217 code, `"regional"` for the
 * currency of the locale's region, or a currency of your own. The default is none.
 *
 * @throws `INVALID_ARGUMENT` for a code that is not three letters, or a bad field.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, currency("EUR"))(5); // => "€5.00"
 * ```
 */
export const currency = (currency: CurrencyCode | CustomCurrency): Feature =>
  featureOf("unit", requireCurrency(currency), { unit: planCurrency });
