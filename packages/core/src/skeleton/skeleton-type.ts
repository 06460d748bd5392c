import type { RoundingMode } from "@digitsmith/base";
import type { SignDisplay, UnitWidth } from "../option-constants";

/** An ICU number skeleton: stems with spaces between them. The editor suggests the common ones, and any string compiles. */
export type Skeleton =
  | "compact-short"
  | "compact-long"
  | "scientific"
  | "engineering"
  | "percent"
  | "%x100"
  | "permille"
  | `currency/${"USD" | "EUR" | "GBP" | "JPY" | "CNY" | "INR" | "CHF"}`
  | `unit/${"meter" | "kilometer" | "kilometer-per-hour" | "kilogram" | "liter" | "celsius" | "hour" | "byte"}`
  | "precision-integer"
  | "precision-unlimited"
  | "precision-increment/0.05"
  | "precision-currency-cash"
  | ".0"
  | ".00"
  | ".##"
  | "@@@"
  | "@@#"
  | "group-off"
  | "group-min2"
  | "integer-width/*00"
  | "scale/100"
  | "latin"
  | "decimal-always"
  | `rounding-mode-${RoundingMode}`
  | `sign-${SignDisplay}`
  | `unit-width-${UnitWidth}`
  | (string & {});
