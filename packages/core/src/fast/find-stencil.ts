// Sends a value to the part of the fast path that can round it.
import type { Amounts } from "@digitsmith/units";
import type { Layout, Plan } from "../engine/plan";
import { asDouble } from "./as-double";
import { NO_STENCIL, type Stencil } from "./code-table";
import { type FastInterval, type FastPlan, planInterval } from "./fast-plan";
import { cutStencil } from "./stencil";
import { writeApproximate } from "./write-approximate";
import { writeDouble } from "./write-double";
import { writeText } from "./write-text";

type Interval = Amounts<Plan, Layout>["intervals"][number];

const learnSpecialRange = ({ plan, slowly, specialStencils }: FastPlan, index: number, value: number): Stencil =>
  slowly(() => (specialStencils[index] = cutStencil(plan, value)));

const learnInterval = ({ plan, slowly, intervals }: FastPlan, index: number, interval: Interval): FastInterval | null =>
  slowly(() => (intervals[index] = planInterval(plan, interval.plan(), interval.factor, slowly) ?? null));

function intervalOf(fast: FastPlan, size: number): FastInterval | null | undefined {
  const intervals = fast.plan.convert.amounts?.intervals;
  if (!intervals) return fast.own;
  for (let index = 0; index < intervals.length; index++) {
    const interval = intervals[index]!;
    if (!(size > interval.above && size < interval.below)) continue;
    const known = fast.intervals[index];
    return known === undefined ? learnInterval(fast, index, interval) : known;
  }
  return undefined;
}

/** The index of the plan's special range that has the value, or -1. */
export function specialRangeOf({ plan }: FastPlan, value: number): number {
  const ranges = plan.fast.specialRanges;
  for (let index = 0; index < ranges.length; index++)
    if (value >= ranges[index]!.from && value <= ranges[index]!.to) return index;
  return -1;
}

function searchStencil(fast: FastPlan, value: number): Stencil {
  const index = specialRangeOf(fast, value);
  if (index >= 0) {
    const { from, to, hasOneText } = fast.plan.fast.specialRanges[index]!;
    if (!hasOneText || (from < to && (value === from || value === to))) return NO_STENCIL;
    return fast.specialStencils[index] ?? learnSpecialRange(fast, index, value);
  }
  const interval = intervalOf(fast, Math.abs(value));
  if (!interval) return NO_STENCIL;
  return interval.isApproximate ? writeApproximate(interval, value) : writeDouble(interval, value);
}

function stencilOfOther(fast: FastPlan, value: unknown): Stencil {
  if (typeof value === "number") return searchStencil(fast, value);
  const { own } = fast;
  if (own?.takesText && typeof value !== "bigint") return writeText(own, value);
  const double = asDouble(fast, value);
  if (!Number.isNaN(double)) return stencilOf(fast, double);
  return own ? writeText(own, value) : NO_STENCIL;
}

/** The stencil of a value's text, with its digits in the table until the next call; or NO_STENCIL. */
export const stencilOf = (fast: FastPlan, value: unknown): Stencil =>
  typeof value === "number" && fast.isDirect === true ? writeDouble(fast.own!, value) : stencilOfOther(fast, value);
