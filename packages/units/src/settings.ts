// A formatter's settings, as far as they bear on its unit. Each has the name of its setter.
import type { PluralForms, Table } from "@digitsmith/base";
import type { AutoPrefix } from "./candidates";
import type { NameWidth } from "./data";

export interface UnitSettings {
  readonly unitWidth?: string;
  readonly convertFrom?: string;
  readonly usage?: string;
  readonly autoPrefix?: AutoPrefix;
  /** The one unit to take of those that `usage` or `autoPrefix` offers. */
  readonly fixedUnit?: string;
  /** All pieces, or those named. */
  readonly omitZeroUnits?: boolean | readonly string[];
  readonly unitSeparator?: string;
  readonly clock?: { readonly zeroFill?: boolean };
  readonly unitNames?: Table<PluralForms>;
  readonly grammaticalCase?: string;
  readonly affixes?: object;
}

/** The first and the last piece of a mixed unit to show, when `largest` is the first that is not zero. All are indexes. */
export type ShownPieces = (largest: number, smallest: number) => readonly [first: number, last: number];

export const nameWidthOf = ({ unitWidth = "short" }: UnitSettings): NameWidth =>
  unitWidth === "short" || unitWidth === "narrow" ? unitWidth : "long";
