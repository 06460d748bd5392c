/** A relation names its operand by its index here. */
export const PLURAL_OPERANDS = "nivfet";

/** A modulus of 0 means none. The ranges are pairs of inclusive bounds. */
export type PluralRelation = readonly [operand: number, modulus: number, negated: number, ...ranges: number[]];

/** The first rule whose relations all hold gives the category. */
export type PluralRules = readonly (readonly [category: number, relations: readonly PluralRelation[]])[];

/**
 * Puts a digit after an operand, which stays within 31 bits. No rule's modulus is above a million, so a longer run of
 * zeros is cut, and the last eight digits then hold all that a rule reads: two of them are left for the operand `t`.
 */
export function appendDigit(operand: number, digit: number): number {
  // A branch on the digit alone would be mispredicted.
  if ((digit | (operand % 1e6)) === 0) return operand;
  const longer = (Math.imul(operand, 10) + digit) | 0;
  return longer < 2e8 ? longer : (longer % 1e8) + 1e8;
}

/** An operand that every rule treats like the given digits. */
export function pluralOperandOf(digits: string): number {
  let operand = 0;
  for (let at = 0; at < digits.length; at++) operand = appendDigit(operand, +digits[at]!);
  return operand;
}

/**
 * The category of a number with integer part `i`, `v` fraction digits that read `f`, and exponent `e` (UTS #35,
 * "Plural Operand Meanings").
 */
export function selectPlural(rules: PluralRules, i: number, v: number, f: number, e: number): number {
  nextRule: for (let r = 0; r < rules.length; r++) {
    const relations = rules[r]![1];
    for (let k = 0; k < relations.length; k++) {
      const relation = relations[k]!;
      const operand = relation[0];
      let value = operand < 2 ? i : operand === 2 ? v : operand === 4 ? e : f;
      if (operand === 5) while (value && value % 10 === 0) value /= 10;
      if (relation[1]) value %= relation[1];
      // The top bit stays set if the value is outside every range. Branches here would be mispredicted.
      let outside = -1;
      // Ranges hold whole numbers only, so an `n` with a fraction is in none.
      if (operand || !f)
        for (let at = 3; at < relation.length; at += 2)
          outside &= (value - relation[at]!) | (relation[at + 1]! - value);
      if (outside >>> 31 !== relation[2]) continue nextRule;
    }
    return rules[r]![0];
  }
  return 0;
}
