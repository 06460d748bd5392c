import { partOf, requireCount, requireOneOf } from "@digitsmith/base";
import { exponentOf } from "../../engine/exponent";
import { featureOf, refined } from "../../engine/feature";
import type { Modifier } from "../../engine/modifier";
import type { Exponent, ExponentStage, Feature, PlanUpTo } from "../../engine/plan";
import { inDigitsOf } from "../../engine/symbols";
import type { SignDisplay } from "../../option-constants";
import { SIGN_DISPLAYS } from "../sign";

export interface ScientificRule {
  /** The exponent is a multiple of this. */
  readonly interval: number;
  /** If set, the mantissa has exactly this many integer digits, and the interval does not apply. */
  readonly integerDigits: number | undefined;
  readonly minExponentDigits: number;
  readonly exponentSign: SignDisplay;
}

/** Exponents beyond this are rare, and there are many of them, so they are made anew for each value. */
const MAX_KEPT_POWER = 50;

/** An exponent's sign, and its ASCII digits. */
export const exponentMarks = (
  { exponentSign, minExponentDigits }: ScientificRule,
  power: number,
): { hasMinus: boolean; hasPlus: boolean; digits: string } => ({
  hasMinus: power < 0 && exponentSign !== "never",
  hasPlus: power >= 0 && exponentSign === "always",
  digits: `${Math.abs(power)}`.padStart(minExponentDigits, "0"),
});

function writeExponent({ symbols }: PlanUpTo["symbols"], rule: ScientificRule, power: number): Modifier {
  const { hasMinus, hasPlus, digits } = exponentMarks(rule, power);
  const suffix = [
    ...partOf("exponentSeparator", symbols.exponentSeparator),
    ...partOf("exponentMinusSign", hasMinus ? symbols.minusSign : ""),
    ...partOf("exponentPlusSign", hasPlus ? symbols.plusSign : ""),
    ...partOf("exponentInteger", inDigitsOf(symbols, digits)),
  ];
  return { prefix: [], suffix };
}

export function planScientific(
  plan: PlanUpTo["exponent"],
  rule: ScientificRule,
  write = writeExponent,
): Partial<ExponentStage> {
  const { interval, integerDigits } = rule;
  const kept = new Map<number, Exponent>();
  function exponentFor(power: number): Exponent {
    const exponent = kept.get(power) ?? exponentOf(power, write(plan, rule, power));
    if (Math.abs(power) <= MAX_KEPT_POWER) kept.set(power, exponent);
    return exponent;
  }
  const powerAt = (magnitude: number): number =>
    integerDigits === undefined ? Math.floor(magnitude / interval) * interval : magnitude + 1 - integerDigits;
  return {
    forMagnitude: (magnitude) => exponentFor(powerAt(magnitude)),
    // A refinement that came earlier may have kept zero plain.
    ofZero: plan.exponent.staysPlain ? plan.exponent.ofZero : exponentFor(0),
    mantissaDigits: integerDigits,
  };
}

const scientificOf = (interval: number): Feature<"scientific"> =>
  featureOf(
    "notation",
    { interval, integerDigits: undefined, minExponentDigits: 1, exponentSign: "auto" } as ScientificRule,
    { exponent: planScientific },
    "scientific",
  );

const changed = (notation: Feature, changes: Partial<ScientificRule>): Feature<"scientific"> =>
  refined(notation, ["scientific"], changes);

/**
 * One integer digit and an exponent: `1.5E4`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, scientific())(15000); // => "1.5E4"
 * ```
 */
export const scientific = (): Feature<"scientific"> => scientificOf(1);

/**
 * An exponent that is a multiple of three: `15E3`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, engineering())(15000); // => "15E3"
 * ```
 */
export const engineering = (): Feature<"scientific"> => scientificOf(3);

/**
 * Pads the exponent with zeros: with 2, `1.5E04`. The default is 1.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withMinExponentDigits(scientific(), 2))(15000); // => "1.5E04"
 * ```
 */
export const withMinExponentDigits = (notation: Feature<"scientific">, digits: number): Feature<"scientific"> =>
  changed(notation, { minExponentDigits: requireCount(digits, "minimum of exponent digits", 1) });

/**
 * When the exponent has a sign: with `always`, `1.5E+4`. The default is `auto`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withExponentSignDisplay(scientific(), "always"))(15000); // => "1.5E+4"
 * ```
 */
export const withExponentSignDisplay = (notation: Feature<"scientific">, display: SignDisplay): Feature<"scientific"> =>
  changed(notation, { exponentSign: requireOneOf(display, "sign display", SIGN_DISPLAYS) });

/**
 * Makes the exponent a multiple of this: with 4, `15E4`. The default is 1, or 3 for engineering.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withExponentInterval(scientific(), 4))(150000); // => "15E4"
 * ```
 */
export const withExponentInterval = (notation: Feature<"scientific">, interval: number): Feature<"scientific"> =>
  changed(notation, { interval: requireCount(interval, "exponent interval", 1), integerDigits: undefined });

/**
 * Gives the mantissa exactly this many integer digits: with 2, `15E3`. By default the interval decides.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withIntegerDigits(scientific(), 2))(15000); // => "15E3"
 * ```
 */
export function withIntegerDigits(notation: Feature<"scientific">, digits: number): Feature<"scientific"> {
  const count = requireCount(digits, "number of integer digits");
  return changed(notation, { interval: 1, integerDigits: count === 1 ? undefined : count });
}
