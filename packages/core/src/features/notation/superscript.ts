import { RAISED_MINUS, RAISED_PLUS, SUPERSCRIPTS, inSmallDigits, partOf } from "@digitsmith/base";
import { refined } from "../../engine/feature";
import type { Modifier } from "../../engine/modifier";
import type { Feature, PlanUpTo, Planner } from "../../engine/plan";
import { inDigitsOf } from "../../engine/symbols";
import { type ScientificRule, exponentMarks, planScientific } from "./scientific";

/** What stands between the mantissa and the raised digits. */
const timesTenOf = ({ symbols, settings }: PlanUpTo["symbols"]): string =>
  settings.symbols?.exponentSeparator ?? symbols.superscriptingExponent + inDigitsOf(symbols, "10");

function writeSuperscript(plan: PlanUpTo["symbols"], rule: ScientificRule, power: number): Modifier {
  const { hasMinus, hasPlus, digits } = exponentMarks(rule, power);
  const suffix = [
    ...partOf("exponentSeparator", timesTenOf(plan)),
    ...partOf("exponentMinusSign", hasMinus ? RAISED_MINUS : ""),
    ...partOf("exponentPlusSign", hasPlus ? RAISED_PLUS : ""),
    ...partOf("exponentInteger", inSmallDigits(digits, SUPERSCRIPTS)),
  ];
  return { prefix: [], suffix };
}

const PLANNER: Planner<object> = {
  describe: (plan) => ({ timesTen: timesTenOf(plan) }),
  exponent: (plan, rule) => planScientific(plan, rule as ScientificRule, writeSuperscript),
};

/**
 * Writes a power of ten, with the locale's multiplication sign: `1.2×10⁻⁴`. The default is `1.2E-4`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withSuperscript(scientific()))(0.00012); // => "1.2×10⁻⁴"
 * ```
 */
export const withSuperscript = (notation: Feature<"scientific">): Feature<"scientific"> =>
  refined(notation, ["scientific"], { isSuperscript: true }, PLANNER);
