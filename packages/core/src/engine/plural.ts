import { type Decimal, fractionDigits, integerDigits, shifted } from "@digitsmith/base";
import { pluralOperandOf, selectPlural } from "@digitsmith/locale-data/internal";
import type { Plan } from "./plan";

/** UTS #35's operands: the integer digits, the count of fraction digits, and those digits. */
export function operandsOf(value: Decimal, minFraction: number): [i: number, v: number, f: number] {
  const fraction = fractionDigits(value).padEnd(minFraction, "0");
  return [pluralOperandOf(integerDigits(value)), fraction.length, pluralOperandOf(fraction)];
}

/** How many fraction digits the whole value has that a mantissa shows. It is negative where it ends in zeros. */
export const placesOfWhole = (mantissa: Decimal, minFraction: number, power: number): number =>
  Math.max(minFraction, -mantissa.exponent) - power;

/** The index of the plural category of the whole value that a mantissa shows. */
export function pluralOf({ plurals }: Plan, mantissa: Decimal, minFraction: number, power: number): number {
  if (mantissa.kind !== "finite") return 0;
  const [i, v, f] = operandsOf(shifted(mantissa, power), placesOfWhole(mantissa, minFraction, power));
  return selectPlural(plurals, i, v, f, power);
}
