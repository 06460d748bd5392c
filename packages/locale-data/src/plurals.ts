/** A category is passed around as its index here, so `other` is 0. */
export const PLURAL_CATEGORIES = ["other", "zero", "one", "two", "few", "many"] as const;

/** A relation names its operand by its index here. */
export const PLURAL_OPERANDS = "nivfetw";

/** A modulus of 0 means none. The ranges are pairs of inclusive bounds. */
export type PluralRelation = readonly [operand: number, modulus: number, negated: number, ...ranges: number[]];

/** The first rule whose relations all hold gives the category. */
export type PluralRules = readonly (readonly [category: number, relations: readonly PluralRelation[]])[];

/** Texts by category, or by an exact number. Those that equal `other` are left out, and `other` alone is a string. */
export type PluralForms = string | Readonly<Record<string, string>>;

export const pluralForm = (forms: PluralForms, category: string): string =>
  typeof forms === "string" ? forms : (forms[category] ?? forms.other!);

const BILLION = 1e9;

/** An operand that fits 31 bits and that every rule treats like the given whole number. */
export const pluralOperand = (whole: number): number => (whole < BILLION ? whole : (whole % BILLION) + BILLION) | 0;

/** {@link pluralOperand} for a string of digits. */
export const pluralOperandOf = (digits: string): number => +digits.slice(-9) + (+digits < BILLION ? 0 : BILLION);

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
      let value = operand < 2 ? i : operand === 2 ? v : operand === 3 ? f : e;
      if (operand > 4) {
        let [t, w] = [f, f && v];
        for (; t && t % 10 === 0; w--) t /= 10;
        value = operand === 5 ? t : w;
      }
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
