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
import { NO_SIGN } from "../engine/affix-pattern";
import { createPlan } from "../engine/create-plan";
import { featureOf, withFeatures } from "../engine/feature";
import { NO_HINTS } from "../engine/layout";
import { modifierOf } from "../engine/modifier";
import type { Draft, Feature, Hints, Layout, Plan, Step } from "../engine/plan";
import { withOuterModifier } from "../engine/wrap";
import { layoutText } from "../engine/write";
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

type ExactBounds = { readonly [K in keyof Bounds]?: Decimal };

/** Lays out a limit with all its integer digits: a truncated "<00" would be false. */
function untruncated(plan: Plan): Step {
  const { features, locale, minInteger } = plan;
  if (!features.has("integerWidth")) return plan.convert;
  const changes = [zeroFillTo(minInteger), ...["bounds", "substitutes"].map((name) => featureOf(name, undefined))];
  return createPlan(withFeatures(features, changes), locale).convert;
}

/** A double at or below all values that `isNear` holds for, where those reach up to `end`. */
function startOfNear(end: number, isNear: (value: Decimal) => boolean): number {
  let distance = end;
  if (end === Infinity || isNear(ZERO)) return -Infinity;
  while (end - distance / 2 < end && !isNear(readDecimal(end - distance / 2))) distance /= 2;
  return end - distance;
}

function planBounds(plan: Draft, { tiny, max, whole }: ExactBounds): void {
  const { convert, scale, reversesOrder } = plan;
  // Every value is then shown as the same number, which no bound is true of.
  if (scale && isZero(scale)) return;
  const convertLimit = untruncated(plan);
  const falls = reversesOrder !== !!scale?.negative;
  const hidesSign = plan.signs[1] === NO_SIGN;
  const toward = (isDownward: boolean, keepsDigits: boolean): Hints => ({
    mode: isDownward === falls ? "ceiling" : "floor",
    keepsDigits,
  });

  /** For a value above or below a limit. A limit that has to be rounded goes away from the value. */
  function bound(value: Decimal, limit: Decimal, isAbove: boolean, above: string, keepsDigits = true): Layout | false {
    const hints = toward(isAbove, keepsDigits);
    const layout = convertLimit(limit, hints);
    const { negative } = layout.mantissa;
    // A reciprocal, and a size without its sign, are in order only on one side of zero.
    if (reversesOrder && compare(value, ZERO) * compare(limit, ZERO) <= 0) return false;
    if (hidesSign && negative !== convertLimit(value, hints).mantissa.negative) return false;
    const showsAbove = (isAbove !== falls) !== (hidesSign && negative);
    return withOuterModifier(layout, modifierOf(showsAbove ? above : "<{0}", "literal"));
  }

  const textOf = (value: Decimal, hints: Hints): string => layoutText(convertLimit(value, hints));
  const wholeText = whole && plan.mode !== "unnecessary" && textOf(whole, NO_HINTS);
  const looksWhole = (value: Decimal): boolean => !!wholeText && textOf(value, NO_HINTS) === wholeText;
  const nearWhole = whole && tiny && difference(whole, tiny);

  function boundOf(value: Decimal): Layout | false {
    if (max && compare(value, max) > 0) return bound(value, max, true, plan.systemData.atLeast);
    if (tiny && value.digits && compareSizes(value, tiny) < 0)
      return bound(value, withSign(tiny, value.negative), value.negative, ">{0}");
    if (!whole || compare(value, whole) >= 0) return false;
    if (nearWhole && compare(value, nearWhole) > 0) return bound(value, nearWhole, true, ">{0}");
    const roundsUpToWhole = looksWhole(value) && textOf(value, toward(true, false)) !== wholeText;
    return roundsUpToWhole && bound(value, value, true, ">{0}", false);
  }
  plan.convert = (value, hints) => (value.kind !== "nan" && boundOf(value)) || convert(value, hints);

  // A double beyond a limit's nearest double has its shortest decimal beyond the limit, since both maps keep order.
  const except = (from: number, to: number, hasOneText = !hidesSign && !reversesOrder && from !== to): void => {
    plan.exceptions = [...plan.exceptions, { from, to, hasOneText }];
  };
  if (max) except(toDouble(max), Infinity);
  if (tiny) {
    except(Number.MIN_VALUE, toDouble(tiny));
    except(-toDouble(tiny), -Number.MIN_VALUE);
  }
  if (whole) {
    const end = toDouble(whole);
    if (nearWhole) except(toDouble(nearWhole), end);
    except(startOfNear(end, looksWhole), end, false);
  }
}

/** Shows a limit in the place of values beyond it: `{ tiny: 0.01, max: 99 }` gives `<0.01` and `99+`. The default is none. */
export function bounds(limits: Bounds): Feature {
  const checks = { tiny: requirePositive, max: requireFactor, whole: requirePositive };
  const exact = requireFields<ExactBounds>(limits, "bounds", checks);
  const { tiny, max, whole } = exact;
  if (tiny && max && compare(tiny, max) > 0) refuse("max", "at least tiny", limits.max);
  if (tiny && whole && compare(tiny, whole) >= 0) refuse("whole", "above tiny", limits.whole);
  return featureOf("bounds", exact, { planBounds });
}
