// From the values that a rule's substitutions were read as, back to the value that the rule wrote.
import { type Decimal, fractionDigits, integerDigits, isZero, nonFinite, withSign } from "@digitsmith/base";
import { fromDigits, fromWhole, hasFraction, productOf, quotientOf, wholeOf } from "../number-parts";
import type { Operand, Rule } from "../rules/model";

export type Readings = Partial<Record<Operand, Decimal>>;

const isSize = (value: Decimal): boolean => value.kind === "finite" && !value.negative;

/** `name` is a special rule's, such as "-x". Nothing, if no value has these parts. */
export function valueOf(
  rule: Rule,
  name: string | undefined,
  isForFractions: boolean,
  readings: Readings,
): Decimal | undefined {
  const { same, absolute, whole, fraction, numerator, quotient, remainder } = readings;
  if (same) return same;
  if (name === "NaN" || name === "Inf") return nonFinite(name === "NaN" ? "nan" : "infinity", false);
  if (name === "-x") {
    const hasSize = absolute && !absolute.negative && !isZero(absolute) && absolute.kind !== "nan";
    return hasSize ? withSign(absolute, true) : undefined;
  }
  if (!Object.values(readings).every(isSize)) return undefined;
  if (name) {
    if ((whole && hasFraction(whole)) || (fraction && integerDigits(fraction))) return undefined;
    return fromDigits(whole ? integerDigits(whole) : "", fraction ? fractionDigits(fraction) : "");
  }
  if (isForFractions) return quotientOf(numerator ?? fromWhole(1), rule.base);

  const { base, divisor } = rule;
  if (!remainder) return quotient ? productOf(quotient, divisor) : fromWhole(base);
  if (wholeOf(remainder) >= divisor || (quotient && hasFraction(quotient))) return undefined;
  const multiple = (quotient ? wholeOf(quotient) : base / divisor) * divisor;
  return fromDigits(multiple + wholeOf(remainder), fractionDigits(remainder));
}
