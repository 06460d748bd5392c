import { UNLIMITED, requireCount } from "@digitsmith/base";
import type { DigitRange } from "../engine/rounding";

/** Stands for no maximum. No caller can pass it by mistake. */
export const NO_MAX: unique symbol = /* @__PURE__ */ Symbol();

export type MaxDigits = number | typeof NO_MAX;

export function digitRange(what: "integer" | "fraction" | "significant", min: number, max: MaxDigits): DigitRange {
  const low = requireCount(min, `minimum of ${what} digits`, what === "significant" ? 1 : 0);
  return [low, max === NO_MAX ? UNLIMITED : requireCount(max, `maximum of ${what} digits`, low)];
}
