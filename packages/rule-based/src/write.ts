// The interpreter that writes a value by the rules.
import { NumberFormatError, fail, quote } from "@digitsmith/base";
import { type Amount, fractionAmount, plainText, roundedProduct, scaledAmount, wholeAmount } from "./amount";
import { Budget } from "./budget";
import { fractionRule, ruleForFraction, ruleForWhole } from "./choose-rule";
import type { RuleLocale } from "./rule-locale";
import { type Rule, type RuleSet, type Substitution, substitutionsOf } from "./rules/model";

/** In characters written. A rule counts as RULE_WORK of them, and a long number as its digits. */
const WORK = 500_000;
const RULE_WORK = 10;
const LONG = 10n ** 30n;

/** The number that a rule's plural choice agrees with: the numerator, the quotient, or a fraction as a pattern shows it. */
function pluralCountOf(set: RuleSet, rule: Rule, amount: Amount): string {
  if (set.isForFractions) return String(roundedProduct(amount, rule.base));
  const target = substitutionsOf(rule.pieces).find(({ operand }) => operand === "same")?.target;
  if (!amount.fraction || target?.kind !== "pattern") return String(amount.whole / rule.divisor);
  const parts = target.builder.locale("en").formatToParts(plainText(amount));
  return parts.flatMap(({ type, value }) => (["integer", "decimal", "fraction"].includes(type) ? value : [])).join("");
}

function operandOf({ operand, target }: Substitution, rule: Rule, amount: Amount): Amount {
  switch (operand) {
    case "same":
      return amount;
    case "absolute":
      return { ...amount, negative: false };
    case "whole":
      return wholeAmount(amount.whole);
    case "fraction":
      return fractionAmount(amount.fraction);
    case "numerator":
      return wholeAmount(roundedProduct(amount, rule.base));
    case "remainder":
      return { kind: "finite", negative: false, whole: amount.whole % rule.divisor, fraction: amount.fraction };
    case "quotient":
      // With no remainder after it, a pattern shows the rest as a fraction: "1.5K".
      return target.kind === "pattern" && !rule.hasRemainder
        ? scaledAmount(amount, 1n, rule.divisor)
        : wholeAmount(amount.whole / rule.divisor);
  }
}

const passesOn = ({ pieces }: Rule): boolean => substitutionsOf(pieces).some(({ operand }) => operand === "same");

const hasPattern = ({ pieces }: Rule): boolean =>
  substitutionsOf(pieces).some(({ target }) => target.kind === "pattern");

class Writer {
  readonly #budget = new Budget(WORK);

  constructor(readonly locale: RuleLocale) {}

  /** The default rule, x.0, takes a whole number only when that is what the caller gave. */
  bySet(set: RuleSet, amount: Amount, isOutermost = false): string {
    const { special } = set;
    const { decimal, infinity, nan, minusSign } = this.locale.symbols;
    const { kind, negative, whole, fraction } = amount;
    let rule =
      kind === "nan"
        ? special.get("NaN")
        : negative
          ? special.get("-x")
          : kind === "infinity"
            ? special.get("Inf")
            : undefined;
    if (rule) return this.#byRule(set, rule, amount);
    if (kind !== "finite")
      return kind === "nan" ? nan : negative ? minusSign + this.bySet(set, { ...amount, negative: false }) : infinity;

    if (set.isForFractions) {
      this.#budget.spend(set.rules.length ** 2);
      rule = ruleForFraction(set, amount);
    } else if (!negative && (fraction || isOutermost || !set.rules.length)) {
      const proper = fraction && !whole ? fractionRule(set, "0.x", decimal) : undefined;
      rule = proper ?? (fraction ? fractionRule(set, "x.x", decimal) : undefined) ?? fractionRule(set, "x.0", decimal);
    }
    if (rule) return this.#byRule(set, rule, amount);

    const rounded = fraction ? roundedProduct(amount, 1n) : whole;
    rule = ruleForWhole(set, rounded);
    if (!rule || (negative && !passesOn(rule))) {
      fail("INVALID_NUMBER", `The rule set ${quote(set.name)} has no rule for ${quote(plainText(amount))}.`);
    }
    // With no rule for fractions, the value is rounded, unless a pattern or another set can show the fraction.
    const isRounded = fraction && !passesOn(rule) && !(hasPattern(rule) && rule.base <= whole);
    return this.#byRule(set, rule, isRounded ? wholeAmount(rounded) : amount);
  }

  #byRule(set: RuleSet, rule: Rule, amount: Amount): string {
    const budget = this.#budget;
    budget.enter(set.name);
    budget.spend(RULE_WORK + amount.fraction.length + (amount.whole < LONG ? 0 : amount.whole.toString(16).length));
    let text = "";
    for (const piece of rule.pieces) {
      if (typeof piece === "string") text += this.#counted(piece);
      else if (piece.kind === "plural")
        text += this.#counted(this.locale.pluralText(piece, pluralCountOf(set, rule, amount)));
      else text += this.#substitute(set, rule, piece, operandOf(piece, rule, amount));
    }
    budget.leave();
    return text;
  }

  #substitute(set: RuleSet, rule: Rule, { target }: Substitution, amount: Amount): string {
    switch (target.kind) {
      case "rule":
        return this.#byRule(set, target.rule, amount);
      case "pattern":
        this.#budget.spend(10 * RULE_WORK);
        return this.#counted(this.locale.localize(target.builder).format(plainText(amount)));
      case "digits":
        return [...(amount.fraction || "0")]
          .map((digit) => this.bySet(target.set, wholeAmount(BigInt(digit))))
          .join(target.separator);
      case "set": {
        const zeros =
          target.writesZeros && amount.whole ? String(rule.base - 1n).length - String(amount.whole).length : 0;
        const padding = zeros > 0 ? this.#counted(`${this.bySet(target.set, wholeAmount(0n))} `.repeat(zeros)) : "";
        return padding + this.bySet(target.set, amount);
      }
    }
  }

  #counted(text: string): string {
    this.#budget.spend(text.length);
    return text;
  }
}

export const writeAmount = (set: RuleSet, amount: Amount, locale: RuleLocale): string =>
  new Writer(locale).bySet(set, amount, true);

/** Nothing, if the set has no rule for the value. */
export function outputOf(set: RuleSet, amount: Amount, locale: RuleLocale): string | undefined {
  try {
    return writeAmount(set, amount, locale);
  } catch (error) {
    if (error instanceof NumberFormatError && error.code === "INVALID_NUMBER") return undefined;
    throw error;
  }
}
