// What the drop-in NumberFormat shares with fromIntlOptions.
export { intlFeaturesOf, intlUnitOf } from "./intl-features";
export type { IntlOptions } from "./intl-options";
export { OptionReader } from "./option-reader";
export { type IntlSettings, checkLocaleMatcher, readIntlOptions } from "./read-options";
