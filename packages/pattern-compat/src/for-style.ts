import { requireFields, requireOneOf } from "@digitsmith/base";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "@digitsmith/core";
import { type Planner, featureOf } from "@digitsmith/core/engine";
import { keywordOf } from "@digitsmith/locale-data/internal";
import { type CurrencyOption, requireCurrencyCode } from "./options";

/** The named styles of older libraries. */
export type NumberStyle =
  | "number"
  | "integer"
  | "computer"
  | "percent"
  | "scientific"
  | "currency"
  | "currency-iso"
  | "currency-plural"
  | "accounting"
  | "cash"
  | "compact-short"
  | "compact-long";

const STYLES: Readonly<Record<NumberStyle, readonly [skeleton: string, isMoney?: true]>> = {
  number: [".###"],
  integer: ["precision-integer"],
  computer: ["precision-unlimited group-off latin"],
  percent: ["%x100 precision-integer"],
  scientific: ["scientific precision-unlimited"],
  currency: ["", true],
  "currency-iso": ["unit-width-iso-code", true],
  "currency-plural": ["unit-width-full-name", true],
  accounting: ["sign-accounting", true],
  cash: ["precision-currency-cash", true],
  "compact-short": ["compact-short"],
  "compact-long": ["compact-long"],
};

/** What `Number()` reads back. */
const COMPUTER_SYMBOLS = {
  decimal: ".",
  minusSign: "-",
  plusSign: "+",
  exponentSeparator: "E",
  infinity: "Infinity",
  nan: "NaN",
};

/** ICU's older NumberFormat lets a tag ask for the accounting pattern, with `-u-cf-account`. Its builder does not. */
const ACCOUNTING_BY_TAG: Planner<undefined> = {
  unit: ({ locale, settings }) =>
    keywordOf(locale, "cf") === "account" && !settings.sign ? { style: "accounting" } : undefined,
};

/** It is kept, so that every call finds the same plans. Its feature has no value, so `toSkeleton` passes over it. */
let currencyStyle: UnlocalizedNumberFormatter | undefined;

/**
 * A builder for a named style, with the digits of ICU's `NumberFormat.getInstance`. The currency is by default that of
 * the locale's region. An unknown style or option throws `INVALID_ARGUMENT`.
 *
 * @example
 * ```js
 * forStyle("cash", { currency: "TWD" }).locale("en").format(3.23); // => "NT$3"
 * ```
 */
export function forStyle(style: NumberStyle, options: CurrencyOption = {}): UnlocalizedNumberFormatter {
  const { currency = "regional" } = requireFields<CurrencyOption>(options, "options", {
    currency: requireCurrencyCode,
  });
  const [skeleton, isMoney] = STYLES[requireOneOf(style, "style", Object.keys(STYLES) as NumberStyle[])];
  const builder =
    style === "currency"
      ? (currencyStyle ??= NumberFormatter.with().withFeatures(
          featureOf("accountingByTag", undefined, ACCOUNTING_BY_TAG),
        ))
      : NumberFormatter.forSkeleton(skeleton);
  return isMoney ? builder.currency(currency) : style === "computer" ? builder.symbols(COMPUTER_SYMBOLS) : builder;
}
