// The interpreter that writes a value by the rules.
import {
  type Decimal,
  NumberFormatError,
  type NumberPart,
  fail,
  fractionDigits,
  integerDigits,
  magnitudeOf,
  plainText,
  quote,
  withSign,
} from "@digitsmith/base";
import { Budget } from "../budget";
import { fractionRule, ruleForFraction, ruleForUnrounded, ruleForWhole } from "../choose-rule";
import { fractionOf, fromDigits, fromWhole, hasFraction, quotientOf, roundedProduct, wholeOf } from "../number-parts";
import { type RuleLocale, pluralText, pluralTextOfInteger } from "../rule-locale";
import { type Rule, type RuleSet, type Substitution, substitutionOf, substitutionsOf } from "../rules/model";
import { type IntegerSet, integerSetOf, stepsOf } from "./integer-rules";

/** In characters written. A rule counts as RULE_WORK of them, and as the digits of its value. */
const WORK = 500_000;
const RULE_WORK = 10;
const PATTERN_WORK = 100;

/** With these, the digits that a pattern shows are not those of its value. */
const SCALING_PARTS = ["percentSign", "perMilleSign", "exponentSeparator"];

/** Every whole number of a lower magnitude is a safe integer. */
const UNSAFE_MAGNITUDE = 15;

/** The digits that a pattern shows, in ASCII. */
const digitsIn = (parts: readonly NumberPart[]): string =>
  parts.flatMap(({ type, value }) => (["integer", "decimal", "fraction"].includes(type) ? value : [])).join("");

/** The number that a rule's plural choice agrees with: the numerator, the quotient, or a fraction as a pattern shows it. */
function pluralCountOf(set: RuleSet, rule: Rule, value: Decimal): string {
  if (set.isForFractions) return String(roundedProduct(value, rule.base));
  const target = substitutionOf(rule, "same")?.target;
  if (!hasFraction(value) || target?.kind !== "pattern") return String(wholeOf(value) / rule.divisor);
  return digitsIn(target.builder.locale("en").formatToParts(plainText(value)));
}

function operandOf({ operand, target }: Substitution, rule: Rule, value: Decimal): Decimal {
  switch (operand) {
    case "same":
      return value;
    case "absolute":
      return withSign(value, false);
    case "whole":
      return fromDigits(integerDigits(value), "");
    case "fraction":
      return fractionOf(value);
    case "numerator":
      return fromWhole(roundedProduct(value, rule.base));
    case "remainder":
      return fromDigits(wholeOf(value) % rule.divisor, fractionDigits(value));
    case "quotient":
      // With no remainder after it, a pattern shows the rest as a fraction: "1.5K".
      return target.kind === "pattern" && !rule.hasRemainder
        ? quotientOf(value, rule.divisor)
        : fromWhole(wholeOf(value) / rule.divisor);
  }
}

/** The default rule, x.0, also takes a whole number. */
function ruleForDecimal(set: RuleSet, value: Decimal, decimalMark: string): Rule | undefined {
  const byShape = (shape: "x.x" | "0.x" | "x.0"): Rule | undefined => fractionRule(set, shape, decimalMark);
  if (!hasFraction(value)) return byShape("x.0");
  return (magnitudeOf(value) < 0 ? byShape("0.x") : undefined) ?? byShape("x.x") ?? byShape("x.0");
}

const hasPattern = ({ pieces }: Rule): boolean =>
  substitutionsOf(pieces).some(({ target }) => target.kind === "pattern");

export function refuseValue(set: RuleSet, value: Decimal): never {
  fail("INVALID_NUMBER", `The rule set ${quote(set.name)} has no rule for ${quote(plainText(value))}.`);
}

/** Writes one value. */
export class Writer {
  readonly #budget = new Budget(WORK);
  readonly #locale: RuleLocale;

  constructor(locale: RuleLocale) {
    this.#locale = locale;
  }

  /** The default rule, x.0, takes a whole number only when that is what the caller gave. */
  bySet(set: RuleSet, value: Decimal, isOutermost = false): string {
    const { decimal, infinity, nan, minusSign } = this.#locale.symbols;
    const { kind, negative } = value;
    const name = kind === "nan" ? "NaN" : negative ? "-x" : kind === "infinity" ? "Inf" : undefined;
    let rule = name && set.special.get(name);
    if (rule) return this.#byRule(set, rule, value);
    if (kind === "nan") return nan;
    if (kind === "infinity") return negative ? minusSign + this.bySet(set, withSign(value, false)) : infinity;

    if (set.isForFractions) {
      this.#budget.spend(set.rules.length ** 2);
      rule = ruleForFraction(set, value);
    } else if (!negative && (hasFraction(value) || isOutermost || !set.rules.length)) {
      rule = ruleForDecimal(set, value, decimal);
    }
    if (rule) return this.#byRule(set, rule, value);

    const isSafeInteger = !negative && !hasFraction(value) && magnitudeOf(value) < UNSAFE_MAGNITUDE;
    return isSafeInteger && set.rules.length
      ? this.byInteger(integerSetOf(set), Number(integerDigits(value)))
      : this.#byNormalRule(set, value);
  }

  /**
   * Appends what `bySet` writes for a safe integer that is not negative, several times as fast. A text that only grows
   * at its end is the cheapest for an engine to join.
   */
  byInteger(set: IntegerSet, value: number, start = ""): string {
    const rule = set.ruleFor(value);
    const steps = rule && stepsOf(rule);
    if (!steps) return start + this.#byOtherRule(set.source, fromWhole(value));
    const budget = this.#budget;
    budget.spend(RULE_WORK + rule.textLength);
    if (!steps.length) return start + rule.text;

    let text = start;
    budget.enter(set.source.name);
    // The quotient of safe integers is never rounded up to a whole number, and % is slow beyond 31 bits.
    const quotient = Math.floor(value / rule.divisor);
    for (let index = 0; index < steps.length; index++) {
      const { operand, set: target, choice, before, after, inlined } = steps[index]!;
      const part = operand === "quotient" ? quotient : operand === "same" ? value : value - quotient * rule.divisor;
      const joined = part < inlined.length ? inlined[part] : undefined;
      if (joined !== undefined) {
        text += this.#charged(joined);
        continue;
      }
      if (before) text += before;
      if (target) text = this.byInteger(target, part, text);
      else text += this.#charged(pluralTextOfInteger(choice!, part, this.#locale));
      if (after) text += after;
    }
    budget.leave();
    return text;
  }

  #byOtherRule(set: RuleSet, value: Decimal): string {
    return set.rules.length && !set.isForFractions ? this.#byNormalRule(set, value) : this.bySet(set, value);
  }

  #byNormalRule(set: RuleSet, value: Decimal): string {
    const unrounded = hasFraction(value) && !value.negative ? ruleForUnrounded(set, value) : undefined;
    const rounding = unrounded && this.#patternRounding(set, unrounded, value);
    if (rounding === "none") return this.#byRule(set, unrounded!, value);
    // A remainder is rounded as its pattern would round it. Otherwise a half goes up, as in ICU.
    const whole =
      rounding && unrounded.hasRemainder ? wholeOf(value) + (rounding === "up" ? 1n : 0n) : roundedProduct(value, 1n);
    const rule = ruleForWhole(set, whole) ?? refuseValue(set, value);
    if (substitutionOf(rule, "same")) return this.#byRule(set, rule, value);
    if (value.negative) refuseValue(set, value);
    const showsFraction = !rounding && hasPattern(rule) && rule.base <= wholeOf(value);
    return this.#byRule(set, rule, showsFraction ? value : fromWhole(whole));
  }

  /**
   * Whether the pattern that gets a value's fraction rounds it to a whole number. That decides the rule: 59.6 seconds
   * are "0:59.600", and 59.9996 are "1:00.000". Nothing, if the fraction reaches no pattern.
   */
  #patternRounding(set: RuleSet, rule: Rule, value: Decimal): "none" | "up" | "down" | undefined {
    const piece = substitutionOf(rule, "same") ?? substitutionOf(rule, "remainder");
    if (!piece) return undefined;
    const { target } = piece;
    const part = operandOf(piece, rule, value);
    this.#budget.spend(RULE_WORK + value.digits.length);
    if (target.kind === "pattern") {
      const parts = target.builder.locale("en").formatToParts(plainText(part));
      const [whole = "", fraction = ""] = digitsIn(parts).split(".");
      if (/[1-9]/.test(fraction) || parts.some(({ type }) => SCALING_PARTS.includes(type))) return "none";
      return BigInt(whole) > wholeOf(part) ? "up" : "down";
    }
    if (target.kind !== "rule" && ruleForDecimal(target.set, part, this.#locale.symbols.decimal)) return undefined;
    const inner = target.kind === "rule" ? target.rule : ruleForUnrounded(target.set, part);
    this.#budget.enter(set.name);
    const rounding = inner && this.#patternRounding(set, inner, part);
    this.#budget.leave();
    return rounding;
  }

  #byRule(set: RuleSet, rule: Rule, value: Decimal): string {
    const budget = this.#budget;
    budget.enter(set.name);
    budget.spend(RULE_WORK + value.digits.length + Math.abs(magnitudeOf(value)));
    let text = "";
    for (const piece of rule.pieces) {
      if (typeof piece === "string") text += this.#charged(piece);
      else if (piece.kind === "plural")
        text += this.#charged(pluralText(piece, pluralCountOf(set, rule, value), this.#locale));
      else text += this.#substitute(set, rule, piece, operandOf(piece, rule, value));
    }
    budget.leave();
    return text;
  }

  #substitute(set: RuleSet, rule: Rule, { target }: Substitution, value: Decimal): string {
    switch (target.kind) {
      case "rule":
        return this.#byRule(set, target.rule, value);
      case "pattern":
        this.#budget.spend(PATTERN_WORK);
        return this.#charged(this.#locale.localize(target.builder).format(plainText(value)));
      case "digits": {
        const digitSet = integerSetOf(target.set);
        return [...(fractionDigits(value) || "0")]
          .map((digit) => this.byInteger(digitSet, Number(digit)))
          .join(target.separator);
      }
      case "set": {
        const shown = target.writesZeros ? integerDigits(value).length : 0;
        const zeros = shown ? String(rule.base - 1n).length - shown : 0;
        const padding = zeros > 0 ? this.#charged(`${this.bySet(target.set, fromWhole(0))} `.repeat(zeros)) : "";
        return padding + this.bySet(target.set, value);
      }
    }
  }

  /** Takes the text's length from the budget. */
  #charged(text: string): string {
    this.#budget.spend(text.length);
    return text;
  }
}

export const writeDecimal = (set: RuleSet, value: Decimal, locale: RuleLocale): string =>
  new Writer(locale).bySet(set, value, true);

/** Nothing, if the set has no rule for the value. */
export function tryWrite(set: RuleSet, value: Decimal, locale: RuleLocale): string | undefined {
  try {
    return writeDecimal(set, value, locale);
  } catch (error) {
    if (error instanceof NumberFormatError && error.code === "INVALID_NUMBER") return undefined;
    throw error;
  }
}
