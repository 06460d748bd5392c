// Text and parts by the fast path, and by the exact one where that gives up.
import { type NumberPart, countCached, isDigits } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import type { Feature, Plan } from "../engine/plan";
import { exactParts } from "../engine/tidy-parts";
import { exactText } from "../engine/write";
import type { Output } from "../mini/create-format";
import { asDouble } from "./as-double";
import type { Stencil } from "./code-table";
import { type FastPlan, planFast } from "./fast-plan";
import { specialRangeOf, stencilOf } from "./find-stencil";
import { textOfStencil } from "./stencil-text";

const slowText = ({ plan, slowly }: FastPlan, value: unknown): string => slowly(() => exactText(plan, value));

function learnComposing(fast: FastPlan): (value: number) => string | undefined {
  const formatOf = (plan: Plan): ((value: number) => string) => {
    const piece = planFast(plan, fast.slowly);
    return (value) => fastText(piece, value);
  };
  return (fast.composeText = fast.slowly(() => fast.plan.convert.amounts!.composeText!(formatOf)));
}

/** For a value that has no stencil. */
export function textWithoutStencil(fast: FastPlan, value: unknown): string {
  const double = typeof value === "number" ? value : asDouble(fast, value);
  const composes = fast.plan.convert.amounts?.composeText && !Number.isNaN(double) && specialRangeOf(fast, double) < 0;
  return (composes && (fast.composeText ?? learnComposing(fast))(double)) || slowText(fast, value);
}

export const fastText = (fast: FastPlan, value: unknown): string => {
  const stencil = stencilOf(fast, value);
  return stencil.length ? textOfStencil(stencil) : textWithoutStencil(fast, value);
};

/** The exact path's parts, of which a copy is kept for the other values of the stencil. */
function slowParts({ plan, slowly, models }: FastPlan, stencil: Stencil, value: unknown): NumberPart[] {
  return slowly(() => {
    const parts = exactParts(plan, value);
    if (stencil.length) {
      countCached(parts.length);
      models.set(
        stencil,
        parts.map((part) => ({ ...part })),
      );
    }
    return parts;
  });
}

export function fastParts(fast: FastPlan, value: unknown): NumberPart[] {
  const stencil = stencilOf(fast, value);
  const model = fast.models.get(stencil);
  if (!model) return slowParts(fast, stencil, value);
  const text = textOfStencil(stencil);
  let end = 0;
  return model.map((part) => {
    const start = end;
    end += part.value.length;
    return { type: part.type, value: isDigits(part) ? text.slice(start, end) : part.value };
  });
}

/** Makes formatting many values several times as fast, for a few more kilobytes. The text stays the same. */
export const fast = (): Feature =>
  featureOf("fast", (plan: Plan): Output => {
    const planned = planFast(plan);
    return { format: (value) => fastText(planned, value), formatToParts: (value) => fastParts(planned, value) };
  });
