// What a format's texts look like. It is all that the parser knows of a formatter.
import type { Decimal, NumberPart, Ratio } from "@digitsmith/base";
import type { NumberSymbols } from "@digitsmith/locale-data/internal";

export type Sign = "" | "-" | "+";

/** What stands on both sides of a number. */
export interface Affixes {
  readonly prefix: readonly NumberPart[];
  readonly suffix: readonly NumberPart[];
  /** Set where a word says the number itself, as French "mille" does. */
  readonly hidesNumber?: boolean | undefined;
}

/** The locale's pattern, or a compact one. */
export interface PatternAffixes extends Affixes {
  /** The power of ten that it stands for. */
  readonly exponent: number;
  /** What goes between it and the digits: a compact word of the user's. */
  readonly inner: Affixes;
}

export interface GroupSizes {
  readonly primary: number;
  readonly secondary: number;
}

/** How a formatter writes a number in one unit. */
export interface Format {
  /** The locale whose data is used. */
  readonly localeId: string;
  /** `decimal` and `group` are the currency's where there is one. */
  readonly symbols: NumberSymbols & { readonly digits: readonly string[] };
  /** `symbol` is as shown, and empty if hidden. */
  readonly currency: { readonly code: string; readonly symbol: string } | undefined;
  /** The measure unit, which may be "percent" or "permille". */
  readonly unit: string | undefined;
  readonly unitWidth: string;
  readonly notation: "simple" | "scientific" | "compact" | "subscript" | "radix" | "rational";
  /** The base of the notation "radix". */
  readonly radix: number | undefined;
  /** For the notation "rational": the patterns of a fraction, and of an integer with one in digits or in a glyph. */
  readonly fractions?: readonly [rational: string, withInteger: string, withIntegerForGlyph: string] | undefined;
  /** For a clock's time, in its smallest field: the mark between fields, and how many fields there may be. */
  readonly clock?: { readonly separator: string; readonly fieldCounts: readonly number[] };
  /** For a piece of a mixed unit: its size, in a unit that measures all the pieces. */
  readonly pieceSize?: bigint;
  /** What comes before a raised exponent, if exponents are raised. */
  readonly timesTen: string | undefined;
  /** What may stand for no fraction, or nothing. */
  readonly dash: string;
  /** As written: `undefined` for no grouping. */
  readonly groups: (GroupSizes & { readonly minimum: number; readonly fraction?: number | undefined }) | undefined;
  /** Those of the locale's pattern, or zeros. */
  readonly localeGroups: GroupSizes;
  readonly minInteger: number;
  readonly minFraction: number;
  readonly alwaysHasDecimal: boolean;
  /** For a positive value, a negative one, zero and negative zero. */
  readonly signs: readonly Sign[];
  /** What goes between a currency's letter and a digit. */
  readonly currencySpacing: string;
  readonly padding: { readonly character: string; readonly position: string } | undefined;
  /** What the input is multiplied by, unless that is one. */
  readonly scale: Decimal | undefined;
  /** Whether the sign goes in the user's affixes rather than in the locale's pattern. */
  readonly ownHasSign: boolean;
  /** The user's affixes, in each plural form. They are outermost. */
  ownAffixes(sign: Sign): Affixes[];
  /** The name of the unit or currency, in the order of PLURAL_CATEGORIES, or only the first if all are alike. */
  names(): Affixes[];
  /** The locale's pattern and each form of each compact one. They are innermost. */
  patterns(sign: Sign): PatternAffixes[];
  /** All that is around the digits in simple notation, unless padding or spacing makes that depend on the digits. */
  fixedAffixes(sign: Sign): { readonly prefix: string; readonly suffix: string } | undefined;
  /** Rounds a scaled value as it would be shown, with no integer digits cut. */
  round(scaled: Decimal): Decimal;
}

/** A unit that may be shown, with the way back to the unit of the input. */
export interface ShownUnit {
  readonly format: Format;
  /** False for a unit that only a person would write: "KiB" where the formatter has decimal prefixes. */
  readonly isWritten: boolean;
  toInput(shown: Ratio): Ratio;
}

export interface FormatDescription {
  /** Where the formatter chooses its unit, this is the format of a bare number. */
  readonly format: Format;
  readonly substitutes:
    Readonly<Partial<Record<"zero" | "nullish" | "nan" | "infinity" | "negativeInfinity", string>>> | undefined;
  /** Whether a value above a bound is written as "99+". */
  readonly hasUpperBound: boolean;
  /** Whether a usage chooses the unit, so that there is no telling which units a text may have. */
  readonly hasUsage: boolean;
  /** For a mixed unit: the texts before, between and after its amounts, in each pattern of a list. */
  readonly lists: readonly (readonly string[])[] | undefined;
  /** Whether the unit is converted, chosen by size, or mixed. */
  readonly choosesUnit: boolean;
  /**
   * For a formatter that converts or takes prefixes, its own unit comes first. For a mixed unit, these are its pieces in
   * the order in which they are written, and then their clock, if they can make one.
   */
  shownUnits(): ShownUnit[];
  /** The same format for another currency. */
  inCurrency(code: string): FormatDescription;
  /** The format's affixes around a decimal text's digits, with no scale and no rounding, for an input field. */
  plainParts(digits: string): NumberPart[];
  /** One of the format's texts, for an error message. */
  sample(): string;
}
