// The exact path for a range: two layouts, written as one value where they look alike.
import { compare, fail, readDecimal, requireOneOf } from "@digitsmith/base";
import type { Layout, Plan } from "../engine/plan";
import { layoutParts, layoutText } from "../engine/write";
import { type NumberRangePart, type RangeCollapse, approximateParts, asShared, joinedParts } from "./join";

/** What is written when both ends of a range look alike. */
export type RangeIdentityFallback = "single-value" | "approximately-or-single-value" | "approximately" | "range";

/** Whether the ends of a range came out equal. */
export type RangeIdentity = "equal-before-rounding" | "equal-after-rounding" | "not-equal";

export interface RangePlan {
  readonly start: Plan;
  readonly end: Plan;
  readonly collapse: RangeCollapse;
  readonly fallback: RangeIdentityFallback;
}

export interface RangeLayout {
  readonly start: Layout;
  readonly end: Layout;
  readonly identity: RangeIdentity;
}

export const requireCollapse = (input: unknown): RangeCollapse =>
  requireOneOf(input, "collapse", ["auto", "none", "unit", "all"] as const);

export const requireFallback = (input: unknown): RangeIdentityFallback =>
  requireOneOf(input, "identity fallback", [
    "single-value",
    "approximately-or-single-value",
    "approximately",
    "range",
  ] as const);

export function layOutRange(range: RangePlan, first: unknown, second: unknown): RangeLayout {
  const [from, to] = [readDecimal(first), readDecimal(second)];
  if (from.kind === "nan" || to.kind === "nan") fail("INVALID_NUMBER", "An end of the range is NaN. Give two numbers.");
  const [start, end] = [range.start.convert.layOutInput(first), range.end.convert.layOutInput(second)];
  if (layoutText(start) !== layoutText(end)) return { start, end, identity: "not-equal" };
  return { start, end, identity: compare(from, to) ? "equal-after-rounding" : "equal-before-rounding" };
}

export function rangeParts(range: RangePlan, { start, end, identity }: RangeLayout): NumberRangePart[] {
  const { fallback } = range;
  // As in ICU, ends with a formatter each are always both written.
  if (identity === "not-equal" || fallback === "range" || range.start !== range.end)
    return joinedParts(start, end, range.collapse);
  // A bound or a substitute is no approximation of the ends.
  const isSingle =
    start.addition === "stand-in" ||
    fallback === "single-value" ||
    (fallback === "approximately-or-single-value" && identity === "equal-before-rounding");
  return asShared(isSingle ? layoutParts(start) : approximateParts(start));
}

export const exactRangeParts = (range: RangePlan, first: unknown, second: unknown): NumberRangePart[] =>
  rangeParts(range, layOutRange(range, first, second));
