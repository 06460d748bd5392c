// Sorts the values of an axis or a column. Millions must fit in memory, so they are kept as doubles where that is exact.
import {
  type Decimal,
  SAFE_DIGITS,
  compare,
  compareSizes,
  fail,
  magnitudeOf,
  readDecimal,
  refuse,
  textOf,
} from "@digitsmith/base";

/** An endless iterable is an error, and not a hang. */
const MAX_VALUES = 5e6;
/** Within this, doubles have all their digits. */
const MAX_MAGNITUDE = 300;

export interface SortedValues {
  /** The one that is furthest from zero. There is none if there are no values. */
  readonly largest: Decimal | undefined;
  /** Visits them in ascending order, until `visit` gives false. One value can come more than once. */
  readonly forEach: (visit: (value: Decimal) => unknown) => void;
}

/** The indexes of the texts, from the least to the greatest. Doubles keep order, so only their ties need digits. */
function orderOf(texts: readonly string[]): Uint32Array {
  const doubles = Float64Array.from({ length: texts.length }, (_, index) => Number(texts[index]));
  return new Uint32Array(texts.length)
    .map((_, index) => index)
    .sort((a, b) => doubles[a]! - doubles[b]! || compare(readDecimal(texts[a]), readDecimal(texts[b])));
}

function sortedValues(doubles: Float64Array, texts: readonly string[]): SortedValues {
  const order = orderOf(texts);
  const doubleAt = (index: number): Decimal | undefined =>
    doubles[index] === undefined ? undefined : readDecimal(doubles[index]);
  const textAt = (index: number): Decimal | undefined =>
    order[index] === undefined ? undefined : readDecimal(texts[order[index]]);
  const ends = [doubleAt(0), textAt(0), doubleAt(doubles.length - 1), textAt(texts.length - 1)];
  return {
    largest: ends.reduce((a, b) => (!b || (a && compareSizes(a, b) > 0) ? a : b)),
    forEach(visit) {
      let [doubleIndex, textIndex] = [0, 0];
      let [double, text] = ends;
      while (double ?? text) {
        const isDouble = !text || (double && compare(double, text) <= 0);
        if (visit(isDouble ? double! : text!) === false) return;
        if (!isDouble) text = textAt(++textIndex);
        else {
          do doubleIndex++;
          while (doubles[doubleIndex] === doubles[doubleIndex - 1]);
          double = doubleAt(doubleIndex);
        }
      }
    },
  };
}

/** Goes through the values once. Those that have no digits to tell apart are left out: NaN, infinities, null. */
export function readValues(values: unknown): SortedValues {
  const isIterable = typeof values === "object" && values !== null && Symbol.iterator in values;
  if (!isIterable) refuse("values", "an array or another iterable", values);
  const doubles: number[] = [];
  const texts: string[] = [];
  let count = 0;
  for (const value of values as Iterable<unknown>) {
    if (++count > MAX_VALUES) fail("LIMIT_EXCEEDED", `forValues takes at most ${MAX_VALUES} values.`);
    if (typeof value === "number") {
      if (Number.isFinite(value)) doubles.push(value);
    } else if (value !== null && value !== undefined) {
      const decimal = readDecimal(value);
      if (decimal.kind !== "finite") continue;
      const isDouble = decimal.digits.length <= SAFE_DIGITS && Math.abs(magnitudeOf(decimal)) < MAX_MAGNITUDE;
      if (isDouble) doubles.push(Number(textOf(value)));
      else texts.push(textOf(value));
    }
  }
  return sortedValues(new Float64Array(doubles).sort(), texts);
}
