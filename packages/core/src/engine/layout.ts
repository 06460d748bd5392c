// The exact path, from a converted value to its digits and their wrapping: exponent, rounding and plural form.
import { type Decimal, decimalOf, isZero, magnitudeOf, plainText, roundAt, shifted } from "@digitsmith/base";
import type { Sign } from "./affix-pattern";
import type { Exponent, Hints, Layout, Plan } from "./plan";
import { pluralOf } from "./plural";
import { type Rounding, placesKept, placesShown } from "./rounding";
import { wrappingFor } from "./wrap";

export const NO_HINTS: Hints = {};

/** The whole value that a layout shows. */
export const shownValue = ({ mantissa, exponent }: Layout): Decimal => shifted(mantissa, exponent.power);

const signOf = (plan: Plan, negative: boolean, isZero: boolean): Sign =>
  plan.signs[(isZero ? 2 : 0) + (negative ? 1 : 0)]!;

export function round(plan: Plan, rounding: Rounding, value: Decimal, hints: Hints): Decimal {
  if (hints.keepsDigits) return value;
  const { increment } = rounding;
  const mode = hints.mode ?? plan.mode;
  if (increment) return increment.round(value, increment.size, mode);
  return roundAt(value, 0 - placesKept(rounding, magnitudeOf(value)), mode, hints.tieSide ?? 0);
}

function wrapped(plan: Plan, mantissa: Decimal, minFraction: number, exponent: Exponent, hints: Hints): Layout {
  const sign = hints.sign ?? signOf(plan, mantissa.negative, isZero(mantissa) || mantissa.kind === "nan");
  const form = exponent.formOf?.(mantissa, minFraction) ?? 0;
  let plural = plan.variesByPlural ? pluralOf(plan, mantissa, minFraction, exponent.power) : 0;
  if (plural && wrappingFor(plan, exponent, form, plural, sign).modifiers[2].hidesNumber) {
    // A name that says the number itself, as Arabic "two days" does, would drop a sign or a fraction. The categories
    // zero, one and two have the indices 1 to 3.
    const size = plainText({ ...shifted(mantissa, exponent.power), negative: false });
    if (sign || plural > 3 || size !== `${plural - 1}`) plural = 0;
  }
  const { digits, negative } = mantissa;
  const excess = digits.length + mantissa.exponent - plan.maxInteger;
  return {
    plan,
    mantissa: excess > 0 ? decimalOf(negative, digits.slice(excess), mantissa.exponent) : mantissa,
    // A zero is its own first significant digit.
    minInteger: plan.minInteger || +(!digits && !plan.rounding.fraction && plan.mantissaDigits === undefined),
    minFraction,
    exponent,
    form,
    plural,
    sign,
    wrapping: wrappingFor(plan, exponent, form, plural, sign),
    isComposite: false,
  };
}

export function layOut(plan: Plan, value: Decimal, hints: Hints): Layout {
  const plain = plan.exponents[0];
  if (value.kind !== "finite") return wrapped(plan, value, 0, plain, hints);

  const rounding = plan.roundingFor(value, hints);
  const magnitude = magnitudeOf(value);
  const isPlain = !!value.digits && plan.staysPlain?.(value, () => round(plan, rounding, value, hints));
  let exponent = isPlain ? plain : value.digits ? plan.exponentAt(magnitude) : plan.exponentOfZero;
  const before = magnitude - exponent.power;
  let mantissa = round(plan, rounding, shifted(value, 0 - exponent.power), hints);

  if (!isPlain && mantissa.digits && magnitudeOf(mantissa) > before) {
    // Rounding carried into the next magnitude, which may have another exponent: 999,999 is 1M, not 1000K.
    const next = plan.exponentAt(magnitude + 1);
    if (next.power !== exponent.power)
      mantissa = round(plan, rounding, shifted(mantissa, exponent.power - next.power), { mode: hints.mode });
    exponent = next;
  }

  // A zero fills the mantissa's fixed integer digits, and those count as significant.
  const after = mantissa.digits ? magnitudeOf(mantissa) : (plan.mantissaDigits ?? 1) - 1;
  const asked = rounding.placesOfInput?.(hints.input);
  const minFraction =
    rounding.hideIfWhole && mantissa.exponent >= 0
      ? 0
      : asked === undefined
        ? placesShown(rounding, after, mantissa.digits ? after : before)
        : Math.max(0, asked + exponent.power);
  return wrapped(plan, mantissa, minFraction, exponent, hints);
}
