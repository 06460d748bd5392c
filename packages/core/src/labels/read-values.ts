import { type Decimal, compare, fail, readDecimal, refuse } from "@digitsmith/base";

/** An endless iterable is an error, and not a hang. */
const MAX_VALUES = 5e6;

/** The finite values, ascending, each once. */
export function sortedDistinct(values: Decimal[]): Decimal[] {
  const sorted = values.filter(({ kind }) => kind === "finite").sort(compare);
  return sorted.filter((value, index) => !index || compare(sorted[index - 1]!, value));
}

/** Goes through the values once. Those that have no digits to tell apart are left out: NaN, infinities, null. */
export function readValues(values: unknown): Decimal[] {
  const isIterable = typeof values === "object" && values !== null && Symbol.iterator in values;
  if (!isIterable) refuse("values", "an array or another iterable", values);
  const doubles: number[] = [];
  const decimals: Decimal[] = [];
  let count = 0;
  for (const value of values as Iterable<unknown>) {
    if (++count > MAX_VALUES) fail("LIMIT_EXCEEDED", `forValues takes at most ${MAX_VALUES} values.`);
    if (typeof value === "number") doubles.push(value);
    else if (value !== null && value !== undefined) decimals.push(readDecimal(value));
  }
  // Doubles sort far faster as they are, and leave the second sort one run to merge.
  new Float64Array(doubles).sort().forEach((double, index, sorted) => {
    if (!index || double !== sorted[index - 1]) decimals.push(readDecimal(double));
  });
  return sortedDistinct(decimals);
}
