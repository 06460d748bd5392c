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
  readonly maxUnits?: number;
  readonly unitNames?: Table<PluralForms>;
  readonly grammaticalCase?: string;
  // Of these, it matters only whether they are set.
  readonly notation?: unknown;
  readonly affixes?: unknown;
  readonly padding?: unknown;
}

export const nameWidthOf = ({ unitWidth = "short" }: UnitSettings): NameWidth =>
  unitWidth === "short" || unitWidth === "narrow" ? unitWidth : "long";
