import type { Ratio } from "@digitsmith/locale-data/internal";
import { magnitudeOf, withSign } from "../decimal/decimal";
import { fromRatio } from "../decimal/ratio";
import { roundAt } from "../decimal/rounding";
import { type Hints, type Layout, layOut } from "../format/layout";
import type { Plan } from "../plan/plan";
import { type Rounding, placesKept } from "../plan/rounding-plan";
import { UNLIMITED } from "../settings/arguments";

/** With no limit on the precision, a quotient that does not end is shown to this many significant digits. */
const ENDLESS_DIGITS = 20;
/** A quotient that has not ended this far beyond the digits that the precision needs is taken not to end. */
const SPARE_DIGITS = 40;

const isUnlimited = (count: number): boolean => count > UNLIMITED / 2;
const finiteCount = (count: number): number => (isUnlimited(count) ? 0 : count);

/** Lays out an exact fraction, rounding it once. */
export function layOutRatio(plan: Plan, amount: Ratio, negative: boolean, hints: Hints): Layout {
  const roundings = [plan.rounding, plan.belowOne ?? plan.rounding];
  const needed = ({ maxFraction, maxSignificant }: Rounding): number =>
    Math.max(finiteCount(maxFraction), finiteCount(maxSignificant));
  const { interval = 0, integerDigits = 0 } = plan.bands.scientific ?? {};
  // A quotient that ends has about as many places as its denominator has digits.
  const count = Math.max(...roundings.map(needed), String(amount[1]).length) + interval + integerDigits + SPARE_DIGITS;
  const [quotient, isExact] = fromRatio(amount, count);
  const value = withSign(quotient, negative);
  const magnitude = magnitudeOf(value);
  const isEndless = !isExact && isUnlimited(placesKept(roundings[magnitude < 0 ? 1 : 0]!, magnitude));
  const shown = isEndless ? roundAt(value, Math.min(magnitude + 1 - ENDLESS_DIGITS, 0), plan.mode, 0) : value;
  return layOut(plan, shown, isExact ? hints : { ...hints, keepsDigits: false });
}
