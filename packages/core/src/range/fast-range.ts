// Ranges whose ends have the same two stencils differ only in their digits, so the first serves as a model for all.
import { type NumberPart, countCached, isDigits, textOfParts } from "@digitsmith/base";
import type { Layout } from "../engine/plan";
import { tidyParts } from "../engine/tidy-parts";
import { layoutParts } from "../engine/write";
import type { FastPlan } from "../fast/fast-plan";
import { stencilOf } from "../fast/find-stencil";
import { type Stencil, codesOf } from "../fast/stencil";
import { textOfStencil } from "../fast/stencil-text";
import type { NumberRangePart, RangeCollapse } from "./join";
import { type RangeIdentityFallback, type RangePlan, exactRangeParts, layOutRange, rangeParts } from "./range";

/** From the first digit to just after the last. */
type Span = readonly [from: number, to: number];

/** Where an end's digits are in its own text, and how much later they come in the range's. */
interface Placing {
  readonly from: number;
  readonly to: number;
  readonly offset: number;
}

/** Like a stencil, it holds a range's digits until the next range is formatted. */
interface Model {
  readonly codes: number[];
  readonly start: Placing;
  readonly end: Placing;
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
  function placingOf(end: Layout, isEnd: boolean): Placing {
    const own = spanOf(layoutParts(end), () => true);
    const inRange = spanOf(parts, ({ source }) => (source === "endRange") === isEnd);
    // An end whose digits are not in both texts has none that vary.
    return own && inRange ? { from: own[0], to: own[1], offset: inRange[0] - own[0] } : { from: 0, to: 0, offset: 0 };
  }
  countCached(parts.length);
  const codes = codesOf(textOfParts(parts));
  return { codes, start: placingOf(layout.start, false), end: placingOf(layout.end, true), parts };
}

function learn(fast: FastRange, start: Stencil, key: Stencil | boolean, first: unknown, second: unknown): Model {
  const model = modelOf(fast.range, first, second);
  fast.models.set(start, (fast.models.get(start) ?? new Map<Stencil | boolean, Model>()).set(key, model));
  return model;
}

function place({ from, to, offset }: Placing, own: readonly number[], codes: number[]): void {
  for (let at = from; at < to; at++) codes[at + offset] = own[at]!;
}

/** A copy, since the end's digits may go into the same stencil. */
const startCodes: number[] = [];

/** The model of a range's text, with its digits. Nothing leaves the range to the exact path. */
function filledModel(fast: FastRange, first: unknown, second: unknown): Model | undefined {
  const start = stencilOf(fast.start, first);
  // NaN is refused, even where its substitute looks like the start.
  if (!start || Number.isNaN(second)) return undefined;
  const { length } = start.codes;
  for (let at = 0; at < length; at++) startCodes[at] = start.codes[at]!;
  const end = stencilOf(fast.end, second);
  if (!end) return undefined;
  let looksAlike = end.codes.length === length;
  for (let at = 0; looksAlike && at < length; at++) looksAlike = startCodes[at] === end.codes[at];
  if (looksAlike && (typeof first !== "number" || typeof second !== "number" || fast.start !== fast.end))
    return undefined;
  const key = looksAlike && fast.range.fallback !== "range" ? first === second : end;
  const model = fast.models.get(start)?.get(key) ?? learn(fast, start, key, first, second);
  place(model.start, startCodes, model.codes);
  place(model.end, end.codes, model.codes);
  return model;
}

export function fastRangeText(fast: FastRange, first: unknown, second: unknown): string {
  const model = filledModel(fast, first, second);
  return model ? textOfStencil(model) : textOfParts(exactRangeParts(fast.range, first, second));
}

export function fastRangeParts(fast: FastRange, first: unknown, second: unknown): NumberRangePart[] {
  const model = filledModel(fast, first, second);
  if (!model) return tidyParts(exactRangeParts(fast.range, first, second));
  const text = textOfStencil(model);
  let end = 0;
  return model.parts.map(({ type, value, source }) => ({
    type,
    value: text.slice(end, (end += value.length)),
    source,
  }));
}
