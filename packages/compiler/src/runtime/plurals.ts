// Chooses among a word's variants. The categories are numbered: other, zero, one, two, few, many.
import type { Writer } from "./table";

/** An operand by its place in "nivfet" (UTS #35), a modulus or 0, whether the test is negated, and pairs of bounds. */
type Relation = readonly [operand: number, modulus: number, negated: number, ...ranges: number[]];

/** The first rule whose relations all hold gives the category. */
export type PluralRules = readonly (readonly [category: number, relations: readonly Relation[]])[];

/** No modulus or bound is above a million, so the last digits and a mark for any others are all that a rule reads. */
function operandOf(digits: string): number {
  let operand = 0;
  for (let at = 0; at < digits.length; at++) {
    operand = 10 * operand + digits.charCodeAt(at) - 48;
    if (operand >= 1e8) operand = (operand % 1e7) + 1e7;
  }
  return operand;
}

function categoryOf(rules: PluralRules, integer: string, fraction: string, power: number): number {
  const i = operandOf(integer);
  const f = operandOf(fraction);
  nextRule: for (const rule of rules) {
    for (const relation of rule[1]) {
      const operand = relation[0];
      let value = operand < 2 ? i : operand === 2 ? fraction.length : operand === 4 ? power : f;
      if (operand === 5) value = operandOf(/.*[1-9]|/.exec(fraction)![0]);
      if (relation[1]) value %= relation[1];
      let isInside = false;
      // Ranges hold whole numbers only, so an `n` with a fraction is in none.
      for (let at = 3; at < relation.length && (operand || !f); at += 2)
        isInside ||= value >= relation[at]! && value <= relation[at + 1]!;
      if (isInside !== !relation[2]) continue nextRule;
    }
    return rule[0];
  }
  return 0;
}

/**
 * A variant's key is ten times the form of the compact word, plus the category of the name. The word goes by the
 * mantissa, and has the forms 6 and 7 for exactly 0 and 1. The name goes by the whole value. In the categories of
 * `wordy`, a name says the number itself, as Arabic "two days" does, so it fits only that very number.
 */
export const byPlural =
  (rules: PluralRules, wordy: readonly number[], write: Writer): Writer =>
  (layout, word, sign, integer, fraction) => {
    const power = word[0];
    const variants = word[2] ?? {};
    let form = 0;
    let name = categoryOf(rules, integer, fraction, 0);
    if (power) {
      form =
        sign % 2 === 0 && +integer < 2 && !operandOf(fraction) && variants[60 + 10 * +integer] ? 6 + +integer : name;
      name = categoryOf(rules, integer + fraction.slice(0, power).padEnd(power, "0"), fraction.slice(power), power);
    }
    if (wordy.includes(name) && (power || operandOf(fraction) || +integer !== name - 1)) name = 0;
    const bySign = variants[10 * form + name] ?? variants[10 * form] ?? variants[name] ?? word[1];
    const affixes = bySign[sign % bySign.length]!;
    return affixes.length < 2 ? affixes[0] : write(layout, [power, bySign], sign, integer, fraction);
  };
