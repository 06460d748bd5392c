import type { CurrencyUsage, PadPosition, RoundingMode, Symbols } from "@digitsmith/core";
import type { AffixPieces } from "../tokens";

/** What a pattern says. A count that is undefined is not set. */
export interface PatternProperties {
  readonly prefix: AffixPieces;
  readonly suffix: AffixPieces;
  readonly negativePrefix: AffixPieces;
  readonly negativeSuffix: AffixPieces;
  readonly multiplier: number;
  readonly minInteger: number;
  readonly maxInteger: number | undefined;
  readonly minFraction: number | undefined;
  readonly maxFraction: number | undefined;
  readonly minSignificant: number | undefined;
  readonly maxSignificant: number | undefined;
  /** In plain notation. */
  readonly increment: string | undefined;
  readonly isGrouped: boolean;
  /** 0 for none. */
  readonly primaryGroup: number;
  readonly secondaryGroup: number;
  readonly alwaysHasDecimal: boolean;
  readonly currencyAsDecimal: boolean;
  /** Whether the pattern has a `¤`. It stays an amount of money when setters replace the affixes. */
  readonly hasCurrencySign: boolean;
  /** 0 for no exponent. */
  readonly minExponentDigits: number;
  readonly exponentHasPlus: boolean;
  /** 0 for no padding. */
  readonly width: number;
  readonly padCharacter: string;
  readonly padPosition: PadPosition;
}

/** With what only DecimalFormat's setters can say. */
export interface Properties extends PatternProperties {
  readonly currency?: string | undefined;
  readonly currencyUsage?: CurrencyUsage;
  readonly roundingMode?: RoundingMode;
  readonly minGrouping?: number;
  readonly alwaysHasSign?: boolean;
  readonly symbols?: Symbols;
  readonly parseStrict?: boolean;
  readonly parseIntegerOnly?: boolean;
  readonly parseNoExponent?: boolean;
  readonly parseCaseSensitive?: boolean;
  readonly parseBigDecimal?: boolean;
  readonly decimalPatternMatchRequired?: boolean;
}
