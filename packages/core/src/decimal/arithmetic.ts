// The operations that need more than moving the point.
import SharedBig from "big.js";
import type { RoundingMode } from "../settings/options";
import { type Decimal, decimalOf, isZero, nonFinite, shifted, withSign } from "./decimal";
import { refuseInexact, roundsAway } from "./rounding";

// A constructor of our own, so that an application's Big.DP and Big.RM change nothing. It divides to whole numbers.
const Big = SharedBig();
Big.DP = 0;
Big.RM = Big.roundDown;

const sizeOf = ({ digits, exponent }: Decimal): SharedBig => new Big(`${digits || 0}e${exponent}`);

const fromBig = ({ c, e }: SharedBig, negative: boolean): Decimal => decimalOf(negative, c.join(""), e - c.length + 1);

/** Zero keeps its sign, as in ICU. */
export function multiply(value: Decimal, factor: Decimal): Decimal {
  if (value.kind === "nan" || isZero(value)) return value;
  const negative = value.negative !== factor.negative;
  if (value.kind === "infinity") return isZero(factor) ? nonFinite("nan", false) : withSign(value, negative);
  if (factor.digits === "1") return withSign(shifted(value, factor.exponent), negative);
  return fromBig(sizeOf(value).times(sizeOf(factor)), negative);
}

export function roundToIncrement(value: Decimal, increment: Decimal, mode: RoundingMode): Decimal {
  const [size, step] = [sizeOf(value), sizeOf(increment)];
  const steps = size.div(step);
  const below = steps.times(step);
  if (below.eq(size)) return value;
  if (mode === "unnecessary") refuseInexact(value);
  const isOdd = steps.c[steps.e]! % 2 === 1;
  const away = roundsAway(mode, value.negative, isOdd, size.minus(below).times(2).cmp(step));
  return fromBig(away ? below.plus(step) : below, value.negative);
}

const LONG_LIMIT = 2 ** 63;

/**
 * The side of its shortest decimal that Java takes a double to be on: positive is further from zero. It is the side of
 * the exact binary value, except that the JDK takes every whole number that fits a long to be beyond its digits.
 */
export function javaTieSide(value: number, shortest: Decimal): number {
  const size = Math.abs(value);
  if (!shortest.digits) return 0;
  return Number.isInteger(size) && size < LONG_LIMIT ? 1 : new Big(size.toExponential(100)).cmp(sizeOf(shortest));
}
