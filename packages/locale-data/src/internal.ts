// For the other Digitsmith packages, which depend on this exact version. It is not public API.
export { currencyCodes, currencyDigitsOf, regionalCurrencyOf } from "./currencies";
export { type ErrorCode, NumberFormatError, type ParseReason, fail, quote, requireText } from "./error";
export { type Locales, type ResolvedLocale, regionOf, resolveLocale } from "./locale-tag";
export { NUMBERING_SYSTEMS, digitsOf, numberingSystemOf, systemDataOf } from "./numbering-systems";
export { isRecord } from "./overlay";
export { fill } from "./placeholders";
export * from "./plurals";
export { type LocaleData, addLocaleData, sectionOf, unitCatalogIfAdded } from "./registry";
export type * from "./sections";
export { failSuggesting, nearest, requireOneOf } from "./suggestion";
export type { Amount } from "./units/amounts";
