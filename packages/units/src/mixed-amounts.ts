// The amounts that a mixed unit shows: which pieces, and how much of each once the last is rounded.
import { type Ratio, absolute, decimalOf, isBelow, isZero, ratioOfDecimal, times } from "@digitsmith/base";
import { type Amount, type Round, amountOf } from "./amount";
import { carriedTotal, split } from "./mixed";
import type { MixedPlan, PieceRun } from "./mixed-plan";

/** In the order of the identifier, with the texts before, between and after them. */
export interface ShownAmounts {
  readonly amounts: readonly Amount[];
  readonly separators: readonly string[];
}

/** `total` is in grains, and not negative. */
export const runFor = ({ runs, sizes }: MixedPlan, total: Ratio): PieceRun =>
  runs.find((_, index) => index === runs.length - 1 || !isBelow(total, [sizes[index]!, 1n]))!;

/** `amount` is finite, and in the largest piece. */
export function mixedAmounts(
  plan: MixedPlan,
  amount: Ratio,
  negative: boolean,
  digitCount: number,
  round: Round,
): ShownAmounts {
  function amountsOf(total: Ratio): ShownAmounts {
    const { first, last, pieces, separators } = runFor(plan, total);
    const parts = split(plan, total, last);
    const rest = amountOf(pieces[last]!, parts.rest, negative, digitCount);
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
        index === last ? rest : { piece: pieces[index]!, value: decimalOf(negative, `${whole}`, 0), isExact: true },
      );
    }
    if (!amounts.length) amounts.push(rest);
    return { amounts, separators: separators[amounts.length]! };
  }
  return amountsOf(times(absolute(amount), [plan.sizes[0]!, 1n]));
}
