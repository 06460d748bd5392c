import {
  type Decimal,
  type NumberInput,
  compare,
  compareSizes,
  refuse,
  requireFactor,
  requireFields,
  requirePositive,
  toDouble,
  withSign,
} from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import { modifierOf } from "../engine/modifier";
import type { Draft, Feature, Layout } from "../engine/plan";
import { withOuterModifier } from "../engine/wrap";

/** Limits beyond which the limit is shown instead of the value. They are in the input's terms, before any scale. */
export interface Bounds {
  /** A value nearer to zero than this, but not zero, shows as `<0.01` or `>-0.01`. */
  readonly tiny?: NumberInput;
  /** A value above this shows as `99+`, in the locale's pattern. */
  readonly max?: NumberInput;
}

type ExactBounds = { readonly [K in keyof Bounds]?: Decimal };

function planBounds(plan: Draft, { tiny, max }: ExactBounds): void {
  const { convert } = plan;
  // A bound is not rounded: "<0" would be false.
  const bound = (limit: Decimal, pattern: string): Layout =>
    withOuterModifier(convert(limit, { keepsDigits: true }), modifierOf(pattern, "literal"));

  plan.convert = (value, hints) => {
    if (max && value.kind !== "nan" && compare(value, max) > 0) return bound(max, plan.systemData.atLeast);
    if (tiny && value.digits && compareSizes(value, tiny) < 0)
      return bound(withSign(tiny, value.negative), value.negative ? ">{0}" : "<{0}");
    return convert(value, hints);
  };

  // A double beyond a limit's nearest double has its shortest decimal beyond the limit, since both maps keep order.
  const except = (from: number, to: number): void => {
    plan.exceptions = [...plan.exceptions, { from, to, hasOneText: from !== to }];
  };
  if (max) except(toDouble(max), Infinity);
  if (tiny) {
    except(Number.MIN_VALUE, toDouble(tiny));
    except(-toDouble(tiny), -Number.MIN_VALUE);
  }
}

/** Shows a limit in the place of values beyond it: `{ tiny: 0.01, max: 99 }` gives `<0.01` and `99+`. The default is none. */
export function bounds(limits: Bounds): Feature {
  const exact = requireFields<ExactBounds>(limits, "bounds", { tiny: requirePositive, max: requireFactor });
  if (exact.tiny && exact.max && compare(exact.tiny, exact.max) > 0) refuse("max", "at least tiny", limits.max);
  return featureOf("bounds", exact, { planBounds });
}
