import { UNLIMITED } from "@digitsmith/base";
import type { NumberPattern } from "@digitsmith/locale-data/internal";
import type { Draft, Plan } from "./plan";

export const NO_GROUPS: Plan["groups"] = { primary: UNLIMITED, secondary: UNLIMITED, minimum: 1 };

export const groupsOf = ([, primary, secondary]: NumberPattern, minimum: number): Plan["groups"] =>
  primary ? { primary, secondary, minimum } : NO_GROUPS;

/** Takes one of the locale's patterns, and its group sizes with it. */
export function usePattern(plan: Draft, style: Plan["style"], pattern = plan.systemData.patterns[style]): void {
  plan.style = style;
  plan.numberPattern = pattern;
  plan.groups = groupsOf(pattern, plan.locale.section("numbers").minimumGrouping);
}
