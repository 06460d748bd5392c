// The amounts that a mixed unit shows: which pieces, and how much of each once the last is rounded.
import { type Ratio, absolute, decimalOf, isBelow, isZero, ratioOfDecimal, times } from "@digitsmith/base";
import { type Amount, type Piece, type Round, amountOf } from "./amount";
import { withoutPerson } from "./identifier";
import { type MixedUnit, carriedTotal, split } from "./mixed";
import type { UnitSettings } from "./settings";

/** Its lists run from the largest piece to the smallest. */
export interface MixedPlan extends MixedUnit {
  readonly maxUnits: number | undefined;
  readonly omitsZero: readonly boolean[];
  /** Each piece as a larger one, and as the last that is shown. */
  readonly asWhole: readonly Piece[];
  readonly asLast: readonly Piece[];
}

/** `increment` is what CLDR prefers for the smallest piece. */
export function planMixed(mixed: MixedUnit, increment: string | undefined, options: UnitSettings): MixedPlan {
  const { omitZeroUnits = false, maxUnits } = options;
  const { pieces } = mixed;
  const fallback = maxUnits && pieces.length > 1 ? "1" : undefined;
  return {
    ...mixed,
    maxUnits,
    omitsZero: pieces.map((unit) =>
      typeof omitZeroUnits === "boolean"
        ? omitZeroUnits
        : omitZeroUnits.includes(unit) || omitZeroUnits.includes(withoutPerson(unit)),
    ),
    asWhole: pieces.map((unit) => ({ unit, isWhole: true, increment: undefined })),
    asLast: pieces.map((unit, index) => ({
      unit,
      isWhole: false,
      increment: (index === pieces.length - 1 ? increment : undefined) ?? fallback,
    })),
  };
}

/** The first and the last piece to show. `reaches` tells whether the total has a whole one of a piece. */
function shownPieces(plan: MixedPlan, reaches: (index: number) => boolean): [first: number, last: number] {
  const smallest = plan.pieces.length - 1;
  if (!plan.maxUnits) return [0, smallest];
  let first = 0;
  while (first < smallest && !reaches(first)) first++;
  return [first, Math.min(first + plan.maxUnits - 1, smallest)];
}

/** In the order of the identifier. `amount` is finite, and in the largest piece. */
export function mixedAmounts(
  plan: MixedPlan,
  amount: Ratio,
  negative: boolean,
  digitCount: number,
  round: Round,
): Amount[] {
  function amountsOf(total: Ratio): Amount[] {
    const [first, last] = shownPieces(plan, (index) => !isBelow(total, [plan.sizes[index]!, 1n]));
    const parts = split(plan, total, last);
    const rest = amountOf(plan.asLast[last]!, parts.rest, negative, digitCount);
    const rounded = round(rest);
    // A total that was carried has no rest, so it carries no further.
    const carried = parts.rest[0] ? carriedTotal(plan, parts, absolute(ratioOfDecimal(rounded))) : undefined;
    if (carried) return amountsOf(carried);

    const amounts: Amount[] = [];
    for (const index of plan.order) {
      if (index < first || index > last) continue;
      const whole = parts.wholes[index];
      if (plan.omitsZero[index] && (index === last ? isZero(rounded) : !whole)) continue;
      amounts.push(
        index === last
          ? rest
          : { piece: plan.asWhole[index]!, value: decimalOf(negative, `${whole}`, 0), isExact: true },
      );
    }
    return amounts.length ? amounts : [rest];
  }
  return amountsOf(times(absolute(amount), [plan.sizes[0]!, 1n]));
}
