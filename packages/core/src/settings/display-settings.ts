// The settings that show something else for some values.
import {
  type Decimal,
  type NumberInput,
  compare,
  refuse,
  requireFactor,
  requireFields,
  requirePositive,
} from "@digitsmith/base";
import { requireLiteral } from "./text-settings";

/** Texts that stand in the place of the whole result. */
export interface Substitutes {
  /** For exactly zero, of either sign. A value that only rounds to zero is formatted as usual. */
  readonly zero?: string;
  /** For `null` and `undefined`, which otherwise throw. */
  readonly nullish?: string;
  /** For NaN. */
  readonly nan?: string;
}

/** Limits beyond which the limit is shown instead of the value. They are in the input's terms, before any scale. */
export interface Bounds {
  /** A value nearer to zero than this, but not zero, shows as `<0.01` or `>-0.01`. */
  readonly tiny?: NumberInput;
  /** A value above this shows as `99+`, in the locale's pattern. */
  readonly max?: NumberInput;
}

export type ExactBounds = { readonly [K in keyof Bounds]?: Decimal };

export const requireSubstitutes = (input: unknown): Substitutes =>
  requireFields<Substitutes>(input, "substitutes", {
    zero: requireLiteral,
    nullish: requireLiteral,
    nan: requireLiteral,
  });

export function requireBounds(input: unknown): ExactBounds {
  const bounds = requireFields<ExactBounds>(input, "bounds", { tiny: requirePositive, max: requireFactor });
  if (bounds.tiny && bounds.max && compare(bounds.tiny, bounds.max) > 0)
    refuse("max", "at least tiny", (input as Bounds).max);
  return bounds;
}
