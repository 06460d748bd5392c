// What reading a text comes to.
import type { Decimal, ParseReason } from "@digitsmith/base";
import type { CheckedOptions } from "./options";

/** A number as the text shows it, before any scale or conversion is undone. */
export interface WrittenNumber {
  readonly shown: Decimal;
  /** What `shown` is still to be divided by, for a number such as a third. */
  readonly divisor?: bigint | undefined;
  /** The place at which the written digits end: 2 for "1.50", -1 for "1.50K". */
  readonly places: number;
  readonly hasDecimal: boolean;
}

export interface Reading extends WrittenNumber {
  /** The index of the source whose unit it is in. */
  readonly source: number;
  readonly hasCurrency: boolean;
  /** Where the digits are, if all beside them is signs and symbols that the formatter knows, in whatever order. */
  readonly amongOwnWords?: Span | undefined;
}

/** What is already settled of a number that more characters could complete. */
export interface Opening {
  readonly negative: boolean;
  readonly hasDecimal: boolean;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Why a text is refused. Its span is the part at fault. */
export interface Fault extends Span {
  readonly reason: ParseReason;
  /** A clause in which `{0}` stands for the part at fault. */
  readonly cause: string;
  /** Options that may read the text. A message names one only if it does. */
  readonly remedies?: readonly CheckedOptions[];
}

/** A number that a word says, such as "∞" or "mille". */
export const inWords = (shown: Decimal): WrittenNumber => ({ shown, places: 0, hasDecimal: false });

export const isFault = (outcome: object): outcome is Fault => "reason" in outcome;

export const faultAt = (
  { from, to }: Span,
  reason: ParseReason,
  cause: string,
  ...remedies: CheckedOptions[]
): Fault => ({
  from,
  to,
  reason,
  cause,
  remedies,
});

/** A fault of the whole text. */
export const faultOf = (reason: ParseReason, cause: string): Fault => ({ from: 0, to: 0, reason, cause });
