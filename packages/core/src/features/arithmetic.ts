import { requireOneOf, toDouble } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import { layOut } from "../engine/layout";
import type { Feature, Planner } from "../engine/plan";
import { javaDecimalOf } from "./java-digits";

/** That of 2^53, from where on the JDK's digits for a double are not always its shortest. */
const UNSAFE_MAGNITUDE = 15;

const PLANNER: Planner<boolean> = {
  convert(plan, isJava) {
    if (!isJava || plan.unit.isConverted) return undefined;
    const { layOutValue, scale } = plan.convert;
    const factor = scale ? toDouble(scale) : 1;
    return {
      layOutValue(value, hints) {
        if (typeof hints.input !== "number") return layOutValue(value, hints);
        const { decimal, tieSide } = javaDecimalOf(hints.input * factor);
        return layOut(plan, decimal, { ...hints, tieSide });
      },
    };
  },
  fast: ({ unit, fast: { regularExponentAt } }, isJava) =>
    isJava && !unit.isConverted
      ? {
          readsBinary: true,
          regularExponentAt: (magnitude) => (magnitude < UNSAFE_MAGNITUDE ? regularExponentAt(magnitude) : undefined),
        }
      : undefined,
};

/**
 * What a double means. With `"java"` it is scaled in floating point and a tie is judged on its binary value, as in
 * `java.text.DecimalFormat`: 2.675 rounds to `2.67`. The default, `decimal`, takes its shortest decimal: `2.68`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, currency("USD"), arithmetic("java"))(2.675); // => "$2.67"
 * ```
 */
export const arithmetic = (kind: "decimal" | "java"): Feature =>
  featureOf("arithmetic", requireOneOf(kind, "arithmetic", ["decimal", "java"]) === "java", PLANNER);
