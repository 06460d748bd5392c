/**
 * Numbers in words, ordinals, Roman and other numerals, and durations.
 *
 * @module @digitsmith/rule-based
 */
export { RuleBasedFormatter } from "./rule-based-formatter";
export type { Capitalization } from "./capitalization";
export type { MoneyFormatter, MoneyOptions, MoneyUnit } from "./money";
