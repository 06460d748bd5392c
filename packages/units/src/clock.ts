// Writes hours, minutes and seconds in the locale's pattern for durations, such as "h:mm:ss".
import { type Table, fail } from "@digitsmith/base";
import type { UnitsData } from "./data";
import type { MixedPlan, MixedRequest, PieceRun } from "./mixed-plan";

const FIELDS: Table<string> = { hour: "h", minute: "m", second: "s" };
const FILLED_DIGITS = 2;

function refuseClock(cause: string): never {
  fail("INVALID_ARGUMENT", `clock needs ${cause}.`);
}

/** Larger pieces, such as days, keep their names, and the clock is the last item of their list. */
export function planClock(data: UnitsData, plan: MixedPlan, request: MixedRequest): MixedPlan {
  const units = plan.pieces;
  const fields = units.map((unit) => FIELDS[unit] ?? "");
  const namedCount = units.length - fields.join("").length;
  const durations: Table<string> = data.durations;
  if (!durations[fields.slice(namedCount).join("")] || fields.slice(0, namedCount).some(Boolean)) {
    // A usage also offers units that are no clock's, such as seconds alone.
    if (request.usage) return plan;
    refuseClock('a unit that ends in "hour-and-minute", "minute-and-second" or "hour-and-minute-and-second"');
  }
  if (request.shownPieces) refuseClock('all its fields, or "1:02" could be hours or minutes. Leave out maxUnits');

  const { last, pieces, separators } = plan.runs[0]!;
  function runFrom(first: number): PieceRun {
    const start = Math.max(first, namedCount);
    // Texts and fields alternate.
    const pattern = durations[fields.slice(start).join("")]!.split(/([hms]+)/);
    const [before, ...between] = pattern.filter((_, index) => index % 2 === 0);
    const list = separators[start - first + 1]!;
    const joined = [...list.slice(0, -2), list[list.length - 2] + before!, ...between];
    joined.push(joined.pop()! + list[list.length - 1]);
    const digitsAt = (index: number): number =>
      request.clock!.zeroFill ? FILLED_DIGITS : pattern[2 * (index - start) + 1]!.length;
    return {
      first,
      last,
      pieces: pieces.map((piece, index) => (index < start ? piece : { ...piece, clockDigits: digitsAt(index) })),
      separators: separators.map(() => joined),
    };
  }

  // Only zeros at the start can be left out, and two fields always stay.
  const runs = [runFrom(0)];
  for (let largest = 1; largest <= last; largest++) {
    const earlier = runs[largest - 1]!;
    const omits = largest < last && earlier.first === largest - 1 && plan.omitsZero[largest - 1];
    runs.push(omits ? runFrom(largest) : earlier);
  }
  return { ...plan, order: [...units.keys()], omitsZero: units.map(() => false), runs };
}
