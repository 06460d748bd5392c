// The values of each option. They stand apart from the named constants, so that a bundle can leave those out.
import type { RoundingMode } from "@digitsmith/base";
import type {
  CurrencyUsage,
  DecimalSeparatorDisplay,
  GroupingStrategy,
  PadPosition,
  SignDisplay,
  UnitWidth,
} from "./option-constants";

export type * from "./option-constants";

export const ROUNDING_MODES: readonly RoundingMode[] = [
  "ceiling",
  "floor",
  "down",
  "up",
  "half-even",
  "half-odd",
  "half-ceiling",
  "half-floor",
  "half-down",
  "half-up",
  "unnecessary",
];
export const UNIT_WIDTHS: readonly UnitWidth[] = [
  "narrow",
  "short",
  "full-name",
  "iso-code",
  "formal",
  "variant",
  "hidden",
];
export const SIGN_DISPLAYS: readonly SignDisplay[] = [
  "auto",
  "always",
  "never",
  "except-zero",
  "negative",
  "accounting",
  "accounting-always",
  "accounting-except-zero",
  "accounting-negative",
];
export const GROUPING_STRATEGIES: readonly GroupingStrategy[] = ["off", "min2", "auto", "on-aligned", "thousands"];
export const DECIMAL_DISPLAYS: readonly DecimalSeparatorDisplay[] = ["auto", "always"];
export const CURRENCY_USAGES: readonly CurrencyUsage[] = ["standard", "cash"];
export const PAD_POSITIONS: readonly PadPosition[] = ["before-prefix", "after-prefix", "before-suffix", "after-suffix"];
