// ECMA-402's settings as features of the engine.
import type { Feature } from "../engine/plan";
import { currency } from "../features/currency";
import { grouping } from "../features/grouping";
import { zeroFillTo } from "../features/integer-width";
import { compactLong, compactShort } from "../features/notation/compact";
import { engineering, scientific } from "../features/notation/scientific";
import {
  type PrecisionFeature,
  minMaxFraction,
  minMaxSignificantDigits,
  withSignificantDigits,
} from "../features/precision/digits";
import { hidingIfWhole } from "../features/precision/hide-if-whole";
import { increment, withMinFraction } from "../features/precision/increment";
import { roundingMode } from "../features/rounding-mode";
import { powerOfTen } from "../features/scale";
import { sign } from "../features/sign";
import { unitWidth } from "../features/unit-width";
import { percentAsUnit } from "../features/units/name";
import type { SignDisplay } from "../option-constants";
import { type DigitSettings, ROUNDING_MODES } from "./digit-options";
import type { IntlSettings } from "./read-options";

const CURRENCY_WIDTHS = { symbol: "short", narrowSymbol: "narrow", code: "iso-code", name: "full-name" } as const;

function notationFeatures({ notation, compactDisplay }: IntlSettings): Feature[] {
  if (notation === "standard") return [];
  if (notation === "compact") return [compactDisplay === "long" ? compactLong() : compactShort()];
  return [notation === "scientific" ? scientific() : engineering()];
}

function precisionOf({ fraction, significant, rounding }: DigitSettings): PrecisionFeature {
  const { roundingIncrement, roundingPriority } = rounding;
  if (!fraction) return minMaxSignificantDigits(significant!.min, significant!.max);
  const { min, max } = fraction;
  if (roundingIncrement > 1) return withMinFraction(increment(`${roundingIncrement}e-${max}`), max);
  if (!significant) return minMaxFraction(min, max);
  const priority = roundingPriority === "lessPrecision" ? "strict" : "relaxed";
  return withSignificantDigits(minMaxFraction(min, max), significant.min, significant.max, priority);
}

function signDisplayOf({ style, currencySign, signDisplay }: IntlSettings): SignDisplay {
  const display = signDisplay === "exceptZero" ? "except-zero" : signDisplay;
  if (style !== "currency" || currencySign !== "accounting" || display === "never") return display;
  return display === "auto" ? "accounting" : `accounting-${display}`;
}

function styleFeatures(settings: IntlSettings): Feature[] {
  const { style, currencyDisplay, unit, unitDisplay } = settings;
  if (style === "decimal") return [];
  if (style === "percent") return [powerOfTen(2)];
  if (style === "currency") return [currency(settings.currency!), unitWidth(CURRENCY_WIDTHS[currencyDisplay])];
  const width = unitWidth(unitDisplay === "long" ? "full-name" : unitDisplay);
  return unit === "percent" ? [width, percentAsUnit()] : [width];
}

/** The unit that is named, if any. */
export const intlUnitOf = ({ style, unit }: IntlSettings): string | undefined =>
  style === "percent" ? style : style === "unit" ? unit : undefined;

/** All but the unit and the numbering system, which depend on where the data comes from. */
export function intlFeaturesOf(settings: IntlSettings): Feature[] {
  const { digits, useGrouping } = settings;
  return [
    ...notationFeatures(settings),
    hidingIfWhole(precisionOf(digits), digits.rounding.trailingZeroDisplay !== "auto"),
    roundingMode(ROUNDING_MODES[digits.rounding.roundingMode]),
    zeroFillTo(digits.minimumIntegerDigits),
    grouping(useGrouping === "always" ? "on-aligned" : useGrouping || "off"),
    sign(signDisplayOf(settings)),
    ...styleFeatures(settings),
  ];
}
