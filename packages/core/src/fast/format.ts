// Text and parts by the fast path, and by the exact one where that gives up.
import { type NumberPart, countCached, isDigits } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import type { Feature, Plan } from "../engine/plan";
import { exactParts } from "../engine/tidy-parts";
import { exactText } from "../engine/write";
import type { Output } from "../mini/create-format";
import { asDouble } from "./as-double";
import { type FastPlan, planFast } from "./fast-plan";
import { specialRangeOf, stencilOf } from "./find-stencil";
import { textOfStencil } from "./stencil-text";

function planComposing(fast: FastPlan): (value: number) => string | undefined {
  const formatOf = (plan: Plan): ((value: number) => string) => {
    const piece = planFast(plan);
    return (value) => fastText(piece, value);
  };
  return (fast.composeText = fast.amounts!.composeText!(formatOf));
}

/** For a value that has no stencil. */
export function textWithoutStencil(fast: FastPlan, value: unknown): string {
  const double = typeof value === "number" ? value : asDouble(fast, value);
  const composes = fast.amounts?.composeText && !Number.isNaN(double) && specialRangeOf(fast, double) < 0;
  return (composes && (fast.composeText ?? planComposing(fast))(double)) || exactText(fast.plan, value);
}

export const fastText = (fast: FastPlan, value: unknown): string => {
  const stencil = stencilOf(fast, value);
  return stencil === null ? textWithoutStencil(fast, value) : textOfStencil(stencil);
};

export function fastParts(fast: FastPlan, value: unknown): NumberPart[] {
  const stencil = stencilOf(fast, value);
  if (stencil === null) return exactParts(fast.plan, value);
  const text = textOfStencil(stencil);
  if (!stencil.parts) countCached((stencil.parts = exactParts(fast.plan, value)).length);
  let end = 0;
  return stencil.parts.map((part) => {
    const start = end;
    end += part.value.length;
    return { type: part.type, value: isDigits(part) ? text.slice(start, end) : part.value };
  });
}

/**
 * Makes formatting many values several times as fast, for a few more kilobytes. The text stays the same.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, fixedFraction(2), fast())(1234.5); // => "1,234.50"
 * ```
 */
export const fast = (): Feature =>
  featureOf("fast", (plan: Plan): Output => {
    const planned = planFast(plan);
    return { format: (value) => fastText(planned, value), formatToParts: (value) => fastParts(planned, value) };
  });
