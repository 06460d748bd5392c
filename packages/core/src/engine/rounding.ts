// A precision, flattened into the numbers that both the exact path and the fast path work from.
import type { Decimal, RoundingMode } from "@digitsmith/base";

export type DigitRange = readonly [min: number, max: number];

export interface Rounding {
  /** Each is missing where that kind of digits plays no part. The most fraction digits are negative for tens. */
  readonly fraction: DigitRange | undefined;
  readonly significant: DigitRange | undefined;
  /** With both kinds: whether the one that keeps more digits decides. */
  readonly isRelaxed?: boolean;
  /** With both kinds: whether the fewest fraction digits show even when the significant digits decide. */
  readonly keepsFraction?: boolean;
  readonly hideIfWhole?: boolean;
  /** Results are multiples of `size`, whose last digit is the last fraction digit. */
  readonly increment?: { readonly size: Decimal; round(value: Decimal, size: Decimal, mode: RoundingMode): Decimal };
  /** How many places an input asks to be shown with, if that is up to the input. */
  readonly placesOfInput?: (input: unknown) => number | undefined;
}

export const byFraction = (min: number, max: number): Rounding => ({ fraction: [min, max], significant: undefined });

/** The default for compact notation, and for units that are chosen by size. */
export const TWO_DIGITS_OR_WHOLE: Rounding = {
  fraction: [0, 0],
  significant: [1, 2],
  isRelaxed: true,
  keepsFraction: true,
};

/** How many fraction digits a value of this magnitude keeps. It is negative for rounding to tens or more. */
export function placesKept({ fraction, significant, isRelaxed }: Rounding, magnitude: number): number {
  if (!significant) return fraction![1];
  const places = significant[1] - magnitude - 1;
  return fraction && fraction[1] > places === isRelaxed ? fraction[1] : places;
}

/**
 * How many fraction digits a rounded value of this magnitude shows at least. `roundedAs` is the same magnitude, unless
 * the value was rounded to zero: then it is the one before.
 */
export function placesShown(rounding: Rounding, magnitude: number, roundedAs: number): number {
  const { fraction, significant } = rounding;
  if (!significant) return fraction![0];
  const places = Math.max(0, significant[0] - magnitude - 1);
  if (!fraction) return places;
  if (rounding.keepsFraction) return Math.max(places, fraction[0]);
  // The kind of digits that decides the rounding decides the minimum too.
  const significantKeepsMore = significant[1] - roundedAs - 1 >= fraction[1];
  return significantKeepsMore === rounding.isRelaxed ? places : fraction[0];
}
