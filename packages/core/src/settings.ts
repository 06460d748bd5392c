// The settings that are read by name, with the types of their values. Most features tell the others what they need
// through the plan, and are not listed here.
import type { RoundingMode } from "@digitsmith/base";
import type { UnitSettings } from "@digitsmith/units";
import type { Feature, Plan } from "./engine/plan";
import type { Affixes } from "./features/affixes";
import type { ExactBounds } from "./features/bounds";
import type { CustomCurrency } from "./features/currency";
import type { Substitutes } from "./features/substitutes";
import type { Symbols } from "./features/symbols";
import type { Output } from "./mini/create-format";
import type { SignDisplay, UnitWidth } from "./option-constants";
import type { RangeCollapse } from "./range/join";
import type { RangeIdentityFallback } from "./range/range";

export interface Settings extends UnitSettings {
  /** A measure unit's identifier, or a currency. */
  readonly unit?: string | CustomCurrency;
  readonly perUnit?: string;
  readonly unitWidth?: UnitWidth;
  readonly numberingSystem?: string;
  readonly precision?: object;
  readonly roundingMode?: RoundingMode;
  readonly sign?: SignDisplay;
  readonly symbols?: Symbols;
  readonly affixes?: Affixes;
  readonly bounds?: ExactBounds;
  readonly substitutes?: Substitutes;

  // Only mini has these. They work on a whole plan, so each value is the code for that.
  readonly forValues?: (plan: Plan) => Feature[];
  readonly fast?: (plan: Plan) => Output;

  // Only mini's ranges have these.
  readonly collapse?: RangeCollapse;
  readonly identityFallback?: RangeIdentityFallback;
  readonly rangeEnd?: readonly Feature[];
}
