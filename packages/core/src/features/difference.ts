import { type Decimal, decimalOf } from "@digitsmith/base";

/** `a` less `b`, exactly. Both are finite. */
export function difference(a: Decimal, b: Decimal): Decimal {
  const last = Math.min(a.exponent, b.exponent);
  const unitsOf = ({ negative, digits, exponent }: Decimal): bigint =>
    BigInt(`${negative ? "-" : ""}0${digits}${"0".repeat(exponent - last)}`);
  const units = unitsOf(a) - unitsOf(b);
  return decimalOf(units < 0, `${units < 0 ? -units : units}`, last);
}
