import {
  type Decimal,
  MAX_COUNT,
  type NumberInput,
  decimalOf,
  isOne,
  multiply,
  requireCount,
  requireFactor,
} from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import { layOut } from "../engine/layout";
import type { ConvertStage, Feature, Plan } from "../engine/plan";

/** Multiplies the plan's scale by a factor, so that several features can each bring one. */
export function planScale(plan: Plan, factor: Decimal): Partial<ConvertStage> | undefined {
  if (isOne(factor)) return undefined;
  const scale = plan.convert.scale ? multiply(plan.convert.scale, factor) : factor;
  return { scale, layOutValue: (value, hints) => layOut(plan, multiply(value, scale), hints) };
}

/**
 * Multiplies each value, exactly, before it is rounded: with `"0.1"`, 3 gives `0.3`. The default is no scale.
 *
 * @throws `INVALID_ARGUMENT` unless the factor is a finite number.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, byValue("0.1"))(3); // => "0.3"
 * ```
 */
export const byValue = (factor: NumberInput): Feature =>
  featureOf("scale", requireFactor(factor, "scale"), { convert: planScale });

/**
 * Moves the decimal point: with 2, 0.25 gives `25`. The default is no scale.
 *
 * @throws `INVALID_ARGUMENT` unless the power is a whole number from -999, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, powerOfTen(2))(0.25); // => "25"
 * ```
 */
export const powerOfTen = (power: number): Feature =>
  featureOf("scale", decimalOf(false, "1", requireCount(power, "power of ten", -MAX_COUNT)), { convert: planScale });
