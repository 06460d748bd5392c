import type { Locales, NumberInput } from "@digitsmith/core";
import { localizePattern, standardTokensOf } from "../icu/localized-pattern";
import { readPattern } from "../icu/read-pattern";
import { writePattern } from "../icu/write-pattern";
import { DecimalFormatParsing } from "./parsing";

/**
 * The mutable class that code ported from ICU4J expects. New code is simpler with `fromPattern`. A malformed pattern
 * throws `PATTERN_SYNTAX`. A setter that throws changes nothing.
 *
 * @example
 * ```js
 * const format = new DecimalFormat("#,##0.00", "en");
 * format.setMaximumFractionDigits(4);
 * format.format(1234.56789); // => "1,234.5679"
 * ```
 */
export class DecimalFormat extends DecimalFormatParsing {
  /** As in ICU, a pattern with a currency takes the currency's digits here, and its own in {@link applyPattern}. */
  constructor(pattern: string, locales: Locales) {
    super(readPattern(pattern, true), locales);
  }

  /**
   * The text of a value. It throws `INVALID_NUMBER` for what is not a number.
   *
   * @example
   * ```js
   * new DecimalFormat("#,##0.00", "de").format(1234.5); // => "1.234,50"
   * ```
   */
  format(value: NumberInput): string {
    return this.toNumberFormatter().format(value);
  }

  /**
   * Sets all that a pattern can say, and keeps the currency, the rounding mode and the symbols. A malformed pattern
   * throws `PATTERN_SYNTAX`, and changes nothing.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.applyPattern("0.0%");
   * format.format(0.25); // => "25.0%"
   * ```
   */
  applyPattern(pattern: string): void {
    this.change(readPattern(pattern, false));
  }

  /**
   * As {@link applyPattern}, for a pattern that is written in the locale's symbols.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "it");
   * format.applyLocalizedPattern("#.##0,00");
   * format.format(1234.5); // => "1.234,50"
   * ```
   */
  applyLocalizedPattern(pattern: string): void {
    this.change(readPattern(pattern, false, standardTokensOf(pattern, this.symbols)));
  }

  /**
   * The pattern for the current settings, as far as a pattern can say them.
   *
   * @example
   * ```js
   * new DecimalFormat("0.0;(#)", "en").toPattern(); // => "0.0;(0.0)"
   * ```
   */
  toPattern(): string {
    return writePattern(this.properties, this.currency);
  }

  /**
   * As {@link toPattern}, in the locale's symbols.
   *
   * @example
   * ```js
   * new DecimalFormat("#,##0.00", "it").toLocalizedPattern(); // => "#.##0,00"
   * ```
   */
  toLocalizedPattern(): string {
    return localizePattern(this.toPattern(), this.symbols);
  }

  /**
   * A copy, which later changes to this format do not reach.
   *
   * @example
   * ```js
   * new DecimalFormat("0.00", "en").clone().format(5); // => "5.00"
   * ```
   */
  clone(): DecimalFormat {
    const copy = new DecimalFormat("", this.locales);
    copy.change(this.properties);
    return copy;
  }
}
