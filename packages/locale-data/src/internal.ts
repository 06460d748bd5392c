// For the other Digitsmith packages, which depend on this exact version. It is not public API.
export { currencyCodes, currencyDigitsOf, regionalCurrencyOf } from "./currencies";
export { type ErrorCode, NumberFormatError, type ParseReason, fail, quote, requireText } from "./error";
export { type Locales, type ResolvedLocale, keywordOf, resolveLocale } from "./locale-tag";
export { NUMBERING_SYSTEMS, digitsOf, numberingSystemOf, systemDataOf } from "./numbering-systems";
export { isRecord } from "./overlay";
export { fill } from "./placeholders";
export * from "./plurals";
export { type LocaleData, addLocaleData, sectionOf } from "./registry";
export type * from "./sections";
export { failSuggesting, nearest } from "./suggestion";
export type { Conversion } from "./units/conversion";
export { USAGES, isOfType, normalizeUnit } from "./units/identifier";
export type { MixedUnit } from "./units/mixed";
export type { Ratio } from "./units/ratio";
