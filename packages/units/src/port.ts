// What this package needs of the formatter that calls it. Its plans, layouts and signs are otherwise opaque here.
import type { Decimal, RoundingMode } from "@digitsmith/base";
import type { Piece } from "./amount";

export interface Hints<Sign> {
  readonly keepsDigits?: boolean;
  readonly mode?: RoundingMode;
  readonly sign?: Sign;
}

export interface RoundingView {
  readonly fraction?: readonly [min: number, max: number] | undefined;
  readonly significant?: readonly [min: number, max: number] | undefined;
  readonly increment?: unknown;
}

export interface PlanView<Rounding, Sign> {
  readonly scale: Decimal | undefined;
  readonly mode: RoundingMode;
  readonly rounding: Rounding;
  roundingFor(value: Decimal, hints: Hints<never>): Rounding;
  exponentAt(magnitude: number): { readonly power: number };
  /** For a positive value, a negative one, zero and negative zero. */
  readonly signs: readonly Sign[];
}

export interface Port<Plan, Layout, Rounding, Sign> {
  readonly noSign: Sign;
  /** Makes the plan for amounts of one piece, which are converted and scaled already. */
  planOf(piece: Piece): Plan;
  /** Gives a new object. */
  layOut(plan: Plan, amount: Decimal, hints: Hints<Sign>): Layout;
  shownValue(layout: Layout): Decimal;
  /** How many fraction digits an amount of this magnitude keeps. */
  placesKept(rounding: Rounding, magnitude: number): number;
  /** Makes a list of the layouts. Each has a separator after it, and there is one before them all. */
  join(first: Layout, others: Layout[], separators: readonly string[]): Layout;
}
