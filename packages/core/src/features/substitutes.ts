import { type Decimal, isZero, nonFinite, partOf, requireFields } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import { NO_HINTS, layOut } from "../engine/layout";
import type { Draft, Feature, Layout } from "../engine/plan";
import { withOuterModifier } from "../engine/wrap";
import { requireLiteral } from "./literal";

/** Texts that stand in the place of the whole result. */
export interface Substitutes {
  /** For exactly zero, of either sign. A value that only rounds to zero is formatted as usual. */
  readonly zero?: string;
  /** For `null` and `undefined`, which otherwise throw. */
  readonly nullish?: string;
  /** For NaN. */
  readonly nan?: string;
  /** For positive infinity. Negative infinity is formatted as usual. */
  readonly infinity?: string;
}

function planSubstitutes(plan: Draft, { zero, nullish, nan, infinity }: Substitutes): void {
  const { convert, layOutInput } = plan;
  const substitute = (value: Decimal, text: string): Layout =>
    withOuterModifier(layOut(plan, value, NO_HINTS), {
      prefix: partOf("literal", text),
      suffix: [],
      hidesNumber: true,
    });

  plan.layOutInput = (input) =>
    nullish !== undefined && (input === null || input === undefined)
      ? substitute(nonFinite("nan", false), nullish)
      : layOutInput(input);
  plan.convert = (value, hints) => {
    const isInfinity = value.kind === "infinity" && !value.negative;
    const text = value.kind === "nan" ? nan : isZero(value) ? zero : isInfinity ? infinity : undefined;
    return text === undefined ? convert(value, hints) : substitute(value, text);
  };
  if (zero !== undefined) plan.exceptions = [{ from: 0, to: 0, hasOneText: true }, ...plan.exceptions];
}

/** Shows a text in the place of zero, null, NaN or infinity: `{ zero: "–" }` gives `–`. The default is none. */
export function substitutes(texts: Substitutes): Feature {
  const checks = { zero: requireLiteral, nullish: requireLiteral, nan: requireLiteral, infinity: requireLiteral };
  return featureOf("substitutes", requireFields<Substitutes>(texts, "substitutes", checks), { planSubstitutes });
}
