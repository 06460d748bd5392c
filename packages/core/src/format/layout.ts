// The exact path: from a scaled value to the digits to show and the frame to put them in.
import {
  type Decimal,
  PLURAL_CATEGORIES,
  compareSizes,
  decimalOf,
  fractionDigits,
  integerDigits,
  isZero,
  magnitudeOf,
  roundAt,
  roundToIncrement,
  shifted,
} from "@digitsmith/base";
import { pluralOperandOf, selectPlural } from "@digitsmith/locale-data/internal";
import type { Sign } from "../plan/affix-pattern";
import { type Band, bandFor, bandOfZero } from "../plan/bands";
import { type Frame, frameFor, frameOf } from "../plan/frame";
import { type Layer, around } from "../plan/part";
import { type Plan, signOf } from "../plan/plan";
import { type Rounding, placesKept, placesShown } from "../plan/rounding-plan";

/** What is known of a value beyond its digits, or asked for in spite of the plan. */
export interface Hints {
  /** The side of an apparent tie that the value is really on. */
  readonly tieSide?: number;
  /** Where the input's written fraction ended. */
  readonly givenPlaces?: number | undefined;
  readonly keepsDigits?: boolean;
  readonly sign?: Sign;
}

export interface Layout {
  readonly plan: Plan;
  /** Rounded, and divided by the band's power of ten. */
  readonly mantissa: Decimal;
  readonly minInteger: number;
  readonly minFraction: number;
  readonly band: Band;
  readonly form: number;
  readonly plural: number;
  readonly sign: Sign;
  readonly frame: Frame;
  /** Set where the frame says more than the plan would: a bound, a substitute, or more pieces of a mixed unit. */
  readonly isComposite: boolean;
}

export const NO_HINTS: Hints = {};

/** The whole value that a layout shows. */
export const shownValue = ({ mantissa, band }: Layout): Decimal => shifted(mantissa, band.exponent);

function round(plan: Plan, rounding: Rounding, value: Decimal, hints: Hints): Decimal {
  if (hints.keepsDigits) return value;
  if (rounding.increment) return roundToIncrement(value, rounding.increment, plan.mode);
  return roundAt(value, 0 - placesKept(rounding, magnitudeOf(value)), plan.mode, hints.tieSide ?? 0);
}

const isBelowOne = (value: Decimal): boolean => isZero(value) || magnitudeOf(value) < 0;

function roundingFor(plan: Plan, value: Decimal, hints: Hints): Rounding {
  const { belowOne } = plan;
  return belowOne && isBelowOne(value) && isBelowOne(round(plan, belowOne, value, hints)) ? belowOne : plan.rounding;
}

function isUnderThreshold(plan: Plan, rounding: Rounding, value: Decimal, hints: Hints): boolean {
  const { notation } = plan.settings;
  const threshold = notation?.kind === "compact" && notation.threshold;
  return (
    !!threshold &&
    compareSizes(value, threshold) < 0 &&
    compareSizes(round(plan, rounding, value, hints), threshold) < 0
  );
}

type Operands = [i: number, v: number, f: number];

function operandsOf(value: Decimal, minFraction: number): Operands {
  const fraction = fractionDigits(value).padEnd(minFraction, "0");
  return [pluralOperandOf(integerDigits(value)), fraction.length, pluralOperandOf(fraction)];
}

/** The index in COMPACT_FORMS for a mantissa. */
function compactFormOf({ plurals }: Plan, { forms }: Band, mantissa: Decimal, minFraction: number): number {
  if (typeof forms !== "object") return 0;
  const [i, v, f] = operandsOf(mantissa, minFraction);
  if (i < 2 && !f && !mantissa.negative && forms[i]) return PLURAL_CATEGORIES.length + i;
  return selectPlural(plurals, i, v, f, 0);
}

function withFrame(plan: Plan, mantissa: Decimal, minFraction: number, band: Band, hints: Hints): Layout {
  const sign = hints.sign ?? signOf(plan, mantissa.negative, isZero(mantissa) || mantissa.kind === "nan");
  const form = compactFormOf(plan, band, mantissa, minFraction);
  let plural = 0;
  if (plan.wording.variesByPlural && mantissa.kind === "finite") {
    const { exponent } = band;
    const shownPlaces = Math.max(minFraction, -mantissa.exponent);
    const [i, v, f] = operandsOf(shifted(mantissa, exponent), shownPlaces - exponent);
    plural = selectPlural(plan.plurals, i, v, f, exponent);
    // A name that says the number itself, as Arabic "two days" does, would drop a sign or a fraction.
    const isSaid = !sign && !f && i < 3 && PLURAL_CATEGORIES[i + 1] === PLURAL_CATEGORIES[plural];
    if (!isSaid && frameFor(plan, band, form, plural, sign).layers[2].hidesNumber) plural = 0;
  }
  const { digits, exponent, negative } = mantissa;
  const excess = digits.length + exponent - plan.maxInteger;
  return {
    plan,
    mantissa: excess > 0 ? decimalOf(negative, digits.slice(excess), exponent) : mantissa,
    // A zero is its own first significant digit.
    minInteger:
      plan.minInteger ||
      +(!digits && !plan.rounding.usesFraction && plan.bands.scientific?.integerDigits === undefined),
    minFraction,
    band,
    form,
    plural,
    sign,
    frame: frameFor(plan, band, form, plural, sign),
    isComposite: false,
  };
}

export function layOut(plan: Plan, value: Decimal, hints: Hints): Layout {
  const { bands } = plan;
  if (value.kind !== "finite") return withFrame(plan, value, 0, bands.plain, hints);

  const rounding = roundingFor(plan, value, hints);
  const magnitude = magnitudeOf(value);
  const isPlain = !value.digits || isUnderThreshold(plan, rounding, value, hints);
  let band = isPlain ? bandOfZero(bands) : bandFor(bands, magnitude);
  const before = magnitude - band.exponent;
  let mantissa = round(plan, rounding, shifted(value, 0 - band.exponent), hints);

  if (!isPlain && mantissa.digits && magnitudeOf(mantissa) > before) {
    // Rounding carried into the next magnitude, which may have another exponent: 999,999 is 1M, not 1000K.
    const next = bandFor(bands, magnitude + 1);
    if (next.exponent !== band.exponent)
      mantissa = round(plan, rounding, shifted(mantissa, band.exponent - next.exponent), NO_HINTS);
    band = next;
  }

  // A zero fills the mantissa's fixed integer digits, and those count as significant.
  const after = mantissa.digits ? magnitudeOf(mantissa) : (bands.scientific?.integerDigits ?? 1) - 1;
  let minFraction = placesShown(rounding, after, mantissa.digits ? after : before);
  if (rounding.isAsGiven && hints.givenPlaces !== undefined)
    minFraction = Math.max(0, hints.givenPlaces + band.exponent);
  if (rounding.hideIfWhole && mantissa.exponent >= 0) minFraction = 0;
  return withFrame(plan, mantissa, minFraction, band, hints);
}

/** Adds a layer outside the user's affixes, or just inside them. One that hides the number hides those too. */
export function withOuterLayer(layout: Layout, layer: Layer, isInside = false): Layout {
  const [inner, pattern, name, own] = layout.frame.layers;
  const outer = layer.hidesNumber ? layer : isInside ? around(own, layer) : around(layer, own);
  return { ...layout, frame: frameOf(layout.plan, [inner, pattern, name, outer]), isComposite: true };
}
