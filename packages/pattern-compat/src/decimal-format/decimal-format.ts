import {
  type CurrencyAmount,
  type Locales,
  type LocalizedNumberFormatter,
  type NumberInput,
  NumberParser,
} from "@digitsmith/core";
import { delocalizePattern, localizePattern } from "../icu/localized-pattern";
import { readPattern } from "../icu/read-pattern";
import { writePattern } from "../icu/write-pattern";
import { DecimalFormatAccessors } from "./accessors";
import { requireFlag } from "./setter-arguments";

/**
 * The mutable class that code ported from ICU4J expects. New code is simpler with `fromPattern`.
 *
 * ```ts
 * const format = new DecimalFormat("#,##0.00", "en");
 * format.setMaximumFractionDigits(4);
 * format.format(1234.56789); // "1,234.5679"
 * ```
 */
export class DecimalFormat extends DecimalFormatAccessors {
  #isStrict = false;
  #isIntegerOnly = false;
  #parser: { readonly formatter: LocalizedNumberFormatter; readonly parser: NumberParser } | undefined;

  /** As in ICU, a pattern with a currency takes the currency's digits here, and its own in {@link applyPattern}. */
  constructor(pattern: string, locales: Locales) {
    super(readPattern(pattern, true), locales);
  }

  /** Formats a value. */
  format(value: NumberInput): string {
    return this.toNumberFormatter().format(value);
  }

  /** Reads the whole text, or throws `PARSE`. Java's reads only as far as it can. */
  parse(text: string): number {
    return this.#currentParser().parse(text);
  }

  /** Reads an amount in whichever currency the text names. */
  parseCurrency(text: string): CurrencyAmount {
    return this.#currentParser().parseCurrency(text);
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

  /** Whether parsing accepts only this format's own symbols and affixes. */
  isParseStrict(): boolean {
    return this.#isStrict;
  }

  /** Makes parsing strict, so that `5` is refused for `$5`. The default is false. */
  setParseStrict(strict: boolean): void {
    this.#isStrict = requireFlag(strict);
    this.#parser = undefined;
  }

  /** Whether parsing accepts only whole numbers. */
  isParseIntegerOnly(): boolean {
    return this.#isIntegerOnly;
  }

  /** Makes parsing refuse `2.5`, where Java would stop at the point. The default is false. */
  setParseIntegerOnly(integerOnly: boolean): void {
    this.#isIntegerOnly = requireFlag(integerOnly);
    this.#parser = undefined;
  }

  /** An independent copy. */
  clone(): DecimalFormat {
    const copy = new DecimalFormat("", this.locales);
    copy.change(this.properties);
    copy.#isStrict = this.#isStrict;
    copy.#isIntegerOnly = this.#isIntegerOnly;
    return copy;
  }

  #currentParser(): NumberParser {
    const formatter = this.toNumberFormatter();
    if (this.#parser?.formatter !== formatter) {
      const parser = NumberParser.of(formatter, {
        mode: this.#isStrict ? "strict" : "lenient",
        integerOnly: this.#isIntegerOnly,
      });
      this.#parser = { formatter, parser };
    }
    return this.#parser.parser;
  }
}
