// How many fraction digits tell labels apart.
import {
  type Decimal,
  MAX_COUNT,
  ONE,
  UNLIMITED,
  ZERO,
  compare,
  compareSizes,
  decimalOf,
  fail,
  magnitudeOf,
  shifted,
  toDouble,
  withSign,
} from "@digitsmith/base";
import { layOut, shownValue } from "../engine/layout";
import type { Layout, Plan } from "../engine/plan";
import { byFraction } from "../engine/rounding";
import { difference } from "../features/difference";
import type { SortedValues } from "./read-values";

/** A label may be off by a hundredth of the smallest gap. */
const TOLERANCE_POWER = -2;
/** More than what reading and subtracting doubles can lose: as a share of their size, and near zero. */
const DOUBLE_ERROR = 1e-15;
const SUBNORMAL_ERROR = 1e-320;

const HALF = /* @__PURE__ */ decimalOf(false, "5", -1);

/** Values once they are converted and scaled. Neighbours stay neighbours, but the order may be reversed. */
export type Amounts = SortedValues["forEach"];

/**
 * Lays out an amount with all its integer digits, and never throws INEXACT. With `digits`, an amount that is plain
 * stays so: too few digits must not pass because they round it into having an exponent.
 */
export function trialLayOut(plan: Plan, digits?: number): (amount: Decimal) => Layout {
  const { exponent, rounding } = plan;
  const { staysPlain } = exponent;
  const trial: Plan = {
    ...plan,
    digits: { ...plan.digits, maxInteger: UNLIMITED },
    ...(digits !== undefined && {
      rounding: { ...rounding, ruleFor: () => byFraction(digits, digits) },
      exponent: {
        ...exponent,
        staysPlain: staysPlain && ((value, rounded) => staysPlain(value, () => value) || staysPlain(value, rounded)),
      },
    }),
  };
  const hints = { mode: rounding.mode === "unnecessary" ? "down" : rounding.mode } as const;
  return (amount) => layOut(trial, amount, hints);
}

/** The amount that is furthest from zero, and the smallest gap between two that differ. */
export function survey(amounts: Amounts): { largest: Decimal | undefined; gap: Decimal | undefined } {
  let first: Decimal | undefined, previous: Decimal | undefined;
  let largest: Decimal | undefined, gap: Decimal | undefined;
  let [previousDouble, gapDouble] = [NaN, Infinity];
  function visit(amount: Decimal): void {
    const double = toDouble(amount);
    // Doubles rule out most gaps, far sooner than an exact difference would.
    const error = DOUBLE_ERROR * (Math.abs(double) + Math.abs(previousDouble)) + SUBNORMAL_ERROR;
    if (previous && !(Math.abs(double - previousDouble) - error > gapDouble) && compare(amount, previous)) {
      const size = withSign(difference(amount, previous), false);
      if (!gap || compareSizes(size, gap) < 0) [gap, gapDouble] = [size, toDouble(size)];
    }
    if (!largest || compareSizes(amount, largest) >= 0) largest = amount;
    first ??= amount;
    previous = amount;
    previousDouble = double;
  }
  amounts(visit);
  // The reciprocals of the least and the greatest value are neighbours too.
  if (first) visit(first);
  return { largest, gap };
}

/** Whether rounding can take the amount no further than the tolerance, whatever its digits are. */
function isSurelyNear({ exponent, rounding }: Plan, amount: Decimal, digits: number, tolerance: Decimal): boolean {
  const { power } = exponent.forMagnitude(magnitudeOf(amount));
  const last = (exponent.staysPlain ? Math.max(power, 0) : power) - digits;
  const worst = shifted(rounding.mode.startsWith("half") ? HALF : ONE, last);
  return amount.exponent >= last || compareSizes(worst, tolerance) <= 0;
}

export function fewestDigits(plan: Plan, amounts: Amounts, gap: Decimal): number {
  const tolerance = plan.rounding.mode === "unnecessary" ? ZERO : shifted(gap, TOLERANCE_POWER);
  let digits = 0;
  let layOutAmount = trialLayOut(plan, digits);
  function isNear(amount: Decimal): boolean {
    const shown = isSurelyNear(plan, amount, digits, tolerance) ? amount : shownValue(layOutAmount(amount));
    return !compareSizes(shown, amount) || compareSizes(difference(shown, amount), tolerance) <= 0;
  }
  // The amounts before the last one that needed another digit are tried again, since they passed with fewer.
  for (let untried = Infinity; untried;) {
    let [index, lastRaise] = [0, 0];
    amounts((amount) => {
      while (!isNear(amount)) {
        if (++digits > MAX_COUNT)
          fail("LIMIT_EXCEEDED", `These values need over ${MAX_COUNT} fraction digits. Set a precision.`);
        layOutAmount = trialLayOut(plan, digits);
        [lastRaise, untried] = [index, Infinity];
      }
      return ++index < untried;
    });
    untried = lastRaise;
  }
  return digits;
}
