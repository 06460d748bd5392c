import { type CurrencyUsage, type PadPosition, Precision, type Symbols } from "@digitsmith/core";
import { requireCurrencyCode } from "../options";
import { DecimalFormatDigits } from "./digit-accessors";
import { requireSize, requirePadding, requireSymbols, requireText } from "./setter-arguments";

/** The getters and setters of {@link DecimalFormat} for the text around the number: padding, affixes and symbols. */
export abstract class DecimalFormatAccessors extends DecimalFormatDigits {
  /**
   * The width that the text is padded to, or 0 if it is not padded.
   *
   * @example
   * ```js
   * new DecimalFormat("*x###0", "en").getFormatWidth(); // => 4
   * ```
   */
  getFormatWidth(): number {
    return this.properties.width;
  }

  /**
   * Pads the text to this many characters. By default, the pattern decides. It throws `INVALID_ARGUMENT` unless given a
   * whole number from 0, and `LIMIT_EXCEEDED` above 999.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setFormatWidth(4);
   * format.format(12); // => "  12"
   * ```
   */
  setFormatWidth(width: number): void {
    this.change({ width: requireSize(width) });
  }

  /**
   * The character that the text is padded with.
   *
   * @example
   * ```js
   * new DecimalFormat("*x###0", "en").getPadCharacter(); // => "x"
   * ```
   */
  getPadCharacter(): string {
    return this.properties.padCharacter;
  }

  /**
   * Sets the character to pad with. The default is the pattern's, or a space. It throws `INVALID_ARGUMENT` for anything
   * but one character.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("*x###0", "en");
   * format.setPadCharacter("_");
   * format.format(12); // => "__12"
   * ```
   */
  setPadCharacter(character: string): void {
    this.change({ padCharacter: requirePadding({ character: requireText(character) }).character });
  }

  /**
   * Where the padding goes.
   *
   * @example
   * ```js
   * new DecimalFormat("$*x##0", "en").getPadPosition(); // => "after-prefix"
   * ```
   */
  getPadPosition(): PadPosition {
    return this.properties.padPosition;
  }

  /**
   * Sets where the padding goes. The default is the pattern's, or `before-prefix`. It throws `INVALID_ARGUMENT` for an
   * unknown position.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("*x$###0", "en");
   * format.setPadPosition("after-prefix");
   * format.format(12); // => "$xx12"
   * ```
   */
  setPadPosition(position: PadPosition): void {
    this.change({ padPosition: requirePadding({ position: requireText(position) }).position });
  }

  /**
   * The text before a positive number, as it is shown.
   *
   * @example
   * ```js
   * new DecimalFormat("$0", "en").getPositivePrefix(); // => "$"
   * ```
   */
  getPositivePrefix(): string {
    return this.affixText("prefix");
  }

  /**
   * Puts literal text before a positive number. By default, the pattern decides. It throws `INVALID_ARGUMENT` unless
   * given a string, and `LIMIT_EXCEEDED` above 1,000 characters.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setPositivePrefix("+");
   * format.format(5); // => "+5"
   * ```
   */
  setPositivePrefix(text: string): void {
    this.change({ prefix: [requireText(text)] });
  }

  /**
   * The text after a positive number, as it is shown.
   *
   * @example
   * ```js
   * new DecimalFormat("0%", "en").getPositiveSuffix(); // => "%"
   * ```
   */
  getPositiveSuffix(): string {
    return this.affixText("suffix");
  }

  /**
   * Puts literal text after a positive number. By default, the pattern decides. It throws `INVALID_ARGUMENT` unless
   * given a string, and `LIMIT_EXCEEDED` above 1,000 characters.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setPositiveSuffix(" CR");
   * format.format(5); // => "5 CR"
   * ```
   */
  setPositiveSuffix(text: string): void {
    this.change({ suffix: [requireText(text)] });
  }

  /**
   * The text before a negative number, as it is shown.
   *
   * @example
   * ```js
   * new DecimalFormat("0;(0)", "en").getNegativePrefix(); // => "("
   * ```
   */
  getNegativePrefix(): string {
    return this.affixText("negativePrefix");
  }

  /**
   * Puts literal text before a negative number, in the place of the minus sign. By default, the pattern decides. It
   * throws `INVALID_ARGUMENT` unless given a string, and `LIMIT_EXCEEDED` above 1,000 characters.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setNegativePrefix("minus ");
   * format.format(-5); // => "minus 5"
   * ```
   */
  setNegativePrefix(text: string): void {
    this.change({ negativePrefix: [requireText(text)] });
  }

  /**
   * The text after a negative number, as it is shown.
   *
   * @example
   * ```js
   * new DecimalFormat("0;(0)", "en").getNegativeSuffix(); // => ")"
   * ```
   */
  getNegativeSuffix(): string {
    return this.affixText("negativeSuffix");
  }

  /**
   * Puts literal text after a negative number. By default, the pattern decides. It throws `INVALID_ARGUMENT` unless
   * given a string, and `LIMIT_EXCEEDED` above 1,000 characters.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setNegativeSuffix(" DR");
   * format.format(-5); // => "-5 DR"
   * ```
   */
  setNegativeSuffix(text: string): void {
    this.change({ negativeSuffix: [requireText(text)] });
  }

  /**
   * The currency's ISO 4217 code.
   *
   * @example
   * ```js
   * new DecimalFormat("¤0", "de-CH").getCurrency(); // => "CHF"
   * ```
   */
  getCurrency(): string {
    return this.currency;
  }

  /**
   * Sets the currency that `¤` stands for. The default is that of the locale's region. It throws `INVALID_ARGUMENT` for
   * anything but three letters.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("¤0.00", "en");
   * format.setCurrency("EUR");
   * format.format(5); // => "€5.00"
   * ```
   */
  setCurrency(code: string): void {
    this.change({ currency: requireCurrencyCode(code) });
  }

  /**
   * Which of the currency's rounding rules applies.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").getCurrencyUsage(); // => "standard"
   * ```
   */
  getCurrencyUsage(): CurrencyUsage {
    return this.properties.currencyUsage ?? "standard";
  }

  /**
   * Rounds by one of the currency's rules, whatever digits are set. The default is `standard`. It throws
   * `INVALID_ARGUMENT` for an unknown usage.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0.00 ¤", "de-CH");
   * format.setCurrencyUsage("cash");
   * format.format(0.37); // => "0.35 CHF"
   * ```
   */
  setCurrencyUsage(usage: CurrencyUsage): void {
    Precision.currency(requireText(usage));
    this.change({ currencyUsage: usage });
  }

  /**
   * The symbols in use.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "de").getDecimalFormatSymbols().decimal; // => ","
   * ```
   */
  getDecimalFormatSymbols(): Symbols {
    return { ...this.symbols };
  }

  /**
   * Replaces some of the locale's symbols. By default none is replaced. It throws `INVALID_ARGUMENT` for an unknown
   * symbol.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("#,##0", "en");
   * format.setDecimalFormatSymbols({ group: "_" });
   * format.format(1234); // => "1_234"
   * ```
   */
  setDecimalFormatSymbols(symbols: Symbols): void {
    this.change({ symbols: requireSymbols(symbols) });
  }
}
