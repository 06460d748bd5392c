// What the drop-in NumberFormat shares with fromIntlOptions.
export type { DigitSettings } from "./digit-options";
export { icuTermsOf } from "./icu-terms";
export type { IntlOptions } from "./intl-options";
export { type OptionsPolicy, isRunOf } from "./option-reader";
export { type IntlSettings, checkLocaleMatcher, readIntlOptions } from "./read-options";
export { SANCTIONED_UNITS } from "./sanctioned-units";
