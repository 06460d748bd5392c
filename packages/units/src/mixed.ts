// Splits an amount over the pieces of a mixed unit, such as feet and inches.
import { type Ratio, absolute, inverse, isBelow, minus, plus, reduced, times } from "@digitsmith/base";
import { conversion } from "./conversion";
import type { UnitsData } from "./data";

export interface MixedUnit {
  /** In the order of the identifier. */
  readonly pieces: readonly string[];
  /** Amounts are given in this piece. */
  readonly largest: string;
  /** Only this piece has a fraction. */
  readonly smallest: string;
  /**
   * The unsigned amount of each piece. If `round` takes the smallest piece up to a whole larger one, that carries.
   * The smallest is returned as it was before rounding.
   */
  split(amount: Ratio, round: (amount: Ratio) => Ratio): Ratio[];
}

export function mixedUnit(data: UnitsData, id: string): MixedUnit {
  const pieces = id.split("-and-");
  const sizeIn = (unit: string, piece: string): Ratio => {
    const convert = conversion(data, piece, unit);
    return reduced(minus(convert([2n, 1n]), convert([1n, 1n])));
  };
  const bySize = [...pieces].sort((a, b) => (isBelow(sizeIn(b, a), [1n, 1n]) ? 1 : -1));
  const smallest = bySize.at(-1)!;
  const sizes = bySize.slice(0, -1).map((piece) => sizeIn(smallest, piece));

  function divide(total: Ratio): Ratio[] {
    let rest = total;
    const wholes = sizes.map((size): Ratio => {
      const [top, bottom] = times(rest, inverse(size));
      const whole: Ratio = [top / bottom, 1n];
      rest = minus(rest, times(whole, size));
      return whole;
    });
    return [...wholes, rest];
  }

  return {
    pieces,
    largest: bySize[0]!,
    smallest,
    split(amount, round) {
      const total = times(absolute(amount), sizes[0] ?? [1n, 1n]);
      let amounts = divide(total);
      const rest = amounts.at(-1)!;
      const carried = divide(plus(minus(total, rest), round(rest)));
      if (sizes.some((_, index) => carried[index]![0] !== amounts[index]![0])) amounts = carried;
      return pieces.map((piece) => amounts[bySize.indexOf(piece)]!);
    },
  };
}
