import { fail, normalizeUnit } from "@digitsmith/locale-data/internal";
import type { Decimal } from "../decimal/decimal";
import type { CustomCurrency } from "./currency";
import type { ExactBounds, Substitutes } from "./display-settings";
import type { NotationRule } from "./notation";
import type { DecimalSeparatorDisplay, GroupingStrategy, RoundingMode, SignDisplay, UnitWidth } from "./options";
import type { DigitRange, PrecisionRule } from "./precision";
import type { Affixes, GroupSizes, Padding, Symbols } from "./text-settings";

/** Everything that a builder, a skeleton or a pattern can say. All of it is checked; what is missing is the default. */
export interface Settings {
  readonly notation?: NotationRule;
  readonly precision?: PrecisionRule;
  readonly roundingMode?: RoundingMode;
  /** A currency, or a unit's identifier in normal form. */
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

/** The identifier of `unit` over `perUnit`, if there is a measure unit. */
export function measureUnitOf({ unit = "", perUnit }: Settings): string | undefined {
  if (!perUnit) return (typeof unit === "string" && unit) || undefined;
  if (typeof unit !== "string")
    fail("INVALID_ARGUMENT", "A currency takes no perUnit. Use affixes for a text such as /h.");
  const [[top, bottom], [perTop, perBottom]] = [unit, perUnit].map((id) => id.split(/-?\bper-/)) as [
    string[],
    string[],
  ];
  return normalizeUnit(
    [top, perBottom, "per", bottom, perTop]
      .filter(Boolean)
      .join("-")
      .replace(/-?\bper$/, ""),
  );
}
