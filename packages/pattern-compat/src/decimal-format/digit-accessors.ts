import type { NumberInput, RoundingMode } from "@digitsmith/core";
import { MAX_DIGITS } from "../icu/digit-limits";
import {
  loweredMaximum,
  raisedMinimum,
  requireSize,
  requireFlag,
  requireIncrement,
  requireMultiplier,
  requireText,
} from "./setter-arguments";
import { DecimalFormatState } from "./state";

/** The getters and setters of {@link DecimalFormat} for the number itself: its digits, groups, sign and exponent. */
export abstract class DecimalFormatDigits extends DecimalFormatState {
  /**
   * The fewest integer digits that are shown.
   *
   * @example
   * ```js
   * new DecimalFormat("000", "en").getMinimumIntegerDigits(); // => 3
   * ```
   */
  getMinimumIntegerDigits(): number {
    return this.limits.minInteger;
  }

  /**
   * Fills the integer with zeros to this many digits, and raises the maximum if needed. By default, the pattern
   * decides. It throws `INVALID_ARGUMENT` unless given a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setMinimumIntegerDigits(3);
   * format.format(5); // => "005"
   * ```
   */
  setMinimumIntegerDigits(digits: number): void {
    this.change(raisedMinimum(this.properties, "Integer", digits));
  }

  /**
   * The most integer digits that are shown, or 999 if there is no limit.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").getMaximumIntegerDigits(); // => 999
   * ```
   */
  getMaximumIntegerDigits(): number {
    return this.limits.maxInteger ?? MAX_DIGITS;
  }

  /**
   * Drops the integer digits beyond this many, and lowers the minimum if needed. By default there is no limit. It
   * throws `INVALID_ARGUMENT` unless given a whole number from 0.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setMaximumIntegerDigits(2);
   * format.format(1999); // => "99"
   * ```
   */
  setMaximumIntegerDigits(digits: number): void {
    this.change(loweredMaximum(this.properties, "Integer", digits));
  }

  /**
   * The fewest fraction digits that are shown.
   *
   * @example
   * ```js
   * new DecimalFormat("0.0#", "en").getMinimumFractionDigits(); // => 1
   * ```
   */
  getMinimumFractionDigits(): number {
    return this.limits.minFraction;
  }

  /**
   * Fills the fraction with zeros to this many digits, and raises the maximum if needed. By default, the pattern
   * decides. It throws `INVALID_ARGUMENT` unless given a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setMinimumFractionDigits(2);
   * format.format(5); // => "5.00"
   * ```
   */
  setMinimumFractionDigits(digits: number): void {
    this.change(raisedMinimum(this.properties, "Fraction", digits));
  }

  /**
   * The most fraction digits that are shown, or 999 if there is no limit.
   *
   * @example
   * ```js
   * new DecimalFormat("0.0#", "en").getMaximumFractionDigits(); // => 2
   * ```
   */
  getMaximumFractionDigits(): number {
    return this.limits.maxFraction ?? MAX_DIGITS;
  }

  /**
   * Rounds to at most this many fraction digits, and lowers the minimum if needed. By default, the pattern decides. It
   * throws `INVALID_ARGUMENT` unless given a whole number from 0.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0.000", "en");
   * format.setMaximumFractionDigits(2);
   * format.format(1.234); // => "1.23"
   * ```
   */
  setMaximumFractionDigits(digits: number): void {
    this.change(loweredMaximum(this.properties, "Fraction", digits));
  }

  /**
   * The fewest significant digits that are shown, or -1 if they are not used.
   *
   * @example
   * ```js
   * new DecimalFormat("@@#", "en").getMinimumSignificantDigits(); // => 2
   * ```
   */
  getMinimumSignificantDigits(): number {
    return this.properties.minSignificant ?? (this.areSignificantDigitsUsed() ? 1 : -1);
  }

  /**
   * Shows at least this many significant digits, and raises the maximum if needed. By default, the pattern decides. It
   * throws `INVALID_ARGUMENT` unless given a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setMinimumSignificantDigits(3);
   * format.format(5); // => "5.00"
   * ```
   */
  setMinimumSignificantDigits(digits: number): void {
    this.change(raisedMinimum(this.properties, "Significant", digits));
  }

  /**
   * The most significant digits that are shown, or -1 if they are not used.
   *
   * @example
   * ```js
   * new DecimalFormat("@@#", "en").getMaximumSignificantDigits(); // => 3
   * ```
   */
  getMaximumSignificantDigits(): number {
    return this.properties.maxSignificant ?? (this.areSignificantDigitsUsed() ? MAX_DIGITS : -1);
  }

  /**
   * Rounds to at most this many significant digits, and lowers the minimum if needed. By default, the pattern decides.
   * It throws `INVALID_ARGUMENT` unless given a whole number from 0.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setMaximumSignificantDigits(2);
   * format.format(1234); // => "1200"
   * ```
   */
  setMaximumSignificantDigits(digits: number): void {
    this.change(loweredMaximum(this.properties, "Significant", digits));
  }

  /**
   * Whether significant digits decide the rounding.
   *
   * @example
   * ```js
   * new DecimalFormat("@@#", "en").areSignificantDigitsUsed(); // => true
   * ```
   */
  areSignificantDigitsUsed(): boolean {
    return (this.properties.minSignificant ?? this.properties.maxSignificant) !== undefined;
  }

  /**
   * Rounds to at most six significant digits, or stops using significant digits. By default, the pattern decides. It
   * throws `INVALID_ARGUMENT` unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setSignificantDigitsUsed(true);
   * format.format(1234.5678); // => "1234.57"
   * ```
   */
  setSignificantDigitsUsed(used: boolean): void {
    if (requireFlag(used) === this.areSignificantDigitsUsed()) return;
    this.change({ minSignificant: used ? 1 : undefined, maxSignificant: used ? 6 : undefined });
  }

  /**
   * The rounding increment in plain notation, if there is one.
   *
   * @example
   * ```js
   * new DecimalFormat("0.05", "en").getRoundingIncrement(); // => "0.05"
   * ```
   */
  getRoundingIncrement(): string | undefined {
    return this.limits.increment;
  }

  /**
   * Rounds to a multiple of the increment. Zero or null means none. By default, the pattern decides. It throws
   * `INVALID_ARGUMENT` for a negative increment.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0.00", "en");
   * format.setRoundingIncrement(0.25);
   * format.format(1.3); // => "1.25"
   * ```
   */
  setRoundingIncrement(increment: NumberInput | null | undefined): void {
    this.change({ increment: requireIncrement(increment) });
  }

  /**
   * Which way values are rounded.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").getRoundingMode(); // => "half-even"
   * ```
   */
  getRoundingMode(): RoundingMode {
    return this.properties.roundingMode ?? "half-even";
  }

  /**
   * Sets which way values are rounded. The default is `half-even`. It throws `INVALID_ARGUMENT` for an unknown mode.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setRoundingMode("half-up");
   * format.format(2.5); // => "3"
   * ```
   */
  setRoundingMode(mode: RoundingMode): void {
    this.change({ roundingMode: requireText(mode) });
  }

  /**
   * The factor that values are multiplied by.
   *
   * @example
   * ```js
   * new DecimalFormat("0%", "en").getMultiplier(); // => 100
   * ```
   */
  getMultiplier(): number {
    return this.properties.multiplier;
  }

  /**
   * Multiplies each value. The default is 1, or that of the pattern's `%` or `‰`. It throws `INVALID_ARGUMENT` for
   * zero.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setMultiplier(100);
   * format.format(0.25); // => "25"
   * ```
   */
  setMultiplier(multiplier: number): void {
    this.change({ multiplier: requireMultiplier(multiplier) });
  }

  /**
   * Whether digits are grouped.
   *
   * @example
   * ```js
   * new DecimalFormat("#,##0", "en").isGroupingUsed(); // => true
   * ```
   */
  isGroupingUsed(): boolean {
    return this.properties.isGrouped;
  }

  /**
   * Turns grouping on or off. By default, the pattern decides. It throws `INVALID_ARGUMENT` unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("#,##0", "en");
   * format.setGroupingUsed(false);
   * format.format(1234); // => "1234"
   * ```
   */
  setGroupingUsed(used: boolean): void {
    this.change({ isGrouped: requireFlag(used) });
  }

  /**
   * The size of the group next to the decimal separator, or 0 if there is none.
   *
   * @example
   * ```js
   * new DecimalFormat("#,##0", "en").getGroupingSize(); // => 3
   * ```
   */
  getGroupingSize(): number {
    return this.properties.primaryGroup;
  }

  /**
   * Sets the size of the group next to the decimal separator. By default, the pattern decides. It throws
   * `INVALID_ARGUMENT` unless given a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("#,##0", "en");
   * format.setGroupingSize(4);
   * format.format(12345); // => "1,2345"
   * ```
   */
  setGroupingSize(size: number): void {
    this.change({ primaryGroup: requireSize(size) });
  }

  /**
   * The size of the other groups, or 0 if they are like the one next to the separator.
   *
   * @example
   * ```js
   * new DecimalFormat("#,##,##0", "en").getSecondaryGroupingSize(); // => 2
   * ```
   */
  getSecondaryGroupingSize(): number {
    return this.properties.secondaryGroup;
  }

  /**
   * Sets the size of the other groups. By default, the pattern decides. It throws `INVALID_ARGUMENT` unless given a
   * whole number from 0, and `LIMIT_EXCEEDED` above 999.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("#,##0", "en");
   * format.setSecondaryGroupingSize(2);
   * format.format(1234567); // => "12,34,567"
   * ```
   */
  setSecondaryGroupingSize(size: number): void {
    this.change({ secondaryGroup: requireSize(size) });
  }

  /**
   * The digits that the leftmost group needs before anything is grouped.
   *
   * @example
   * ```js
   * new DecimalFormat("#,##0", "en").getMinimumGroupingDigits(); // => 1
   * ```
   */
  getMinimumGroupingDigits(): number {
    return this.properties.minGrouping ?? 1;
  }

  /**
   * Groups a number only if its leftmost group then has this many digits. The default is 1. It throws
   * `INVALID_ARGUMENT` unless given a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("#,##0", "en");
   * format.setMinimumGroupingDigits(2);
   * format.format(1000); // => "1000"
   * ```
   */
  setMinimumGroupingDigits(digits: number): void {
    this.change({ minGrouping: requireSize(digits) || 1 });
  }

  /**
   * Whether a whole number has the decimal separator.
   *
   * @example
   * ```js
   * new DecimalFormat("0.", "en").isDecimalSeparatorAlwaysShown(); // => true
   * ```
   */
  isDecimalSeparatorAlwaysShown(): boolean {
    return this.properties.alwaysHasDecimal;
  }

  /**
   * Shows the decimal separator after a whole number too. By default, the pattern decides. It throws `INVALID_ARGUMENT`
   * unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setDecimalSeparatorAlwaysShown(true);
   * format.format(5); // => "5."
   * ```
   */
  setDecimalSeparatorAlwaysShown(shown: boolean): void {
    this.change({ alwaysHasDecimal: requireFlag(shown) });
  }

  /**
   * Whether a positive number has a plus sign.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").isSignAlwaysShown(); // => false
   * ```
   */
  isSignAlwaysShown(): boolean {
    return this.properties.alwaysHasSign ?? false;
  }

  /**
   * Shows a plus sign before a positive number. The default is false. It throws `INVALID_ARGUMENT` unless given true or
   * false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setSignAlwaysShown(true);
   * format.format(5); // => "+5"
   * ```
   */
  setSignAlwaysShown(shown: boolean): void {
    this.change({ alwaysHasSign: requireFlag(shown) });
  }

  /**
   * Whether there is an exponent.
   *
   * @example
   * ```js
   * new DecimalFormat("0E0", "en").isScientificNotation(); // => true
   * ```
   */
  isScientificNotation(): boolean {
    return this.properties.minExponentDigits > 0;
  }

  /**
   * Turns the exponent on or off. By default, the pattern decides. It throws `INVALID_ARGUMENT` unless given true or
   * false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0.00", "en");
   * format.setScientificNotation(true);
   * format.format(186283); // => "1.86E5"
   * ```
   */
  setScientificNotation(used: boolean): void {
    this.change({ minExponentDigits: requireFlag(used) ? 1 : 0 });
  }

  /**
   * The fewest digits of the exponent, or 0 if there is no exponent.
   *
   * @example
   * ```js
   * new DecimalFormat("0E00", "en").getMinimumExponentDigits(); // => 2
   * ```
   */
  getMinimumExponentDigits(): number {
    return this.properties.minExponentDigits;
  }

  /**
   * Fills the exponent with zeros to this many digits. By default, the pattern decides. It throws `INVALID_ARGUMENT`
   * unless given a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0E0", "en");
   * format.setMinimumExponentDigits(2);
   * format.format(3e8); // => "3E08"
   * ```
   */
  setMinimumExponentDigits(digits: number): void {
    this.change({ minExponentDigits: requireSize(digits) });
  }

  /**
   * Whether a positive exponent has a plus sign.
   *
   * @example
   * ```js
   * new DecimalFormat("0E+0", "en").isExponentSignAlwaysShown(); // => true
   * ```
   */
  isExponentSignAlwaysShown(): boolean {
    return this.properties.exponentHasPlus;
  }

  /**
   * Shows a plus sign before a positive exponent. By default, the pattern decides. It throws `INVALID_ARGUMENT` unless
   * given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0E0", "en");
   * format.setExponentSignAlwaysShown(true);
   * format.format(3e8); // => "3E+8"
   * ```
   */
  setExponentSignAlwaysShown(shown: boolean): void {
    this.change({ exponentHasPlus: requireFlag(shown) });
  }
}
