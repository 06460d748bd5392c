// What a formatter needs in addition, to label one axis or column.
import { type Decimal, MAX_COUNT, ZERO, compareSizes, isZero, magnitudeOf, multiply } from "@digitsmith/base";
import { createPlan } from "../engine/create-plan";
import { refined, settingIn, withFeatures } from "../engine/feature";
import { shownValue } from "../engine/layout";
import type { Feature, Plan } from "../engine/plan";
import { withMagnitude } from "../features/notation/magnitude";
import { sign } from "../features/sign";
import { amountReader, fixedUnitFor } from "../features/units/fixed-unit";
import type { SignDisplay } from "../option-constants";
import { fewestDigits, toleranceOf, trialLayOut } from "./fewest-digits";
import { LABEL_PRECISION, labelPrecision } from "./label-precision";
import { sortedDistinct } from "./read-values";

const planWith = ({ features, locale }: Plan, added: readonly Feature[]): Plan =>
  createPlan(withFeatures(features, added), locale);

function largestOf(ascending: readonly Decimal[]): Decimal {
  const [first, last] = [ascending[0]!, ascending[ascending.length - 1]!];
  return compareSizes(first, last) > 0 ? first : last;
}

/** The values as the numbers that are shown, before rounding. */
function amountsOf(plan: Plan, values: Decimal[]): Decimal[] {
  const { choosesUnit, scale } = plan;
  if (choosesUnit) return sortedDistinct(values.map(amountReader(plan)));
  return scale ? sortedDistinct(values.map((value) => multiply(value, scale))) : values;
}

/** The notation with the word of this amount for all. A threshold and a largest word have their say only here. */
function wordOf(plan: Plan, amount: Decimal): Feature[] {
  const notation = plan.features.get("notation");
  if (!notation || !plan.isCompact) return [];
  const isPlain = isZero(amount) || plan.staysPlain?.(amount, () => amount);
  let magnitude = isPlain ? 0 : Math.min(Math.max(magnitudeOf(amount), 0), MAX_COUNT);
  while (magnitude && plan.exponentAt(magnitude - 1) === plan.exponentAt(magnitude)) magnitude--;
  const { magnitude: given = magnitude } = notation.value as { readonly magnitude?: number };
  const free = refined(notation, ["compact"], { threshold: undefined, maxMagnitude: undefined });
  return [withMagnitude(free, isPlain ? 0 : given)];
}

/** Noise below zero, as in 0.3 - 0.1 * 3, must not be labelled "-0.0". */
function unsignedZero({ features }: Plan): Feature[] {
  const display = settingIn<SignDisplay>(features, "sign") ?? "auto";
  return display === "auto" ? [sign("negative")] : display === "accounting" ? [sign("accounting-negative")] : [];
}

/** The word is that of the largest once it is rounded: 999,999 is "1M", not "1000K". */
function wordAndDigits(plan: Plan, amounts: readonly Decimal[], isMixed: boolean): Feature[] {
  const { features } = plan;
  // The pieces of a mixed unit are small, however large their sum is in the last piece.
  const largest = isMixed ? ZERO : largestOf(amounts);
  const hasPrecision = (features.get("precision")?.kind ?? LABEL_PRECISION) !== LABEL_PRECISION;
  if (hasPrecision || amounts.length < 2 || features.get("notation")?.kind === "radix")
    return wordOf(plan, shownValue(trialLayOut(plan)(largest)));

  const tolerance = toleranceOf(plan, amounts);
  const unrounded = planWith(plan, wordOf(plan, largest));
  const digits = fewestDigits(unrounded, amounts, tolerance);
  const rounded = shownValue(trialLayOut(unrounded, digits)(largest));
  const word = wordOf(plan, compareSizes(rounded, largest) > 0 ? rounded : largest);
  const worded = planWith(plan, word);
  const carries = worded.exponentAt(0).power !== unrounded.exponentAt(0).power;
  return [...word, labelPrecision(carries ? fewestDigits(worded, amounts, tolerance) : digits), ...unsignedZero(plan)];
}

/** `values` are as `readValues` gives them. */
export function labelFeatures(plan: Plan, values: Decimal[]): Feature[] {
  if (!values.length) return [];
  const largest = largestOf(values);
  const unit = plan.choosesUnit ? [fixedUnitFor(plan, largest)] : [];
  const fixed = planWith(plan, unit);
  const amounts = amountsOf(fixed, values);
  const isMixed = !!fixed.convert(largest, { mode: "down" }).whole;
  return amounts.length ? [...unit, ...wordAndDigits(fixed, amounts, isMixed)] : unit;
}
