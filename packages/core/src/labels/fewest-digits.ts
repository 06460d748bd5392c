// How many fraction digits tell labels apart.
import {
  type Decimal,
  MAX_COUNT,
  ONE,
  UNLIMITED,
  ZERO,
  compareSizes,
  decimalOf,
  fail,
  magnitudeOf,
  shifted,
} from "@digitsmith/base";
import { layOut, shownValue } from "../engine/layout";
import type { Layout, Plan } from "../engine/plan";
import { byFraction } from "../engine/rounding";
import { difference } from "../features/difference";

/** A label may be off by a hundredth of the smallest gap. */
const TOLERANCE_POWER = -2;
/** More than what reading and subtracting doubles can lose: as a share of their size, and near zero. */
const DOUBLE_ERROR = 1e-15;
const SUBNORMAL_ERROR = 1e-320;

const HALF = /* @__PURE__ */ decimalOf(false, "5", -1);

const doubleOf = ({ negative, digits, exponent }: Decimal): number => (negative ? -1 : 1) * +`0${digits}e${exponent}`;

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
  let smallestDouble = doubleOf(smallest);
  for (let index = 2, low = doubleOf(amounts[1]!); index < amounts.length; index++) {
    const high = doubleOf(amounts[index]!);
    // Doubles rule out most gaps, far sooner than an exact difference would.
    const isWider = high - low - DOUBLE_ERROR * (Math.abs(high) + Math.abs(low)) - SUBNORMAL_ERROR > smallestDouble;
    low = high;
    const gap = isWider ? smallest : difference(amounts[index]!, amounts[index - 1]!);
    if (compareSizes(gap, smallest) < 0) [smallest, smallestDouble] = [gap, doubleOf(gap)];
  }
  return shifted(smallest, TOLERANCE_POWER);
}

/** Whether rounding can take the amount no further than the tolerance, whatever its digits are. */
function isSurelyNear(plan: Plan, amount: Decimal, digits: number, tolerance: Decimal): boolean {
  const { power } = plan.exponentAt(magnitudeOf(amount));
  const last = (plan.staysPlain ? Math.max(power, 0) : power) - digits;
  const worst = shifted(plan.mode.startsWith("half") ? HALF : ONE, last);
  return amount.exponent >= last || compareSizes(worst, tolerance) <= 0;
}

export function fewestDigits(plan: Plan, amounts: readonly Decimal[], tolerance: Decimal): number {
  let digits = 0;
  let layOutAmount = trialLayOut(plan, digits);
  // The search goes round until every amount has passed in a row, so it visits each about twice at most.
  for (let index = 0, passed = 0; passed < amounts.length;) {
    const amount = amounts[index]!;
    const shown = isSurelyNear(plan, amount, digits, tolerance) ? amount : shownValue(layOutAmount(amount));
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
