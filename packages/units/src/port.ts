// What this package needs of the formatter that calls it. Its plans and layouts are otherwise opaque here.
import type { Decimal, RoundingMode } from "@digitsmith/base";
import type { Piece } from "./amount";
import type { UnitLocale } from "./candidates";
import type { ShownPieces, UnitSettings } from "./settings";

/** No sign, a minus or a plus. */
export type Sign = 0 | 1 | 2;

export interface Hints {
  readonly keepsDigits?: boolean;
  readonly mode?: RoundingMode;
  readonly sign?: Sign;
}

interface Rounding {
  readonly fraction?: readonly [min: number, max: number] | undefined;
  readonly significant?: readonly [min: number, max: number] | undefined;
  readonly increment?: unknown;
}

/** The plan for a bare number with the same settings. */
export interface BarePlan {
  readonly settings: UnitSettings;
  readonly notation: string;
  readonly unit: { readonly id: string | undefined; readonly shownPieces: ShownPieces | undefined };
  readonly exponent: { forMagnitude(magnitude: number): { readonly power: number } };
  readonly rounding: {
    readonly rule: Rounding;
    readonly ruleFor: ((value: Decimal, hints: Hints) => Rounding) | undefined;
    readonly mode: RoundingMode;
  };
  /** The signs are for a positive value, a negative one, zero and negative zero. */
  readonly affixes: { readonly signs: readonly Sign[]; readonly pad: unknown };
  readonly convert: { readonly scale: Decimal | undefined };
}

export interface Port<Plan, Layout> {
  readonly locale: UnitLocale;
  /** Makes the plan for amounts of one piece, which are converted and scaled already. */
  planOf(piece: Piece): Plan;
  /** Gives a new object. */
  layOut(plan: Plan, amount: Decimal, hints: Hints): Layout;
  shownValue(layout: Layout): Decimal;
  /** How many fraction digits the plan keeps of this amount. */
  placesKept(plan: Plan, amount: Decimal): number;
  /** Makes a list of the layouts. Each has a separator after it, and there is one before them all. */
  join(first: Layout, others: Layout[], separators: readonly string[]): Layout;
}
