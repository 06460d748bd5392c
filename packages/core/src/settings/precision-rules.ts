// Precisions as plain, checked records. Skeletons use these directly, so a page with only skeletons has no classes.
import { type Decimal, UNLIMITED, decimalOf, givenPlaces, requireCount, requirePositive } from "@digitsmith/base";
import { currencyDigitsOf } from "@digitsmith/locale-data/internal";
import type { CurrencyUsage, RoundingPriority } from "./options";

export type DigitRange = readonly [min: number, max: number];

export type PrecisionRule = (
  | { readonly kind: "fraction"; readonly fraction: DigitRange }
  | { readonly kind: "significant"; readonly significant: DigitRange }
  | {
      readonly kind: "combined";
      readonly fraction: DigitRange;
      readonly significant: DigitRange;
      readonly priority: RoundingPriority;
      /** Whether the minimum fraction digits show even when the significant digits decide the rounding. */
      readonly keepsFraction: boolean;
    }
  | { readonly kind: "increment"; readonly increment: Decimal; readonly minFraction: number }
  | { readonly kind: "currency"; readonly usage: CurrencyUsage }
  | { readonly kind: "as-given" }
) & { readonly hideIfWhole?: boolean; readonly belowOne?: PrecisionRule };

/** Stands for no maximum. No caller can pass it by mistake. */
export const NO_MAX = Symbol();

type Max = number | typeof NO_MAX;

export function digitRange(what: "integer" | "fraction" | "significant", min: number, max: Max): DigitRange {
  const low = requireCount(min, `minimum of ${what} digits`, what === "significant" ? 1 : 0);
  return [low, max === NO_MAX ? UNLIMITED : requireCount(max, `maximum of ${what} digits`, low)];
}

export const fractionRule = (min: number, max: Max): PrecisionRule => ({
  kind: "fraction",
  fraction: digitRange("fraction", min, max),
});

export const significantRule = (min: number, max: Max): PrecisionRule => ({
  kind: "significant",
  significant: digitRange("significant", min, max),
});

/** `rule` is a fraction rule. */
export function combinedRule(
  rule: PrecisionRule,
  min: number,
  max: number,
  priority: RoundingPriority,
  keepsFraction: boolean,
): PrecisionRule {
  const { fraction } = rule as { fraction: DigitRange };
  return { kind: "combined", fraction, significant: digitRange("significant", min, max), priority, keepsFraction };
}

export function incrementRule(input: unknown): PrecisionRule {
  const increment = requirePositive(input, "increment");
  return {
    kind: "increment",
    increment,
    minFraction: digitRange("fraction", Math.max(0, givenPlaces(input) ?? -increment.exponent), NO_MAX)[0],
  };
}

export function currencyRule(code: string, usage: CurrencyUsage, ownDigits?: number): PrecisionRule {
  const { digits, increment } =
    ownDigits === undefined ? currencyDigitsOf(code, usage === "cash") : { digits: ownDigits, increment: 1 };
  return increment > 1
    ? { kind: "increment", increment: decimalOf(false, String(increment), -digits), minFraction: digits }
    : { kind: "fraction", fraction: [digits, digits] };
}

/** The default for compact notation, and for units that are chosen by size. */
export const ROUGH_RULE = combinedRule(fractionRule(0, 0), 1, 2, "relaxed", true);
