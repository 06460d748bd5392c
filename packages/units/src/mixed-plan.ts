// Which pieces of a mixed unit are shown, and what stands between them.
import type { Piece } from "./amount";
import { planClock } from "./clock";
import type { UnitsData } from "./data";
import { withoutPerson } from "./identifier";
import { listSeparators } from "./lists";
import type { MixedUnit } from "./mixed";
import type { ShownPieces, UnitSettings } from "./settings";

export interface MixedRequest extends UnitSettings {
  readonly shownPieces?: ShownPieces | undefined;
}

/** The pieces from `first` to `last`, which are indexes. */
export interface PieceRun {
  readonly first: number;
  readonly last: number;
  /** Each of them, at its index. */
  readonly pieces: readonly Piece[];
  /** The texts before, between and after the amounts, for the count that is left once zeros are omitted. */
  readonly separators: readonly (readonly string[])[];
}

/** Its lists run from the largest piece to the smallest. */
export interface MixedPlan extends MixedUnit {
  readonly omitsZero: readonly boolean[];
  /** The piece of a unit that is not mixed, and the one that shows infinity. */
  readonly alone: Piece;
  /** What is shown, by the largest piece that is not zero. */
  readonly runs: readonly PieceRun[];
}

/** `increment` is what CLDR prefers for the smallest piece. */
export function planMixed(
  data: UnitsData,
  mixed: MixedUnit,
  increment: string | undefined,
  request: MixedRequest,
): MixedPlan {
  const { omitZeroUnits = false, shownPieces } = request;
  const units = mixed.pieces;
  const smallest = units.length - 1;
  const omitsZero = units.map((unit) =>
    typeof omitZeroUnits === "boolean"
      ? omitZeroUnits
      : omitZeroUnits.includes(unit) || omitZeroUnits.includes(withoutPerson(unit)),
  );
  const asWhole = units.map((unit): Piece => ({ unit, isWhole: true, increment: undefined }));
  // Where the last piece that is shown varies, it is rounded to a whole number.
  const whole = shownPieces && smallest ? "1" : undefined;
  const asLast = units.map((unit, index): Piece => ({
    unit,
    isWhole: false,
    increment: (index === smallest && increment) || whole,
  }));
  const separators = [[], ...units.map((_, index) => listSeparators(data, request, index + 1))];
  const runs = units.map((_, largest): PieceRun => {
    const [first, last] = shownPieces?.(largest, smallest) ?? [0, smallest];
    return { first, last, pieces: [...asWhole.slice(0, last), asLast[last]!], separators };
  });
  const plan = { ...mixed, omitsZero, alone: asLast[0]!, runs };
  return request.clock ? planClock(data, plan, request) : plan;
}
