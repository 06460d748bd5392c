/**
 * ICU's NumberFormatter: the builder, skeletons, units, ranges and parsing.
 *
 * @module @digitsmith/core
 */
export {
  type DecimalObject,
  type ErrorCode,
  NumberFormatError,
  type NumberInput,
  type ParseReason,
  RoundingMode,
} from "@digitsmith/base";
export { type LocaleData, type Locales, addLocaleData } from "@digitsmith/locale-data/internal";
export { defineFormats } from "./builder/define-formats";
export type { NumberFormatterSettings } from "./builder/formatter-settings";
export { type LocalizedNumberFormatter, NumberFormatter, type UnlocalizedNumberFormatter } from "./builder/formatters";
export { shortestFloat32 } from "./decimal/float32";
export { fromIntlOptions } from "./intl/from-intl-options";
export type { IntlOptions } from "./intl/intl-options";
export * from "./parse/index";
export type { NumberPart, NumberPartType } from "./plan/part";
export { NumberRangeFormatter, type RangeIdentityFallback } from "./range/range-formatter";
export type { NumberRangePart, RangeCollapse } from "./range/range-parts";
export type { CustomCurrency } from "./settings/currency";
export type { Bounds, Substitutes } from "./settings/display-settings";
export { IntegerWidth } from "./settings/integer-width";
export { type CompactNotation, Notation, type ScientificNotation } from "./settings/notation";
export * from "./settings/option-constants";
export {
  type CurrencyPrecision,
  type FractionPrecision,
  type IncrementPrecision,
  Precision,
} from "./settings/precision";
export { Scale } from "./settings/scale";
export type { Affix, AffixSymbol, Affixes, GroupSizes, Padding, Symbols } from "./settings/text-settings";
