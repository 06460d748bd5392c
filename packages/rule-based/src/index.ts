/**
 * Numbers in words, ordinals, Roman and other numerals, and durations.
 *
 * @module @digitsmith/rule-based
 */
export { RuleBasedFormatter } from "./rule-based-formatter";
