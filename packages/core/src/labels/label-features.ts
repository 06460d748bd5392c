// What a formatter needs in addition, to label one axis or column.
import { type Decimal, MAX_COUNT, ZERO, compareSizes, isZero, magnitudeOf, multiply } from "@digitsmith/base";
import { planWith } from "../engine/create-plan";
import { featureOf, refined, unset } from "../engine/feature";
import { NO_HINTS, shownValue } from "../engine/layout";
import type { Feature, Plan } from "../engine/plan";
import type { CompactRule } from "../features/notation/compact";
import { withMagnitude } from "../features/notation/magnitude";
import { sign } from "../features/sign";
import { type Amounts, fewestDigits, survey, trialLayOut } from "./fewest-digits";
import { labelPrecision } from "./label-precision";
import type { SortedValues } from "./read-values";

/** For each feature that labels have added, the user's own. Labels for other values start from those again. */
const replaced = /* @__PURE__ */ new WeakMap<Feature, Feature>();

/** The values as the numbers that are shown, before rounding. */
function amountsOf({ convert: { amounts, scale } }: Plan, values: SortedValues): Amounts {
  const amountOf = amounts?.totalsOf(values.largest!) ?? ((value: Decimal) => (scale ? multiply(value, scale) : value));
  return (visit) =>
    values.forEach((value) => {
      const amount = amountOf(value);
      return amount.kind !== "finite" || visit(amount);
    });
}

/** The notation with the word of this amount for all. A threshold and a largest word have their say only here. */
function wordOf({ notation, features, exponent }: Plan, amount: Decimal): Feature[] {
  if (notation !== "compact") return [];
  const compact = features.get("notation")!;
  const isPlain = isZero(amount) || exponent.staysPlain?.(amount, () => amount);
  let magnitude = Math.min(Math.max(magnitudeOf(amount), -MAX_COUNT), MAX_COUNT);
  const word = exponent.forMagnitude(magnitude);
  while (magnitude > word.power && exponent.forMagnitude(magnitude - 1) === word) magnitude--;
  const given = (compact.value as CompactRule).magnitude ?? (word.power ? magnitude : 0);
  const free = refined(compact, ["compact"], { threshold: undefined, maxMagnitude: undefined });
  return [withMagnitude(free, isPlain ? 0 : given)];
}

/** Noise below zero, as in 0.3 - 0.1 * 3, must not be labelled "-0.0". */
function unsignedZero({ settings: { sign: display = "auto" } }: Plan): Feature[] {
  return display === "auto" ? [sign("negative")] : display === "accounting" ? [sign("accounting-negative")] : [];
}

/** The word is that of the largest once it is rounded: 999,999 is "1M", not "1000K". */
function wordAndDigits(plan: Plan, amounts: Amounts, isMixed: boolean): Feature[] {
  const { largest: largestAmount, gap } = survey(amounts);
  if (!largestAmount) return [];
  // The pieces of a mixed unit are small, however large their sum is in the last piece.
  const largest = isMixed ? ZERO : largestAmount;
  if (plan.settings.precision || !gap || plan.rounding.toWritable)
    return wordOf(plan, shownValue(trialLayOut(plan)(largest)));

  const unrounded = planWith(plan, wordOf(plan, largest));
  const digits = fewestDigits(unrounded, amounts, gap);
  const rounded = shownValue(trialLayOut(unrounded, digits)(largest));
  const word = wordOf(plan, compareSizes(rounded, largest) > 0 ? rounded : largest);
  const worded = planWith(plan, word);
  const carries = worded.exponent.forMagnitude(0).power !== unrounded.exponent.forMagnitude(0).power;
  return [...word, labelPrecision(carries ? fewestDigits(worded, amounts, gap) : digits), ...unsignedZero(plan)];
}

/** Keeps the unit that this value is shown in, of those that a usage or a prefix offers. */
function fixedUnitFor(plan: Plan, value: Decimal): Feature[] {
  const layout = plan.convert.amounts && plan.convert.layOutValue(value, NO_HINTS);
  return layout ? [featureOf("fixedUnit", layout.whole?.unit ?? layout.plan.unit.id)] : [];
}

export function labelFeatures(labelled: Plan, values: SortedValues): Feature[] {
  const restored = [...labelled.features.values()].flatMap((feature) => replaced.get(feature) ?? []);
  const { largest } = values;
  if (!largest) return restored;
  const plan = restored.length ? planWith(labelled, restored) : labelled;
  const unit = fixedUnitFor(plan, largest);
  const fixed = planWith(plan, unit);
  const isMixed = !!fixed.convert.layOutValue(largest, { mode: "down" }).whole;
  const added = [...unit, ...wordAndDigits(fixed, amountsOf(fixed, values), isMixed)];
  for (const feature of added) replaced.set(feature, plan.features.get(feature.setting) ?? unset(feature.setting));
  return [...restored, ...added];
}
