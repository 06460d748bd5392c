// For the other Digitsmith packages, which depend on this exact version. It is not public API.
export { currencyCodes, currencyDigitsOf, regionalCurrencyOf } from "./currencies";
export { type Locales, type ResolvedLocale, keywordOf, regionOf, resolveLocale } from "./locale-tag";
export { NUMBERING_SYSTEMS, digitsOf, numberingSystemOf, systemDataOf } from "./numbering-systems";
export * from "./plurals";
export { addLocaleData, sectionIfPresent, sectionOf, unitCatalogIfAdded } from "./registry";
export type * from "./sections";
export { type LocaleData, moduleNameOf, requireLocaleData, wholeOf } from "./stored-data";
