// Tells the fast path for which sizes of input a value is only multiplied by a factor, and shown in one unit.
import { type Decimal, compareSizes, decimalOfRatio, readDecimal } from "@digitsmith/base";
import type { Piece, Round } from "./amount";
import { type Choice, MARGIN, approximateSize } from "./choices";
import type { Measure } from "./measure";

/** The sizes strictly between `above` and `below` are all shown in the choice. */
export interface Span {
  readonly choice: Choice;
  readonly above: number;
  readonly below: number;
}

export interface PieceInterval {
  readonly above: number;
  readonly below: number;
  readonly factor: Decimal;
  readonly piece: Piece;
}

const FACTOR_DIGITS = 20;
/** With this many, one value in a thousand is left to the exact path needlessly. */
const HALVINGS = 10;

/** A size up to which no amount of either sign rounds as far as `whole`. Rounding keeps order, so halving finds it. */
export function sizeBeforeCarry(piece: Piece, whole: number, round: Round): number {
  const limit = readDecimal(whole * (1 - MARGIN));
  const staysBelow = (amount: number): boolean =>
    compareSizes(round({ piece, value: readDecimal(amount), isExact: true }), limit) < 0;
  let safe = 0;
  for (let count = 0, step = whole / 2; count < HALVINGS; count++, step /= 2) {
    if (staysBelow(safe + step) && staysBelow(-safe - step)) safe += step;
  }
  return safe;
}

/** For each choice that has a factor, from the smallest to the largest. A threshold of NaN leaves a span empty. */
export function spansOf({ all }: Measure): Span[] {
  return all
    .map((choice, index) => ({
      choice,
      above: index === all.length - 1 ? -1 : choice.threshold * (1 + MARGIN),
      below: Math.min(...all.slice(0, index).map(({ threshold }) => threshold * (1 - MARGIN))),
    }))
    .filter(({ choice: { factor }, above, below }) => factor && approximateSize(factor) > 0 && above < below)
    .reverse();
}

export function intervalsOf(measure: Measure, round: Round): PieceInterval[] {
  const { given, all, steps, request } = measure;
  // Every prefix has the same step to the next, and rounds alike.
  const step = steps[1] && approximateSize(steps[1]);
  const beforeCarry = step === undefined ? Infinity : step && sizeBeforeCarry(given.alone, step, round);
  return spansOf(measure)
    .filter(({ choice }) => choice.pieces.length === 1)
    .map(({ choice, above, below }) => ({
      // Zero takes no prefix: it is shown in the formatter's own unit.
      above: request.autoPrefix && choice.unit !== given.unit ? Math.max(above, 0) : above,
      below:
        choice === all[0] ? below : Math.min(below, (beforeCarry / approximateSize(choice.factor!)) * (1 - MARGIN)),
      factor: decimalOfRatio(choice.factor!, FACTOR_DIGITS)[0],
      piece: choice.alone,
    }))
    .filter(({ above, below }) => above < below);
}
