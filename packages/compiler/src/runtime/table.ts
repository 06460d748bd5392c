// The shape of a format's table for one locale. The files of this folder are copied into compiled modules, one
// declaration at a time, so they import only each other and share one scope.

/** What stands before and after the digits. Without a suffix, the first text says the number itself: French "mille". */
export type Affixes = readonly [prefix: string, suffix?: string];

/** For a positive value and a negative one, and then for the two zeros if they differ from those. */
export type AffixesBySign = readonly Affixes[];

/** The wording of values that are divided by 10^`power`. `variants` has those of the plural forms that differ. */
export type Word = readonly [power: number, affixes: AffixesBySign, variants?: Readonly<Record<number, AffixesBySign>>];

/** A maximum of 1e8 stands for none. */
export type DigitRange = readonly [min: number, max: number];

/**
 * What a plain number looks like. The number field reads this from modules that any release has compiled, so a field
 * may be added here, but none may change.
 */
export interface Layout {
  readonly decimal: string;
  readonly group: string;
  /** A primary size of 1e8 stands for no groups. */
  readonly grouping: readonly [primary: number, secondary: number, minimum: number];
  readonly fraction: DigitRange;
  /** A value is shown multiplied by this power of ten. */
  readonly shift?: number;
  /** From zero to nine, if they are not ASCII. */
  readonly digits?: readonly string[];
}

/** Whether a value goes away from zero. `dropped` has the digits that go, with no zero at their end. */
export type RoundingMode = (dropped: string, kept: string, negative: boolean) => boolean;

/** Rounds a double's size times `factor`, a power of ten, to whole units. It gives -1 where only the digits can tell. */
export type Shortcut = (value: number, factor: number) => number;

/** Makes the text of a rounded value. `sign` is an index into {@link AffixesBySign}, and the digits are ASCII. */
export type Writer = (layout: Layout, word: Word, sign: number, integer: string, fraction: string) => string;

export interface Table extends Layout {
  /** `kept` fraction digits stay even where they are beyond the most significant digits. */
  readonly significant: readonly [min: number, max: number, kept: number];
  readonly mode: RoundingMode;
  /** Set where the mode does not round to the nearest. */
  readonly shortcut?: Shortcut;
  readonly plain: Word;
  /** The word for the power of ten of a value's first digit, if it has one. */
  readonly wordAt?: (magnitude: number) => Word | undefined;
  readonly write?: Writer;
  /** The whole texts of NaN, Infinity and -Infinity. */
  readonly nonFinite: readonly [string, string, string];
}

export interface Formatter {
  readonly format: (value: unknown) => string;
  readonly layout?: Layout;
}
