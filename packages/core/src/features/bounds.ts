import {
  type Decimal,
  type NumberInput,
  ZERO,
  compare,
  compareSizes,
  isZero,
  readDecimal,
  refuse,
  requireFactor,
  requireFields,
  requirePositive,
  toDouble,
  withSign,
} from "@digitsmith/base";
import { MINUS, NO_SIGN } from "../engine/affix-pattern";
import { planWith } from "../engine/create-plan";
import { featureOf, unset } from "../engine/feature";
import { NO_HINTS } from "../engine/layout";
import { hasPart, modifierOf } from "../engine/modifier";
import type { ConvertStage, Feature, Hints, Layout, Plan, Planner, SpecialRange } from "../engine/plan";
import { modifiersFor } from "../engine/wrap";
import { layoutText } from "../engine/write";
import { withBoundMark } from "./bound-mark";
import { difference } from "./difference";
import { zeroFillTo } from "./integer-width";

/** Limits beyond which the limit is shown instead of the value. They are in the input's terms, before any scale. */
export interface Bounds {
  /** A value nearer to zero than this, but not zero, shows as `<0.01` or `>-0.01`. */
  readonly tiny?: NumberInput;
  /** A value above this shows as `99+`, in the locale's pattern. */
  readonly max?: NumberInput;
  /** A value below this that is nearer to it than `tiny`, or that would round to it, shows as `>99%`. */
  readonly whole?: NumberInput;
}

export type ExactBounds = { readonly [K in keyof Bounds]?: Decimal };

type LayOut = ConvertStage["layOutValue"];

/** Lays out a limit with no bound or substitute, and with all its integer digits: a truncated "<00" would be false. */
function layOutOfLimits(plan: Plan): LayOut {
  const changes = [zeroFillTo(plan.digits.minInteger), unset("bounds"), unset("substitutes")];
  // Many formatters never meet a value beyond their bounds.
  let unbounded: Plan | undefined;
  return (value, hints) => (unbounded ??= planWith(plan, changes)).convert.layOutValue(value, hints);
}

/** Whether a bound's mark stands beside a number with no minus: there is none, or the user's affixes say it in words. */
const showsOnlySize = (plan: Plan): boolean =>
  plan.affixes.signs[1] === NO_SIGN ||
  (plan.affixes.signInUserAffixes && !hasPart(modifiersFor(plan, plan.exponent.known[0], 0, 0, MINUS)[3], "minusSign"));

/** Every value is then shown as the same number, which no bound is true of. */
const scalesToZero = ({ convert: { scale } }: Plan): boolean => !!scale && isZero(scale);

/** Tells whether a value is shown as `whole` is. One of the other sign is far from it, even if no sign is written. */
function looksWholeBy(plan: Plan, layOutLimit: LayOut, whole: Decimal): (value: Decimal, hints?: Hints) => boolean {
  if (plan.rounding.mode === "unnecessary") return () => false;
  const wholeLayout = layOutLimit(whole, NO_HINTS);
  const wholeText = layoutText(wholeLayout);
  return (value, hints = NO_HINTS) => {
    const layout = layOutLimit(value, hints);
    return layout.mantissa.negative === wholeLayout.mantissa.negative && layoutText(layout) === wholeText;
  };
}

/** A double at or below all values that `isNear` holds for, where those reach up to `end`. */
function startOfNear(end: number, isNear: (value: Decimal) => boolean): number {
  let distance = end;
  if (end === Infinity || isNear(ZERO)) return -Infinity;
  while (end - distance / 2 < end && !isNear(readDecimal(end - distance / 2))) distance /= 2;
  return end - distance;
}

function planBounds(plan: Plan, { tiny, max, whole }: ExactBounds): Partial<ConvertStage> | undefined {
  if (scalesToZero(plan)) return undefined;
  const { layOutValue, scale, amounts } = plan.convert;
  const layOutLimit = layOutOfLimits(plan);
  const reversesOrder = !!amounts?.reversesOrder;
  const falls = reversesOrder !== !!scale?.negative;
  const isSize = showsOnlySize(plan);
  const toward = (isDownward: boolean, keepsDigits: boolean): Hints => ({
    mode: isDownward === falls ? "ceiling" : "floor",
    keepsDigits,
  });

  /** For a value above or below a limit. A limit that has to be rounded goes away from the value. */
  function bound(value: Decimal, limit: Decimal, isAbove: boolean, above: string, keepsDigits = true): Layout | false {
    const hints = toward(isAbove, keepsDigits);
    const layout = layOutLimit(limit, hints);
    const { negative } = layout.mantissa;
    // A reciprocal, and a size without its sign, are in order only on one side of zero.
    if (reversesOrder && compare(value, ZERO) * compare(limit, ZERO) <= 0) return false;
    if (isSize && negative !== layOutLimit(value, hints).mantissa.negative) return false;
    const showsAbove = (isAbove !== falls) !== (isSize && negative);
    return withBoundMark(layout, modifierOf(showsAbove ? above : "<{0}", "literal"));
  }

  const looksWhole = whole && looksWholeBy(plan, layOutLimit, whole);
  const nearWhole = whole && tiny && difference(whole, tiny);

  function boundOf(value: Decimal): Layout | false {
    if (max && compare(value, max) > 0) return bound(value, max, true, plan.systemData.atLeast);
    if (tiny && value.digits && compareSizes(value, tiny) < 0)
      return bound(value, withSign(tiny, value.negative), value.negative, ">{0}");
    if (!looksWhole || compare(value, whole) >= 0) return false;
    if (nearWhole && compare(value, nearWhole) > 0) return bound(value, nearWhole, true, ">{0}");
    const roundsUpToWhole = looksWhole(value) && !looksWhole(value, toward(true, false));
    return roundsUpToWhole && bound(value, value, true, ">{0}", false);
  }
  return { layOutValue: (value, hints) => (value.kind !== "nan" && boundOf(value)) || layOutValue(value, hints) };
}

/** A double beyond a limit's nearest double has its shortest decimal beyond the limit, since both maps keep order. */
function specialRangesOf(plan: Plan, { tiny, max, whole }: ExactBounds): SpecialRange[] {
  const ranges: SpecialRange[] = [];
  const isOrdered = !showsOnlySize(plan) && !plan.convert.amounts?.reversesOrder;
  const add = (from: number, to: number, hasOneText = isOrdered && from !== to): void => {
    ranges.push({ from, to, hasOneText });
  };
  if (max) add(toDouble(max), Infinity);
  if (tiny) {
    add(Number.MIN_VALUE, toDouble(tiny));
    add(-toDouble(tiny), -Number.MIN_VALUE);
  }
  if (whole) {
    const end = toDouble(whole);
    if (tiny) add(toDouble(difference(whole, tiny)), end);
    add(startOfNear(end, looksWholeBy(plan, layOutOfLimits(plan), whole)), end, false);
  }
  return ranges;
}

const PLANNER: Planner<ExactBounds> = {
  convert: planBounds,
  fast: (plan, limits) => (scalesToZero(plan) ? undefined : { specialRanges: specialRangesOf(plan, limits) }),
};

/**
 * Shows a limit in the place of values beyond it: `{ tiny: 0.01, max: 99 }` gives `<0.01` and `99+`. The default is
 * none.
 *
 * @throws `INVALID_ARGUMENT` for an unknown field, or for limits that are out of order.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, bounds({ max: 99 }))(150); // => "99+"
 * ```
 */
export function bounds(limits: Bounds): Feature {
  const checks = { tiny: requirePositive, max: requireFactor, whole: requirePositive };
  const exact = requireFields<ExactBounds>(limits, "bounds", checks);
  const { tiny, max, whole } = exact;
  if (tiny && max && compare(tiny, max) > 0) refuse("max", "at least tiny", limits.max);
  if (tiny && whole && compare(tiny, whole) >= 0) refuse("whole", "above tiny", limits.whole);
  return featureOf("bounds", exact, PLANNER);
}
