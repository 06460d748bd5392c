import { fail, quote } from "@digitsmith/base";
import type { UnlocalizedNumberFormatter } from "@digitsmith/core";
import { readPattern } from "./icu/read-pattern";
import { toBuilder } from "./icu/to-builder";
import { javaBuilder } from "./java/java-pattern";
import { currencyOption } from "./options";

/** Names the currency of a pattern or a style. */
export interface CurrencyOption {
  /** An ISO 4217 code. By default the currency of the locale's region. */
  readonly currency?: string | undefined;
}

/** How a pattern is read. */
export interface PatternOptions extends CurrencyOption {
  /** `icu`, the default, or `java` for what `java.text.DecimalFormat` gives. */
  readonly dialect?: "icu" | "java" | undefined;
}

/**
 * A builder with the settings of a DecimalFormat pattern. A malformed pattern throws `PATTERN_SYNTAX` with its offset.
 *
 * ```ts
 * fromPattern("#,##0.00").locale("de").format(1234.5); // "1.234,50"
 * ```
 */
export function fromPattern(pattern: string, options: PatternOptions = {}): UnlocalizedNumberFormatter {
  const currency = currencyOption(options, "dialect");
  const { dialect = "icu" } = options;
  if (dialect === "java") return javaBuilder(pattern, currency);
  if (dialect !== "icu") fail("INVALID_ARGUMENT", `The dialect must be "icu" or "java", not ${quote(dialect)}.`);
  return toBuilder({ ...readPattern(pattern, true), currency });
}
