// A double's rounded digits are held in two small integers: the last eight, and up to nine before them.
import { CODE_TABLE, DIGITS_AT, writeEight } from "./code-table";
import type { Decade, Shortcut } from "./shortcut-plan";
import { type Stencil, stencilFor } from "./stencil";

export const LOW_LIMIT = 1e8;

/** Writes the mantissa (`high` × LOW_LIMIT + `low`) / 10^`places`, less the zeros at its end that are not shown. */
export const writeLimbs = (
  shortcut: Shortcut,
  decade: Decade,
  value: number,
  sign: number,
  high: number,
  low: number,
  places: number,
): Stencil => {
  for (; places > decade.fewestPlaces && low % 10 === 0; places--) {
    low = (((low / 10) | 0) + (high % 10) * (LOW_LIMIT / 10)) | 0;
    high = (high / 10) | 0;
  }
  const { zeros } = shortcut;
  const count = (decade.integerDigits + places) | 0;
  writeEight(0, low, zeros);
  if (count > 8) {
    const first = ((high >>> 0) / LOW_LIMIT) | 0;
    writeEight(4, (high - Math.imul(first, LOW_LIMIT)) | 0, zeros);
    CODE_TABLE[DIGITS_AT + 16] = zeros + first;
  }
  return stencilFor(shortcut, decade, value, sign, count);
};
