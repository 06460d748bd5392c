import { requireCount, requireFields, requireOneOf } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import { type Groups, NO_GROUPS, groupsOf } from "../engine/groups";
import type { Feature, PlanUpTo } from "../engine/plan";
import type { GroupingStrategy } from "../option-constants";

/** Group sizes of your own. */
export interface GroupSizes {
  /** The digits in the group next to the decimal separator. */
  readonly primary: number;
  /** The digits in each further group. By default as `primary`. */
  readonly secondary?: number;
  /** The digits that the first group needs before anything is grouped. By default 1. */
  readonly minimum?: number;
}

/** Group sizes of your own, which may group the fraction too. */
export interface GroupSizesWithFraction extends GroupSizes {
  /** The digits in each group after the decimal separator: `3.141 592`. By default the fraction has no groups. */
  readonly fraction?: number;
}

export const GROUPING_STRATEGIES: readonly GroupingStrategy[] = ["off", "min2", "auto", "on-aligned", "thousands"];

function requireGroupSizes(input: unknown): Groups {
  const size = (input: unknown, what: string): number => requireCount(input, `${what} group size`, 1);
  const given = requireFields<GroupSizesWithFraction>(input, "grouping", {
    primary: size,
    secondary: size,
    minimum: size,
    fraction: size,
  });
  const primary = size(given.primary, "primary");
  return { primary, secondary: primary, minimum: 1, ...given };
}

function groupsBy({ unit: { pattern }, locale }: PlanUpTo["unit"], strategy: GroupingStrategy): Groups {
  if (strategy === "off") return NO_GROUPS;
  if (strategy === "thousands" || (strategy === "on-aligned" && !pattern[1]))
    return { primary: 3, secondary: 3, minimum: 1 };
  const least = Math.max(locale.section("numbers").minimumGrouping, strategy === "min2" ? 2 : 1);
  return groupsOf(pattern, strategy === "on-aligned" ? 1 : least);
}

/**
 * When and where to group digits: `"off"` gives `12345`, `{ primary: 4 }` gives `1,2345`. The default is `auto`, or
 * `min2` in compact notation.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name, or a size that is no whole number from 1.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, grouping("off"))(12345); // => "12345"
 * ```
 */
export function grouping(how: GroupingStrategy | GroupSizesWithFraction): Feature {
  const checked = typeof how === "object" ? requireGroupSizes(how) : requireOneOf(how, "grouping", GROUPING_STRATEGIES);
  return featureOf("grouping", checked, {
    digits: (plan) => ({ groups: typeof checked === "object" ? checked : groupsBy(plan, checked) }),
  });
}
