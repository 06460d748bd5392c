// ECMA-402's choices under the names that ICU, and so the builder and the engine, have for them.
import type { RoundingMode } from "@digitsmith/base";
import type { GroupingStrategy, SignDisplay, UnitWidth } from "../option-constants";
import type { IntlSettings } from "./read-options";

const ROUNDING_MODES = {
  halfExpand: "half-up",
  halfTrunc: "half-down",
  halfEven: "half-even",
  halfCeil: "half-ceiling",
  halfFloor: "half-floor",
  expand: "up",
  trunc: "down",
  ceil: "ceiling",
  floor: "floor",
} as const;

const CURRENCY_WIDTHS = { symbol: "short", narrowSymbol: "narrow", code: "iso-code", name: "full-name" } as const;

export interface IcuTerms {
  readonly roundingMode: RoundingMode;
  readonly priority: "relaxed" | "strict";
  readonly trailingZeros: "auto" | "hide-if-whole";
  readonly grouping: GroupingStrategy;
  readonly sign: SignDisplay;
  readonly width: UnitWidth;
}

function signOf({ style, currencySign, signDisplay }: IntlSettings): SignDisplay {
  const sign = signDisplay === "exceptZero" ? "except-zero" : signDisplay;
  if (style !== "currency" || currencySign !== "accounting" || sign === "never") return sign;
  return sign === "auto" ? "accounting" : `accounting-${sign}`;
}

export function icuTermsOf(settings: IntlSettings): IcuTerms {
  const { style, currencyDisplay, unitDisplay, useGrouping, digits } = settings;
  const unitWidth = unitDisplay === "long" ? "full-name" : unitDisplay;
  return {
    roundingMode: ROUNDING_MODES[digits.roundingMode],
    priority: digits.roundingPriority === "lessPrecision" ? "strict" : "relaxed",
    trailingZeros: digits.trailingZeroDisplay === "auto" ? "auto" : "hide-if-whole",
    grouping: useGrouping === "always" ? "on-aligned" : useGrouping || "off",
    sign: signOf(settings),
    width: style === "currency" ? CURRENCY_WIDTHS[currencyDisplay] : unitWidth,
  };
}
