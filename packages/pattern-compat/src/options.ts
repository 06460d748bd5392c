import { refuse, requireFields, requireOneOf } from "@digitsmith/base";
import { NumberFormatter } from "@digitsmith/core";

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

/** Checks an ISO 4217 code as core does, and gives it in upper case. */
export function requireCurrencyCode(code: unknown): string {
  if (typeof code !== "string" || code.length !== 3) refuse("currency", 'three letters, such as "EUR"', code);
  NumberFormatter.with().currency(code);
  return code.toUpperCase();
}

export const requirePatternOptions = (options: unknown): PatternOptions =>
  requireFields<PatternOptions>(options, "options", {
    currency: requireCurrencyCode,
    dialect: (dialect, what) => requireOneOf(dialect, what, ["icu", "java"] as const),
  });
