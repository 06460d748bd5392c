// A precision, flattened into the numbers that both the exact path and the shortcut work from.
import { type Decimal, UNLIMITED } from "@digitsmith/base";
import type { CustomCurrency } from "../settings/currency";
import { type PrecisionRule, currencyRule } from "../settings/precision-rules";

/** In the place of a maximum: that kind of digits plays no part. */
const UNUSED = -1;

export interface Rounding {
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly minSignificant: number;
  readonly maxSignificant: number;
  readonly isRelaxed: boolean;
  readonly keepsFraction: boolean;
  /** Its last digit is at `maxFraction`, which is negative for an increment such as 50. */
  readonly increment: Decimal | undefined;
  readonly usesSignificant: boolean;
  readonly usesFraction: boolean;
  readonly hideIfWhole: boolean;
  readonly isAsGiven: boolean;
}

export function planRounding(given: PrecisionRule, currency: CustomCurrency | undefined): Rounding {
  const rule =
    given.kind === "currency" ? currencyRule(currency?.code ?? "XXX", given.usage, currency?.fractionDigits) : given;
  const increment = rule.kind === "increment" ? rule.increment : undefined;
  const [minFraction, maxFraction] =
    rule.kind === "increment"
      ? [rule.minFraction, -rule.increment.exponent]
      : "fraction" in rule
        ? rule.fraction
        : [0, UNLIMITED];
  const [minSignificant, maxSignificant] = "significant" in rule ? rule.significant : [0, UNUSED];
  return {
    // One count that the engine holds as a double would slow down the arithmetic of every formatter.
    minFraction: minFraction | 0,
    maxFraction: maxFraction | 0,
    minSignificant: minSignificant | 0,
    maxSignificant: maxSignificant | 0,
    isRelaxed: rule.kind === "combined" && rule.priority === "relaxed",
    keepsFraction: rule.kind === "combined" && rule.keepsFraction,
    increment: increment?.digits === "1" ? undefined : increment,
    usesSignificant: maxSignificant !== UNUSED,
    usesFraction: rule.kind !== "significant",
    hideIfWhole: !!given.hideIfWhole,
    isAsGiven: rule.kind === "as-given",
  };
}

/** How many fraction digits a value of this magnitude keeps. It is negative for rounding to tens or more. */
export function placesKept(rounding: Rounding, magnitude: number): number {
  if (!rounding.usesSignificant) return rounding.maxFraction;
  const places = rounding.maxSignificant - magnitude - 1;
  return rounding.usesFraction && rounding.maxFraction > places === rounding.isRelaxed ? rounding.maxFraction : places;
}

/**
 * How many fraction digits a rounded value of this magnitude shows at least. `roundedAs` is the same magnitude, unless
 * the value was rounded to zero: then it is the one before.
 */
export function placesShown(rounding: Rounding, magnitude: number, roundedAs: number): number {
  const { minFraction } = rounding;
  if (!rounding.usesSignificant) return minFraction;
  const places = Math.max(0, rounding.minSignificant - magnitude - 1);
  if (!rounding.usesFraction) return places;
  if (rounding.keepsFraction) return Math.max(places, minFraction);
  // The kind of digits that decides the rounding decides the minimum too.
  const significantKeepsMore = rounding.maxSignificant - roundedAs - 1 >= rounding.maxFraction;
  return significantKeepsMore === rounding.isRelaxed ? places : minFraction;
}
