// Lets a bigint or a short decimal take the ways that are only for doubles: factors, increments, bounds, mixed units.
import { MINUS_CODE, SAFE_DIGITS, ZERO_CODE } from "@digitsmith/base";
import type { FastPlan } from "./fast-plan";

/** Whether `Number` reads a text as we do, or else not at all. It has no exponent, radix or space, and loses no digit. */
function isShortDecimal(text: string): boolean {
  if (!text || text.length > SAFE_DIGITS) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < MINUS_CODE || code > ZERO_CODE + 9) return false;
  }
  return true;
}

/** The double that the plan would treat just as it treats the value, or else NaN. */
export function asDouble({ dependsOnInputType }: FastPlan, value: unknown): number {
  if (dependsOnInputType) return NaN;
  if (typeof value === "string") return isShortDecimal(value) ? +value : NaN;
  const double = typeof value === "bigint" ? Number(value) : NaN;
  return Number.isSafeInteger(double) ? double : NaN;
}
