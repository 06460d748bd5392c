import { requireOneOf, toDouble } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import { layOut } from "../engine/layout";
import type { Draft, Feature } from "../engine/plan";
import { javaDecimalOf } from "./java-digits";

/** That of 2^53, from where on the JDK's digits for a double are not always its shortest. */
const UNSAFE_MAGNITUDE = 15;

function planConversion(plan: Draft, isJava: boolean): void {
  if (!isJava || plan.choosesUnit) return;
  const { convert, scale, regularExponentAt } = plan;
  const factor = scale ? toDouble(scale) : 1;
  plan.readsBinary = true;
  plan.regularExponentAt = (magnitude) => (magnitude < UNSAFE_MAGNITUDE ? regularExponentAt(magnitude) : undefined);
  plan.convert = (value, hints) => {
    if (typeof hints.input !== "number") return convert(value, hints);
    const { decimal, tieSide } = javaDecimalOf(hints.input * factor);
    return layOut(plan, decimal, { ...hints, tieSide });
  };
}

/**
 * What a double means. With `"java"` it is scaled in floating point and a tie is judged on its binary value, as in
 * `java.text.DecimalFormat`: 2.675 rounds to `2.67`. The default, `decimal`, takes its shortest decimal: `2.68`.
 */
export const arithmetic = (kind: "decimal" | "java"): Feature =>
  featureOf("arithmetic", requireOneOf(kind, "arithmetic", ["decimal", "java"]) === "java", { planConversion });
