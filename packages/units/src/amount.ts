// What passes between this package and the formatter, which rounds and writes.
import { type Decimal, type Ratio, decimalOfRatio, nonFinite, withSign } from "@digitsmith/base";

/** A unit that is not mixed, and how its amounts are rounded. Each is one object, for which a plan can be kept. */
export interface Piece {
  readonly unit: string;
  /** Set for the larger pieces of a mixed unit, whose amounts are whole whatever the precision. */
  readonly isWhole: boolean;
  /** The rounding increment, unless a precision is set. */
  readonly increment: string | undefined;
  /** Set for a field of a clock, which has no name and is filled with zeros to this many digits. */
  readonly clockDigits?: number | undefined;
}

export interface Amount {
  readonly piece: Piece;
  /** With the sign of the whole value, which decides how some modes round. */
  readonly value: Decimal;
  /** Otherwise the value is only good for rounding. */
  readonly isExact: boolean;
}

/** Gives an amount as it would be shown. */
export type Round = (amount: Amount) => Decimal;

/** `negative` is the sign of `size`, and gives one to zero. */
export function amountOf(piece: Piece, size: Ratio, negative: boolean, digitCount: number): Amount {
  // Infinity times zero.
  if (!size[0] && !size[1]) return { piece, value: nonFinite("nan", false), isExact: true };
  const [value, isExact] = decimalOfRatio(size, digitCount);
  return { piece, value: value.negative === negative ? value : withSign(value, negative), isExact };
}
