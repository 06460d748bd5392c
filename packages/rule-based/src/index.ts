/**
 * Numbers in words, ordinals, Roman and other numerals, and durations.
 *
 * @module @digitsmith/rule-based
 */
export type { Capitalization } from "./capitalization";
export { type RuleBasedOptions, createOrdinal, createSpellout } from "./create-format";
export type { MoneyFormatter, MoneyOptions, MoneyUnit } from "./money";
export { RuleBasedFormatter } from "./rule-based-formatter";
