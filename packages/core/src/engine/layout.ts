// The exact path, from a converted value to its digits and their wrapping: exponent, rounding and plural form.
import { type Decimal, decimalOf, isZero, magnitudeOf, plainText, roundAt, shifted } from "@digitsmith/base";
import type { Sign } from "./affix-pattern";
import type { Exponent, Hints, Layout, Plan, RoundingStage } from "./plan";
import { pluralOf } from "./plural";
import { type Rounding, placesKept, placesShown } from "./rounding";
import { wrappingFor } from "./wrap";

export const NO_HINTS: Hints = {};

/** The whole value that a layout shows. */
export const shownValue = ({ mantissa, exponent }: Layout): Decimal => shifted(mantissa, exponent.power);

const signOf = (plan: Plan, negative: boolean, isZero: boolean): Sign =>
  plan.affixes.signs[(isZero ? 2 : 0) + (negative ? 1 : 0)]!;

export const ruleFor = ({ rule, ruleFor }: RoundingStage, value: Decimal, hints: Hints): Rounding =>
  ruleFor ? ruleFor(value, hints) : rule;

export function round(stage: RoundingStage, rule: Rounding, value: Decimal, hints: Hints): Decimal {
  const { increment } = rule;
  const mode = hints.mode ?? stage.mode;
  const rounded = hints.keepsDigits
    ? value
    : increment
      ? increment.round(value, increment.size, mode)
      : roundAt(value, 0 - placesKept(rule, magnitudeOf(value)), mode, hints.tieSide ?? 0);
  return stage.toWritable ? stage.toWritable(rounded, mode) : rounded;
}

export function truncateDecimal(value: Decimal, maxInteger: number): Decimal {
  const excess = value.digits.length + value.exponent - maxInteger;
  return excess > 0 ? decimalOf(value.negative, value.digits.slice(excess), value.exponent) : value;
}

function wrapped(plan: Plan, mantissa: Decimal, minFraction: number, exponent: Exponent, hints: Hints): Layout {
  const sign = hints.sign ?? signOf(plan, mantissa.negative, isZero(mantissa) || mantissa.kind === "nan");
  const form = exponent.formOf?.(mantissa, minFraction) ?? 0;
  let plural = plan.unit.variesByPlural ? pluralOf(plan, mantissa, minFraction, exponent.power) : 0;
  if (plural && wrappingFor(plan, exponent, form, plural, sign).modifiers[2].hidesNumber) {
    // A name that says the number itself, as Arabic "two days" does, would drop a sign or a fraction. The categories
    // zero, one and two have the indices 1 to 3.
    const size = plainText({ ...shifted(mantissa, exponent.power), negative: false });
    if (sign || plural > 3 || size !== `${plural - 1}`) plural = 0;
  }
  const { minInteger, maxInteger, truncate } = plan.digits;
  // A zero is its own first significant digit.
  const needsZero = !mantissa.digits && !plan.rounding.rule.fraction && plan.exponent.mantissaDigits === undefined;
  return {
    plan,
    mantissa: truncate(mantissa, maxInteger),
    minInteger: minInteger || +needsZero,
    minFraction,
    exponent,
    form,
    plural,
    sign,
    wrapping: wrappingFor(plan, exponent, form, plural, sign),
    addition: undefined,
  };
}

export function layOut(plan: Plan, value: Decimal, hints: Hints): Layout {
  const { exponent: exponents, rounding } = plan;
  const [plain] = exponents.known;
  if (value.kind !== "finite") return wrapped(plan, value, 0, plain, hints);

  const rule = ruleFor(rounding, value, hints);
  const magnitude = magnitudeOf(value);
  const isPlain = !!value.digits && exponents.staysPlain?.(value, () => round(rounding, rule, value, hints));
  let exponent = isPlain ? plain : value.digits ? exponents.forMagnitude(magnitude) : exponents.ofZero;
  const before = magnitude - exponent.power;
  let mantissa = round(rounding, rule, shifted(value, 0 - exponent.power), hints);

  if (!isPlain && mantissa.digits && magnitudeOf(mantissa) > before) {
    // Rounding carried into the next magnitude, which may have another exponent: 999,999 is 1M, not 1000K.
    const next = exponents.forMagnitude(magnitude + 1);
    if (next.power !== exponent.power)
      mantissa = round(rounding, rule, shifted(mantissa, exponent.power - next.power), { mode: hints.mode });
    exponent = next;
  }

  // A zero fills the mantissa's fixed integer digits, and those count as significant.
  const after = mantissa.digits ? magnitudeOf(mantissa) : (exponents.mantissaDigits ?? 1) - 1;
  const asked = rule.placesOfInput?.(hints.input);
  const minFraction =
    rounding.toWritable || (rule.hideIfWhole && mantissa.exponent >= 0)
      ? 0
      : asked === undefined
        ? placesShown(rule, after, mantissa.digits ? after : before)
        : Math.max(0, asked + exponent.power - (plan.convert.scale?.exponent ?? 0));
  return wrapped(plan, mantissa, minFraction, exponent, hints);
}
