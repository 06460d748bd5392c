import type { UnlocalizedNumberFormatter } from "@digitsmith/core";
import { readPattern } from "./icu/read-pattern";
import { toBuilder } from "./icu/to-builder";
import { javaBuilder } from "./java/java-pattern";
import { type PatternOptions, requirePatternOptions } from "./options";

/**
 * A builder with the settings of a DecimalFormat pattern, by default in ICU's dialect. A malformed pattern throws
 * `PATTERN_SYNTAX` with the offset, and an unknown option `INVALID_ARGUMENT`.
 *
 * @example
 * ```js
 * fromPattern("#,##0.00").locale("de").format(1234.5); // => "1.234,50"
 * fromPattern("#.#.#"); // throws PATTERN_SYNTAX
 * ```
 */
export function fromPattern(pattern: string, options: PatternOptions = {}): UnlocalizedNumberFormatter {
  const { currency, dialect } = requirePatternOptions(options);
  return dialect === "java" ? javaBuilder(pattern, currency) : toBuilder({ ...readPattern(pattern, true), currency });
}
