/**
 * ICU's NumberFormatter: the builder, skeletons, units, ranges and parsing.
 *
 * @module @digitsmith/core
 */
export {
  type DecimalObject,
  type DecimalText,
  type ErrorCode,
  NumberFormatError,
  type NumberInput,
  type NumberPart,
  type NumberPartType,
  type ParseReason,
  RoundingMode,
} from "@digitsmith/base";
export {
  type CurrencyCode,
  type LocaleData,
  type LocaleTag,
  type Locales,
  type NumberingSystemName,
  type UnitId,
  type UnitUsage,
  addLocaleData,
  matchLocale,
} from "@digitsmith/locale-data/internal";
export type { CurrencyAmount, FieldEdit, ParseMode, ParseOptions } from "@digitsmith/parser";
export type { NumberFormatterSettings } from "./builder/formatter-settings";
export { type LocalizedNumberFormatter, NumberFormatter, type UnlocalizedNumberFormatter } from "./builder/formatters";
export { IntegerWidth } from "./builder/integer-width";
export { type CompactNotation, type FractionNotation, Notation, type ScientificNotation } from "./builder/notation";
export {
  type CurrencyPrecision,
  type FractionPrecision,
  type IncrementPrecision,
  Precision,
} from "./builder/precision";
export { Scale } from "./builder/scale";
export type { Description } from "./describe/description";
export type { ResolvedOptions, ResolvedSymbols } from "./describe/resolved-options";
export type {
  Affix,
  AffixSymbol,
  Affixes,
  AutoPrefixOptions,
  Bounds,
  ClockOptions,
  CustomCurrency,
  GrammaticalCase,
  GroupSizes,
  GroupSizesWithFraction,
  Padding,
  PrefixKind,
  Substitutes,
  Symbols,
  UnitNames,
} from "./features/index";
export { shortestFloat32 } from "./float32";
export { defineFormats } from "./formats/define-formats";
export type { AsJson, CallsRecord, FormatRecord, SpreadsheetRecord } from "./formats/format-record";
export type { DefineFormatsOptions } from "./formats/read-record";
export { fromIntlOptions } from "./intl/from-intl-options";
export type { IntlOptions } from "./intl/intl-options";
export { forValues } from "./labels/for-values";
export * from "./option-constants";
export type { Skeleton } from "./skeleton/skeleton-type";
export { NumberParser } from "./parser/number-parser";
export type { NumberRangePart, RangeCollapse } from "./range/join";
export type { RangeIdentity, RangeIdentityFallback } from "./range/range";
export { NumberRangeFormatter } from "./range/range-formatter";
