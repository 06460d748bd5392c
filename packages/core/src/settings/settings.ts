import type { Decimal, RoundingMode } from "@digitsmith/base";
import type { CustomCurrency } from "./currency";
import type { ExactBounds, Substitutes } from "./display-settings";
import type { NotationRule } from "./notation-rules";
import type { DecimalSeparatorDisplay, GroupingStrategy, SignDisplay, UnitWidth } from "./options";
import type { DigitRange, PrecisionRule } from "./precision-rules";
import type { Affixes, GroupSizes, Padding, Symbols } from "./text-settings";

/** Everything that a builder, a skeleton or a pattern can say. All of it is checked; what is missing is the default. */
export interface Settings {
  readonly notation?: NotationRule;
  readonly precision?: PrecisionRule;
  readonly roundingMode?: RoundingMode;
  /** A currency, or a unit's identifier. */
  readonly unit?: CustomCurrency | string;
  readonly perUnit?: string;
  readonly usage?: string;
  readonly unitWidth?: UnitWidth;
  readonly sign?: SignDisplay;
  readonly grouping?: GroupingStrategy | Required<GroupSizes>;
  readonly decimal?: DecimalSeparatorDisplay;
  readonly integerWidth?: DigitRange;
  readonly scale?: Decimal;
  readonly numberingSystem?: string;
  /** ECMA-402 calls the percent sign of `style: "unit"` a unit. The text is the same. */
  readonly percentIsUnit?: boolean;

  // These have no stem in a skeleton.
  readonly convertFrom?: string;
  readonly autoPrefix?: "decimal" | "binary";
  readonly omitZeroUnits?: boolean;
  readonly symbols?: Symbols;
  readonly affixes?: Affixes;
  readonly padding?: Required<Padding>;
  readonly javaArithmetic?: boolean;
  readonly substitutes?: Substitutes;
  readonly bounds?: ExactBounds;
}
