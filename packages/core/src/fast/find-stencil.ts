// Sends a value to the part of the fast path that can round it.
import { asDouble } from "./as-double";
import { type FastInterval, type FastPlan, planInterval } from "./fast-plan";
import { type Stencil, cutStencil } from "./stencil";
import { writeApproximate } from "./write-approximate";
import { writeDouble } from "./write-double";
import { writeText } from "./write-text";

function intervalOf({ plan, amounts, onlyInterval, intervals: planned }: FastPlan, size: number): FastInterval | null {
  if (amounts === undefined) return onlyInterval;
  const { intervals } = amounts;
  for (let index = 0; index < intervals.length; index++) {
    const interval = intervals[index]!;
    if (!(size > interval.above && size < interval.below)) continue;
    const known = planned[index];
    return known === undefined ? (planned[index] = planInterval(plan, interval.plan(), interval.factor)) : known;
  }
  return null;
}

/** The index of the plan's special range that has the value, or -1. */
export function specialRangeOf({ specialRanges: ranges }: FastPlan, value: number): number {
  for (let index = 0; index < ranges.length; index++)
    if (value >= ranges[index]!.from && value <= ranges[index]!.to) return index;
  return -1;
}

function searchStencil(fast: FastPlan, value: number): Stencil | null {
  const index = specialRangeOf(fast, value);
  if (index >= 0) {
    const { from, to, hasOneText } = fast.specialRanges[index]!;
    if (!hasOneText || (from < to && (value === from || value === to))) return null;
    return (fast.specialStencils[index] ??= cutStencil(fast.plan, value, 0, 0));
  }
  const interval = intervalOf(fast, Math.abs(value));
  return interval && (interval.isApproximate ? writeApproximate(interval, value) : writeDouble(interval, value));
}

function stencilOfOther(fast: FastPlan, value: unknown): Stencil | null {
  if (typeof value === "number") return searchStencil(fast, value);
  const interval = fast.onlyInterval;
  if (interval !== null && interval.takesText === true && typeof value !== "bigint") return writeText(interval, value);
  const double = asDouble(fast, value);
  return Number.isNaN(double) ? interval && writeText(interval, value) : stencilOf(fast, double);
}

/** The stencil of a value's text, which holds its digits until the next call. Null leaves the value to the exact path. */
export const stencilOf = (fast: FastPlan, value: unknown): Stencil | null =>
  typeof value === "number" && fast.isDirect === true
    ? writeDouble(fast.onlyInterval!, value)
    : stencilOfOther(fast, value);
