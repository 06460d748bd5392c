import type { Locales, NumberInput } from "@digitsmith/core";
import { delocalizePattern, localizePattern } from "../icu/localized-pattern";
import { readPattern } from "../icu/read-pattern";
import { writePattern } from "../icu/write-pattern";
import { DecimalFormatParsing } from "./parsing";

/**
 * The mutable class that code ported from ICU4J expects. New code is simpler with `fromPattern`.
 *
 * ```ts
 * const format = new DecimalFormat("#,##0.00", "en");
 * format.setMaximumFractionDigits(4);
 * format.format(1234.56789); // "1,234.5679"
 * ```
 */
export class DecimalFormat extends DecimalFormatParsing {
  /** As in ICU, a pattern with a currency takes the currency's digits here, and its own in {@link applyPattern}. */
  constructor(pattern: string, locales: Locales) {
    super(readPattern(pattern, true), locales);
  }

  /** Formats a value. */
  format(value: NumberInput): string {
    return this.toNumberFormatter().format(value);
  }

  /** Sets all that a pattern can say, and keeps the currency, the rounding mode and the symbols. */
  applyPattern(pattern: string): void {
    this.change(readPattern(pattern, false));
  }

  /** As {@link applyPattern}, for a pattern in the locale's symbols: `#.##0,00` in Italian. */
  applyLocalizedPattern(pattern: string): void {
    this.applyPattern(delocalizePattern(pattern, this.symbols));
  }

  /** The pattern for the current settings, as far as a pattern can say them. */
  toPattern(): string {
    return writePattern(this.properties, this.currency);
  }

  /** As {@link toPattern}, in the locale's symbols. */
  toLocalizedPattern(): string {
    return localizePattern(this.toPattern(), this.symbols);
  }

  /** An independent copy. */
  clone(): DecimalFormat {
    const copy = new DecimalFormat("", this.locales);
    copy.change(this.properties);
    return copy;
  }
}
