import {
  type CurrencyUsage,
  type NumberInput,
  type PadPosition,
  Precision,
  type RoundingMode,
  type Symbols,
} from "@digitsmith/core";
import { MAX_DIGITS } from "../icu/digit-limits";
import { requireCurrencyCode } from "../options";
import {
  loweredMaximum,
  raisedMinimum,
  requireCount,
  requireFlag,
  requireIncrement,
  requireMultiplier,
  requirePadding,
  requireSymbols,
  requireText,
} from "./setter-arguments";
import { DecimalFormatState } from "./state";

/** The getters and setters of {@link DecimalFormat}. A setter that throws changes nothing. */
export abstract class DecimalFormatAccessors extends DecimalFormatState {
  /** The least integer digits shown. */
  getMinimumIntegerDigits(): number {
    return this.limits.minInteger;
  }

  /** Pads to this many integer digits, raising the maximum if needed: with 3, `005`. The pattern gives the default. */
  setMinimumIntegerDigits(digits: number): void {
    this.change(raisedMinimum(this.properties, "Integer", digits));
  }

  /** The most integer digits shown; 999 if there is no limit. */
  getMaximumIntegerDigits(): number {
    return this.limits.maxInteger ?? MAX_DIGITS;
  }

  /** Keeps at most this many integer digits, lowering the minimum if needed: with 2, 1999 is `99`. By default there is no limit. */
  setMaximumIntegerDigits(digits: number): void {
    this.change(loweredMaximum(this.properties, "Integer", digits));
  }

  /** The least fraction digits shown. */
  getMinimumFractionDigits(): number {
    return this.limits.minFraction;
  }

  /** Pads to this many fraction digits, raising the maximum if needed: with 2, `5.00`. The pattern gives the default. */
  setMinimumFractionDigits(digits: number): void {
    this.change(raisedMinimum(this.properties, "Fraction", digits));
  }

  /** The most fraction digits shown; 999 if there is no limit. */
  getMaximumFractionDigits(): number {
    return this.limits.maxFraction ?? MAX_DIGITS;
  }

  /** Keeps at most this many fraction digits, lowering the minimum if needed: with 2, `1.23`. The pattern gives the default. */
  setMaximumFractionDigits(digits: number): void {
    this.change(loweredMaximum(this.properties, "Fraction", digits));
  }

  /** The least significant digits shown. */
  getMinimumSignificantDigits(): number {
    return this.properties.minSignificant ?? (this.areSignificantDigitsUsed() ? 1 : -1);
  }

  /** Pads to this many significant digits, raising the maximum if needed: with 3, `5.00`. The pattern gives the default. */
  setMinimumSignificantDigits(digits: number): void {
    this.change(raisedMinimum(this.properties, "Significant", digits));
  }

  /** The most significant digits shown; -1 if they are not used. */
  getMaximumSignificantDigits(): number {
    return this.properties.maxSignificant ?? (this.areSignificantDigitsUsed() ? MAX_DIGITS : -1);
  }

  /** Keeps at most this many significant digits, lowering the minimum if needed: with 2, `1,200`. The pattern gives the default. */
  setMaximumSignificantDigits(digits: number): void {
    this.change(loweredMaximum(this.properties, "Significant", digits));
  }

  /** Whether significant digits decide the rounding. */
  areSignificantDigitsUsed(): boolean {
    return (this.properties.minSignificant ?? this.properties.maxSignificant) !== undefined;
  }

  /** Rounds to one to six significant digits, `1,234.57`, or stops using them. The pattern gives the default. */
  setSignificantDigitsUsed(used: boolean): void {
    if (requireFlag(used) === this.areSignificantDigitsUsed()) return;
    this.change({ minSignificant: used ? 1 : undefined, maxSignificant: used ? 6 : undefined });
  }

  /** The rounding increment in plain notation, if there is one. */
  getRoundingIncrement(): string | undefined {
    return this.limits.increment;
  }

  /** Rounds to a multiple: with 0.25, 1.3 is `1.25`. Zero or null means none. The pattern gives the default. */
  setRoundingIncrement(increment: NumberInput | null | undefined): void {
    this.change({ increment: requireIncrement(increment) });
  }

  /** The rounding mode. */
  getRoundingMode(): RoundingMode {
    return this.properties.roundingMode ?? "half-even";
  }

  /** Which way to round: `half-up` takes 2.5 to `3`. The default is `half-even`. */
  setRoundingMode(mode: RoundingMode): void {
    this.change({ roundingMode: requireText(mode) });
  }

  /** The factor that values are multiplied by. */
  getMultiplier(): number {
    return this.properties.multiplier;
  }

  /** Multiplies each value: with 100, 0.25 is `25`. The default is 1, or that of a `%` or `‰`. */
  setMultiplier(multiplier: number): void {
    this.change({ multiplier: requireMultiplier(multiplier) });
  }

  /** Whether digits are grouped. */
  isGroupingUsed(): boolean {
    return this.properties.isGrouped;
  }

  /** Turns grouping on or off: `1234`. The pattern gives the default. */
  setGroupingUsed(used: boolean): void {
    this.change({ isGrouped: requireFlag(used) });
  }

  /** The size of the group next to the decimal separator; 0 for none. */
  getGroupingSize(): number {
    return this.properties.primaryGroup;
  }

  /** The size of the last group: with 4, `1,2345`. The pattern gives the default. */
  setGroupingSize(size: number): void {
    this.change({ primaryGroup: requireCount(size) });
  }

  /** The size of the further groups; 0 if they are like the first. */
  getSecondaryGroupingSize(): number {
    return this.properties.secondaryGroup;
  }

  /** The size of the further groups: with 2, `12,34,567`. The pattern gives the default. */
  setSecondaryGroupingSize(size: number): void {
    this.change({ secondaryGroup: requireCount(size) });
  }

  /** The digits that the first group needs before anything is grouped. */
  getMinimumGroupingDigits(): number {
    return this.properties.minGrouping ?? 1;
  }

  /** Groups only from this many leading digits: with 2, `1000` and `10,000`. The default is 1. */
  setMinimumGroupingDigits(digits: number): void {
    this.change({ minGrouping: requireCount(digits) || 1 });
  }

  /** Whether a whole number has the decimal separator. */
  isDecimalSeparatorAlwaysShown(): boolean {
    return this.properties.alwaysHasDecimal;
  }

  /** Shows the separator after a whole number: `5.`. The pattern gives the default. */
  setDecimalSeparatorAlwaysShown(shown: boolean): void {
    this.change({ alwaysHasDecimal: requireFlag(shown) });
  }

  /** Whether a positive number has a plus sign. */
  isSignAlwaysShown(): boolean {
    return this.properties.alwaysHasSign ?? false;
  }

  /** Shows a plus sign: `+5`. The default is false. */
  setSignAlwaysShown(shown: boolean): void {
    this.change({ alwaysHasSign: requireFlag(shown) });
  }

  /** Whether there is an exponent. */
  isScientificNotation(): boolean {
    return this.properties.minExponentDigits > 0;
  }

  /** Turns the exponent on or off: `1.86E5`. The pattern gives the default. */
  setScientificNotation(used: boolean): void {
    this.change({ minExponentDigits: requireFlag(used) ? 1 : 0 });
  }

  /** The least exponent digits; 0 without an exponent. */
  getMinimumExponentDigits(): number {
    return this.properties.minExponentDigits;
  }

  /** Pads the exponent: with 2, `3E08`. The pattern gives the default. */
  setMinimumExponentDigits(digits: number): void {
    this.change({ minExponentDigits: requireCount(digits) });
  }

  /** Whether a positive exponent has a plus sign. */
  isExponentSignAlwaysShown(): boolean {
    return this.properties.exponentHasPlus;
  }

  /** Shows the exponent's plus sign: `3E+8`. The pattern gives the default. */
  setExponentSignAlwaysShown(shown: boolean): void {
    this.change({ exponentHasPlus: requireFlag(shown) });
  }

  /** The width to pad to; 0 for none. */
  getFormatWidth(): number {
    return this.properties.width;
  }

  /** Pads to a width: with 4, `  12`. The pattern gives the default. */
  setFormatWidth(width: number): void {
    this.change({ width: requireCount(width) });
  }

  /** The character to pad with. */
  getPadCharacter(): string {
    return this.properties.padCharacter;
  }

  /** The character to pad with: `**12`. The default is a space. */
  setPadCharacter(character: string): void {
    this.change({ padCharacter: requirePadding({ character: requireText(character) }).character });
  }

  /** Where padding goes. */
  getPadPosition(): PadPosition {
    return this.properties.padPosition;
  }

  /** Where padding goes: `after-prefix` gives `$**12`. The default is `before-prefix`. */
  setPadPosition(position: PadPosition): void {
    this.change({ padPosition: requirePadding({ position: requireText(position) }).position });
  }

  /** The positive prefix as it is shown. */
  getPositivePrefix(): string {
    return this.affixText("prefix");
  }

  /** Literal text as the positive prefix: `+5`. The pattern gives the default. */
  setPositivePrefix(text: string): void {
    this.change({ prefix: [requireText(text)] });
  }

  /** The positive suffix as it is shown. */
  getPositiveSuffix(): string {
    return this.affixText("suffix");
  }

  /** Literal text as the positive suffix: `5 CR`. The pattern gives the default. */
  setPositiveSuffix(text: string): void {
    this.change({ suffix: [requireText(text)] });
  }

  /** The negative prefix as it is shown. */
  getNegativePrefix(): string {
    return this.affixText("negativePrefix");
  }

  /** Literal text as the negative prefix: `(5`. The pattern gives the default. */
  setNegativePrefix(text: string): void {
    this.change({ negativePrefix: [requireText(text)] });
  }

  /** The negative suffix as it is shown. */
  getNegativeSuffix(): string {
    return this.affixText("negativeSuffix");
  }

  /** Literal text as the negative suffix: `5)`. The pattern gives the default. */
  setNegativeSuffix(text: string): void {
    this.change({ negativeSuffix: [requireText(text)] });
  }

  /** The currency's ISO 4217 code. */
  getCurrency(): string {
    return this.currency;
  }

  /** The currency that `¤` stands for: `€5.00`. The default is that of the locale's region. */
  setCurrency(code: string): void {
    this.change({ currency: requireCurrencyCode(code) });
  }

  /** Which of the currency's rounding rules applies. */
  getCurrencyUsage(): CurrencyUsage {
    return this.properties.currencyUsage ?? "standard";
  }

  /** Rounds by the currency's rule, whatever digits are set: `cash` gives `CHF 0.35`. The default is `standard`. */
  setCurrencyUsage(usage: CurrencyUsage): void {
    Precision.currency(requireText(usage));
    this.change({ currencyUsage: usage });
  }

  /** The symbols in use. */
  getDecimalFormatSymbols(): Symbols {
    return { ...this.symbols };
  }

  /** Replaces some of the locale's symbols: `{ group: "_" }` gives `1_234`. By default none is replaced. */
  setDecimalFormatSymbols(symbols: Symbols): void {
    this.change({ symbols: requireSymbols(symbols) });
  }
}
