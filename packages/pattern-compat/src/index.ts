/**
 * DecimalFormat patterns on core's builder, in ICU's dialect and in Java's.
 *
 * @module @digitsmith/pattern-compat
 */
export { DecimalFormat } from "./decimal-format/decimal-format";
export { type NumberStyle, forStyle } from "./for-style";
export { type CurrencyOption, type PatternOptions, fromPattern } from "./from-pattern";
export { patternToSkeleton } from "./pattern-to-skeleton";
