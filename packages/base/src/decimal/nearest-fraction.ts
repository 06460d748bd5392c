// Finds the fraction to write for a value, by its continued fraction.
import type { Decimal } from "./decimal";
import { type Ratio, absolute, ratioOfDecimal } from "./ratio";
import { refuseInexact, roundsAway } from "./rounding";
import type { RoundingMode } from "./rounding-mode";

/**
 * The size of a finite value, rounded by `mode` to a fraction whose denominator is at most `maxDenominator`. It is in
 * lowest terms. Of two fractions, the one with the smaller denominator counts as even.
 */
export function nearestFraction(value: Decimal, maxDenominator: number, mode: RoundingMode): Ratio {
  const limit = BigInt(maxDenominator);
  const [top, bottom] = absolute(ratioOfDecimal(value));
  let [earlier, latest]: [Ratio, Ratio] = [
    [0n, 1n],
    [1n, 0n],
  ];
  const stepped = (steps: bigint): Ratio => [earlier[0] + steps * latest[0], earlier[1] + steps * latest[1]];
  for (let [dividend, divisor] = [top, bottom]; ; [dividend, divisor] = [divisor, dividend % divisor]) {
    if (!divisor) return latest;
    const next = stepped(dividend / divisor);
    if (next[1] > limit) break;
    [earlier, latest] = [latest, next];
  }
  if (mode === "unnecessary") refuseInexact(value);

  // No allowed fraction lies between the last convergent and this one, and the value does.
  const other = stepped((limit - earlier[1]) / latest[1]);
  const [below, above] = latest[0] * bottom < top * latest[1] ? [latest, other] : [other, latest];
  const pastHalf = 2n * top * below[1] * above[1] - bottom * (below[0] * above[1] + above[0] * below[1]);
  const isOdd = below[1] === above[1] ? below[0] % 2n === 1n : below[1] > above[1];
  return roundsAway(mode, value.negative, isOdd, Number(pastHalf)) ? above : below;
}
