// The operations of formatting that need more than moving the point. Whole numbers do for them, so they use bigints.
import { type Decimal, decimalOf, isZero, nonFinite, shifted, withSign } from "./decimal";
import { refuseInexact, roundsAway } from "./rounding";
import type { RoundingMode } from "./rounding-mode";

/** Zero keeps its sign, as in ICU. */
export function multiply(value: Decimal, factor: Decimal): Decimal {
  if (value.kind === "nan" || isZero(value)) return value;
  const negative = value.negative !== factor.negative;
  if (value.kind === "infinity") return isZero(factor) ? nonFinite("nan", false) : withSign(value, negative);
  if (factor.digits === "1") return withSign(shifted(value, factor.exponent), negative);
  return decimalOf(negative, `${BigInt(value.digits) * BigInt(factor.digits)}`, value.exponent + factor.exponent);
}

export function roundToIncrement(value: Decimal, increment: Decimal, mode: RoundingMode): Decimal {
  const last = Math.min(value.exponent, increment.exponent);
  const unitsOf = ({ digits, exponent }: Decimal): bigint => BigInt(digits + "0".repeat(exponent - last));
  const [size, step] = [unitsOf(value), unitsOf(increment)];
  const rest = size % step;
  if (!rest) return value;
  if (mode === "unnecessary") refuseInexact(value);
  const away = roundsAway(mode, value.negative, (size / step) % 2n === 1n, Number(2n * rest - step));
  return decimalOf(value.negative, `${size - rest + (away ? step : 0n)}`, last);
}
