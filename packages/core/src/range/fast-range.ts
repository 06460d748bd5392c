// Ranges whose ends have the same two stencils differ only in their digits, so the first serves as a model for all.
import { type NumberPart, countCached, isDigits, textOfParts } from "@digitsmith/base";
import type { Layout } from "../engine/plan";
import { tidyParts } from "../engine/tidy-parts";
import { layoutParts } from "../engine/write";
import type { FastPlan } from "../fast/fast-plan";
import { stencilOf } from "../fast/find-stencil";
import type { Stencil } from "../fast/stencil";
import { textOfStencil } from "../fast/stencil-text";
import type { NumberRangePart, RangeCollapse } from "./join";
import { type RangeIdentityFallback, type RangePlan, exactRangeParts, layOutRange, rangeParts } from "./range";

/** From the first digit to just after the last. */
type Span = readonly [from: number, to: number];

/** The text is `before`, a span of the start's own text, `between`, a span of the end's, and `after`. */
interface Model {
  readonly before: string;
  readonly start: Span;
  readonly between: string;
  readonly end: Span;
  readonly after: string;
  readonly parts: readonly NumberRangePart[];
}

export interface FastRange {
  readonly range: RangePlan;
  readonly start: FastPlan;
  readonly end: FastPlan;
  /** By the start's stencil, and then by the end's; or, for ends that look alike, by whether they are equal. */
  readonly models: Map<Stencil, Map<Stencil | boolean, Model>>;
}

export const planFastRange = (
  start: FastPlan,
  end: FastPlan,
  collapse: RangeCollapse,
  fallback: RangeIdentityFallback,
): FastRange => ({
  range: { start: start.plan, end: end.plan, collapse, fallback },
  start,
  end,
  models: new Map(),
});

function spanOf<Part extends NumberPart>(parts: readonly Part[], counts: (part: Part) => boolean): Span | undefined {
  let span: Span | undefined;
  let at = 0;
  for (const part of parts) {
    const from = at;
    at += part.value.length;
    if (isDigits(part) && counts(part)) span = [span?.[0] ?? from, at];
  }
  return span;
}

function modelOf(range: RangePlan, first: unknown, second: unknown): Model {
  const layout = layOutRange(range, first, second);
  const parts = tidyParts(rangeParts(range, layout));
  const text = textOfParts(parts);
  // An end whose digits are not in both texts has none that vary.
  function spansOf(end: Layout, isEnd: boolean, otherwise: number): [own: Span, inRange: Span] {
    const own = spanOf(layoutParts(end), () => true);
    const inRange = spanOf(parts, ({ source }) => (source === "endRange") === isEnd);
    return own && inRange
      ? [own, inRange]
      : [
          [0, 0],
          [otherwise, otherwise],
        ];
  }
  const [start, [startFrom, startTo]] = spansOf(layout.start, false, 0);
  const [end, [endFrom, endTo]] = spansOf(layout.end, true, text.length);
  countCached(parts.length);
  return {
    before: text.slice(0, startFrom),
    start,
    between: text.slice(startTo, endFrom),
    end,
    after: text.slice(endTo),
    parts,
  };
}

function learn(fast: FastRange, start: Stencil, key: Stencil | boolean, first: unknown, second: unknown): Model {
  const model = modelOf(fast.range, first, second);
  fast.models.set(start, (fast.models.get(start) ?? new Map<Stencil | boolean, Model>()).set(key, model));
  return model;
}

/** What `finish` makes of the range's text and model, or nothing for a range that is left to the exact path. */
function byModel<Result>(
  fast: FastRange,
  first: unknown,
  second: unknown,
  finish: (text: string, model: Model) => Result,
): Result | undefined {
  // Each text is taken at once, since the next value overwrites the digits.
  const start = stencilOf(fast.start, first);
  if (!start) return undefined;
  const startText = textOfStencil(start);
  const end = stencilOf(fast.end, second);
  if (!end) return undefined;
  const endText = textOfStencil(end);
  const looksAlike = startText === endText;
  if (looksAlike && (typeof first !== "number" || typeof second !== "number" || fast.start !== fast.end))
    return undefined;
  const key = looksAlike && fast.range.fallback !== "range" ? first === second : end;
  const model = fast.models.get(start)?.get(key) ?? learn(fast, start, key, first, second);
  const startDigits = startText.slice(model.start[0], model.start[1]);
  return finish(
    model.before + startDigits + model.between + endText.slice(model.end[0], model.end[1]) + model.after,
    model,
  );
}

const asText = (text: string): string => text;

function asParts(text: string, { parts }: Model): NumberRangePart[] {
  let end = 0;
  return parts.map(({ type, value, source }) => ({ type, value: text.slice(end, (end += value.length)), source }));
}

export const fastRangeText = (fast: FastRange, first: unknown, second: unknown): string =>
  byModel(fast, first, second, asText) ?? textOfParts(exactRangeParts(fast.range, first, second));

export const fastRangeParts = (fast: FastRange, first: unknown, second: unknown): NumberRangePart[] =>
  byModel(fast, first, second, asParts) ?? tidyParts(exactRangeParts(fast.range, first, second));
