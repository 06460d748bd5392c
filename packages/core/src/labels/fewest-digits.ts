// How many fraction digits tell labels apart.
import { type Decimal, MAX_COUNT, UNLIMITED, ZERO, compareSizes, fail, shifted } from "@digitsmith/base";
import { layOut, shownValue } from "../engine/layout";
import type { Layout, Plan } from "../engine/plan";
import { byFraction } from "../engine/rounding";
import { difference } from "../features/difference";

/** A label may be off by a hundredth of the smallest gap. */
const TOLERANCE_POWER = -2;

/** Lays out an amount, which is converted and scaled already, with all its integer digits. It never throws INEXACT. */
export function trialLayOut(plan: Plan, digits?: number): (amount: Decimal) => Layout {
  const rounding = digits !== undefined && byFraction(digits, digits);
  const trial: Plan = {
    ...plan,
    roundingFor: rounding ? () => rounding : plan.roundingFor,
    maxInteger: UNLIMITED,
  };
  const hints = { mode: plan.mode === "unnecessary" ? "down" : plan.mode } as const;
  return (amount) => layOut(trial, amount, hints);
}

/** How far a label may be from its amount. There are two amounts or more, ascending. */
export function toleranceOf(plan: Plan, amounts: readonly Decimal[]): Decimal {
  if (plan.mode === "unnecessary") return ZERO;
  let smallest = difference(amounts[1]!, amounts[0]!);
  for (let index = 2; index < amounts.length; index++) {
    const gap = difference(amounts[index]!, amounts[index - 1]!);
    if (compareSizes(gap, smallest) < 0) smallest = gap;
  }
  return shifted(smallest, TOLERANCE_POWER);
}

export function fewestDigits(plan: Plan, amounts: readonly Decimal[], tolerance: Decimal): number {
  let digits = 0;
  let layOutAmount = trialLayOut(plan, digits);
  // The search goes round until every amount has passed in a row, so it visits each about twice at most.
  for (let index = 0, passed = 0; passed < amounts.length;) {
    const amount = amounts[index]!;
    const shown = shownValue(layOutAmount(amount));
    if (!compareSizes(shown, amount) || compareSizes(difference(shown, amount), tolerance) <= 0) {
      passed++;
      index = (index + 1) % amounts.length;
    } else {
      if (++digits > MAX_COUNT)
        fail("LIMIT_EXCEEDED", `These values need over ${MAX_COUNT} fraction digits. Set a precision.`);
      layOutAmount = trialLayOut(plan, digits);
      passed = 0;
    }
  }
  return digits;
}
