import { refined, settingIn } from "../../engine/feature";
import type { Modifier } from "../../engine/modifier";
import { partOf } from "../../engine/part";
import type { Feature, Plan, Planner } from "../../engine/plan";
import { inDigitsOf } from "../../engine/symbols";
import type { Symbols } from "../symbols";
import { type ScientificRule, exponentMarks, planScientific } from "./scientific";

/** Unicode raises only the Latin digits, so they serve every numbering system. */
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function writeSuperscript({ symbols, features }: Plan, rule: ScientificRule, power: number): Modifier {
  const { hasMinus, hasPlus, digits } = exponentMarks(rule, power);
  const timesTen =
    settingIn<Symbols>(features, "symbols")?.exponentSeparator ??
    symbols.superscriptingExponent + inDigitsOf(symbols, "10");
  const suffix = [
    ...partOf("exponentSeparator", timesTen),
    ...partOf("exponentMinusSign", hasMinus ? "⁻" : ""),
    ...partOf("exponentPlusSign", hasPlus ? "⁺" : ""),
    ...partOf("exponentInteger", [...digits].map((digit) => SUPERSCRIPTS[+digit]).join("")),
  ];
  return { prefix: [], suffix };
}

const PLANNER: Planner<object> = {
  planNotation: (plan, rule) => planScientific(plan, rule as ScientificRule, writeSuperscript),
};

/** Writes a power of ten, with the locale's multiplication sign: `1.2×10⁻⁴`. The default is `1.2E-4`. */
export const withSuperscript = (notation: Feature<"scientific">): Feature<"scientific"> =>
  refined(notation, ["scientific"], { isSuperscript: true }, PLANNER);
