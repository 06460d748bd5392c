// A double's rounded digits are held in two small integers: the last eight, and up to nine before them.
import { CODE_TABLE, DIGITS_AT, type Stencil, writeEight } from "./code-table";
import type { FastInterval, MagnitudePlan } from "./fast-plan";
import { stencilFor } from "./stencil";

const LOW_DIGITS = 8;
export const LOW_LIMIT = 1e8;

/** Writes the mantissa (`high` × LOW_LIMIT + `low`) / 10^`places`, less the zeros at its end that are not shown. */
export const writeLimbs = (
  interval: FastInterval,
  magnitude: MagnitudePlan,
  value: number,
  sign: number,
  high: number,
  low: number,
  places: number,
): Stencil => {
  for (; places > magnitude.fewestPlaces && low % 10 === 0; places--) {
    low = (((low / 10) | 0) + (high % 10) * (LOW_LIMIT / 10)) | 0;
    high = (high / 10) | 0;
  }
  const { zeros } = interval;
  const count = (magnitude.integerDigits + places) | 0;
  writeEight(0, low, zeros);
  if (count > LOW_DIGITS) {
    const first = ((high >>> 0) / LOW_LIMIT) | 0;
    writeEight(LOW_DIGITS / 2, (high - Math.imul(first, LOW_LIMIT)) | 0, zeros);
    CODE_TABLE[DIGITS_AT + 2 * LOW_DIGITS] = zeros + first;
  }
  return stencilFor(interval, magnitude, value, sign, count);
};
