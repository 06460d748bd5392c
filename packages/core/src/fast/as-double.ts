// Lets a bigint or a short decimal take the ways that are only for doubles: factors, increments, bounds, mixed units.
import { SAFE_DIGITS } from "@digitsmith/base";
import type { FastPlan } from "./fast-plan";

/** It uses no regular expression, which would show in `RegExp.$1`. */
function isShortDecimal(text: string): boolean {
  if (!text || text.length > SAFE_DIGITS) return false;
  for (let at = 0; at < text.length; at++) if (!"-.0123456789".includes(text[at]!)) return false;
  return true;
}

/** The double that the plan would treat just as it treats the value, or else NaN. */
export function asDouble({ dependsOnInputType }: FastPlan, value: unknown): number {
  if (dependsOnInputType) return NaN;
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : NaN;
  return typeof value === "string" && isShortDecimal(value) ? Number(value) : NaN;
}
