import { type Decimal, isZero, nonFinite, partOf, requireFields } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import { NO_HINTS, layOut } from "../engine/layout";
import { NO_MODIFIER } from "../engine/modifier";
import type { Feature, Layout, Plan, Planner } from "../engine/plan";
import { wrappingOf } from "../engine/wrap";
import { requireLiteral } from "./literal";

/** Texts that stand in the place of the whole result. */
export interface Substitutes {
  /** For exactly zero, of either sign. A value that only rounds to zero is formatted as usual. */
  readonly zero?: string;
  /** For `null` and `undefined`, which otherwise throw. */
  readonly nullish?: string;
  /** For NaN. */
  readonly nan?: string;
  /** For positive infinity. */
  readonly infinity?: string;
  /** For negative infinity. */
  readonly negativeInfinity?: string;
}

function substitute(plan: Plan, value: Decimal, text: string): Layout {
  const whole = { prefix: partOf("literal", text), suffix: [], hidesNumber: true };
  const wrapping = wrappingOf([NO_MODIFIER, NO_MODIFIER, NO_MODIFIER, whole]);
  return { ...layOut(plan, value, NO_HINTS), wrapping, addition: "stand-in" };
}

const PLANNER: Planner<Substitutes> = {
  convert(plan, { zero, nullish, nan, infinity, negativeInfinity }) {
    const { layOutInput, layOutValue } = plan.convert;
    return {
      layOutInput: (input) =>
        nullish !== undefined && (input === null || input === undefined)
          ? substitute(plan, nonFinite("nan", false), nullish)
          : layOutInput(input),
      layOutValue(value, hints) {
        const infinite = value.negative ? negativeInfinity : infinity;
        const text = value.digits ? undefined : isZero(value) ? zero : value.kind === "nan" ? nan : infinite;
        return text === undefined ? layOutValue(value, hints) : substitute(plan, value, text);
      },
    };
  },
  fast: ({ fast }, { zero }) =>
    zero === undefined ? undefined : { specialRanges: [{ from: 0, to: 0, hasOneText: true }, ...fast.specialRanges] },
};

/**
 * Shows a text in the place of zero, null, NaN or infinity: `{ zero: "–" }` gives `–`. The default is none.
 *
 * @throws `INVALID_ARGUMENT` for an unknown field or a bad value in one.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, substitutes({ zero: "–" }))(0); // => "–"
 * ```
 */
export function substitutes(texts: Substitutes): Feature {
  const checks = {
    zero: requireLiteral,
    nullish: requireLiteral,
    nan: requireLiteral,
    infinity: requireLiteral,
    negativeInfinity: requireLiteral,
  };
  return featureOf("substitutes", requireFields<Substitutes>(texts, "substitutes", checks), PLANNER);
}
