// Which of a set's rules writes a value. The writer and the parser both ask here, so they cannot disagree.
import type { Decimal } from "@digitsmith/base";
import { roundedProduct, wholeOf } from "./number-parts";
import type { Rule, RuleSet } from "./rules/model";

export function ruleForWhole({ rules }: RuleSet, value: bigint): Rule | undefined {
  let [low, high] = [0, rules.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rules[middle]!.base <= value) low = middle + 1;
    else high = middle;
  }
  const rule = rules[low - 1];
  // "Two hundred zero" is avoided by going back to the rule that has no remainder.
  return rule?.hasRemainder && value % rule.divisor === 0n && rule.base % rule.divisor !== 0n ? rules[low - 2] : rule;
}

/** The rule for a value whose fraction stays. That fraction is a remainder, even after a multiple of the divisor. */
export function ruleForUnrounded(set: RuleSet, value: Decimal): Rule | undefined {
  const whole = wholeOf(value);
  const [rule, next] = [ruleForWhole(set, whole), ruleForWhole(set, whole + 1n)];
  const isMultiple = next?.hasRemainder && next.divisor > 1n && whole % next.divisor === 0n;
  return isMultiple && !rule?.hasRemainder ? next : rule;
}

/** The rule whose denominator comes nearest to a whole numerator. Of two with one denominator, the first is for 1. */
export function ruleForFraction({ rules }: RuleSet, value: Decimal): Rule | undefined {
  // ICU first rounds the value to the denominators' least common multiple.
  const common = rules.reduce((multiple, { base }) => (multiple / greatestDivisor(multiple, base)) * base, 1n);
  const numerator = roundedProduct(value, common);
  const misses = rules.map(({ base }) => {
    const over = (numerator * base) % common;
    return over < common - over ? over : common - over;
  });
  const best = misses.reduce((best, miss, index) => (miss < misses[best]! ? index : best), 0);
  const [rule, next] = [rules[best], rules[best + 1]];
  return rule && next?.base === rule.base && roundedProduct(value, rule.base) !== 1n ? next : rule;
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a;
}

/** A set may have each fraction rule twice, for a decimal point and for a decimal comma. */
export function fractionRule({ special }: RuleSet, shape: "x.x" | "0.x" | "x.0", decimal: string): Rule | undefined {
  const [point, comma] = [special.get(shape), special.get(shape.replace(".", ","))];
  return decimal === "," ? (comma ?? point) : (point ?? comma);
}
