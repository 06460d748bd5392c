// From the values that a rule's substitutions were read as, back to the value that the rule wrote.
import { type Amount, plainText, scaledAmount, wholeAmount } from "../amount";
import type { Operand, Rule } from "../rules/model";

export type Readings = Partial<Record<Operand, Amount>>;

const isCount = (amount: Amount): boolean => amount.kind === "finite" && !amount.negative;

/** `name` is a special rule's, such as "-x". Nothing, if no value has these parts. */
export function amountOf(
  rule: Rule,
  name: string | undefined,
  isForFractions: boolean,
  readings: Readings,
): Amount | undefined {
  const { same, absolute, whole, fraction, numerator, quotient, remainder } = readings;
  if (same) return same;
  if (name === "NaN" || name === "Inf") return { ...wholeAmount(0n), kind: name === "NaN" ? "nan" : "infinity" };
  if (name === "-x") {
    const hasSize = absolute && !absolute.negative && !["0", "NaN"].includes(plainText(absolute));
    return hasSize ? { ...absolute, negative: true } : undefined;
  }
  if (!Object.values(readings).every(isCount)) return undefined;
  if (name)
    return whole?.fraction || fraction?.whole
      ? undefined
      : { ...wholeAmount(whole?.whole ?? 0n), fraction: fraction?.fraction ?? "" };
  if (isForFractions) return scaledAmount(numerator ?? wholeAmount(1n), 1n, rule.base);

  const { base, divisor } = rule;
  if (!remainder) return quotient ? scaledAmount(quotient, divisor, 1n) : wholeAmount(base);
  if (remainder.whole >= divisor || quotient?.fraction) return undefined;
  return { ...remainder, whole: (quotient?.whole ?? base / divisor) * divisor + remainder.whole };
}
