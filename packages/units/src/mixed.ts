// Splits an amount over the pieces of a mixed unit, such as feet and inches.
import { type Ratio, fail, isBelow, reduced, times } from "@digitsmith/base";
import { definitionOf, planConversion, sizeIn } from "./conversion";
import type { UnitsData } from "./data";
import { parseUnit } from "./identifier";

/** A unit that is not mixed has one piece. */
export interface MixedUnit {
  /** From the largest to the smallest. */
  readonly pieces: readonly string[];
  /** Amounts are given in this piece. */
  readonly largest: string;
  /** The indexes of the pieces, in the order of the identifier. */
  readonly order: readonly number[];
  /** Each piece as a whole number of the grain, which is the greatest amount that measures them all. */
  readonly sizes: readonly bigint[];
}

/** The amounts of the pieces from the largest down to `last`. */
export interface Split {
  readonly wholes: readonly bigint[];
  /** The amount of the last piece, which alone has a fraction. */
  readonly rest: Ratio;
}

function requirePieces(data: UnitsData, pieces: readonly string[]): void {
  for (const piece of pieces) {
    planConversion(data, pieces[0]!, piece);
    if (definitionOf(data, parseUnit(data, piece).factors[0]!.name).steps)
      fail("INVALID_ARGUMENT", `The steps of "${piece}" differ in size, so it cannot be a piece of a mixed unit.`);
  }
}

export function mixedUnit(data: UnitsData, id: string): MixedUnit {
  const given = id.split("-and-");
  if (given.length === 1) return { pieces: given, largest: id, order: [0], sizes: [1n] };
  requirePieces(data, given);
  const bySize = given
    .map((piece) => ({ piece, size: sizeIn(data, piece, given[0]!) }))
    .sort((a, b) => +isBelow(a.size, b.size) - +isBelow(b.size, a.size));
  const grains = bySize.reduce((count, { size }) => count * reduced(times(size, [count, 1n]))[1], 1n);
  const pieces = bySize.map(({ piece }) => piece);
  return {
    pieces,
    largest: pieces[0]!,
    order: given.map((piece) => pieces.indexOf(piece)),
    sizes: bySize.map(({ size: [top, bottom] }) => (top * grains) / bottom),
  };
}

/** `total` is in grains, finite and not negative. */
export function split({ sizes }: MixedUnit, [top, bottom]: Ratio, last: number): Split {
  const wholes: bigint[] = [];
  let left = top;
  for (let index = 0; index < last; index++) {
    const size = sizes[index]! * bottom;
    wholes.push(left / size);
    left %= size;
  }
  return { wholes, rest: [left, sizes[last]! * bottom] };
}

/**
 * The total in grains that a split carries to, if its rest is rounded as far as the next whole of any larger piece.
 * Rounding stops there: 15.84 ounces that round to 20 make one pound, and nothing is left over.
 */
export function carriedTotal({ sizes }: MixedUnit, { wholes }: Split, rounded: Ratio): Ratio | undefined {
  let sum = 0n;
  let next: bigint | undefined;
  wholes.forEach((whole, index) => {
    sum += whole * sizes[index]!;
    if (next === undefined || sum + sizes[index]! < next) next = sum + sizes[index]!;
  });
  if (next === undefined || isBelow(rounded, [next - sum, sizes[wholes.length]!])) return undefined;
  return [next, 1n];
}
