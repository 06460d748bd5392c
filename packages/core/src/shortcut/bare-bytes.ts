// What CSV, SVG and PDF writers ask for most: a bare ASCII number, written straight into their buffer.
import { ZERO_CODE } from "../decimal/decimal";
import { digitCount } from "./digit-count";
import { UNDECIDED, plainFraction, plainInteger } from "./double-rounding";
import type { Shortcut } from "./shortcut-plan";

const MINUS_CODE = 45;
/** Positions are 32-bit integers here. */
const MAX_OFFSET = 1e9;

/** The three digits of each number below 1000, four bits each. */
const TRIPLES = Uint16Array.from({ length: 1000 }, (_, value) => parseInt(`${value}`, 16));

/** Returns the end of the text, or 0 if it has written nothing. */
export function writeBareBytes(shortcut: Shortcut, value: number, target: Uint8Array, offset: number): number {
  const size = Math.abs(value);
  if (!(size < shortcut.bareBelow && size > 0 && offset < MAX_OFFSET)) return 0;
  let integer = plainInteger(shortcut, size) | 0;
  let fraction = plainFraction(shortcut, size, integer);
  const { minFraction, maxFraction } = shortcut.rounding;
  let places = maxFraction | 0;
  for (; places > minFraction && fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
  const first = (offset + (((value < 0) as unknown as number) & 1)) | 0;
  const point = (first + digitCount(integer | 1)) | 0;
  const end = places ? (point + 1 + places) | 0 : point;
  if (fraction === UNDECIDED || end > target.length) return 0;

  // Where there is no sign, or the first group is short, later digits overwrite earlier ones. That spares branches.
  target[offset] = MINUS_CODE;
  for (let at = point; ; at -= 3) {
    const rest = ((integer >>> 0) / 1000) | 0;
    const digits = TRIPLES[integer - Math.imul(rest, 1000)]!;
    target[rest ? at - 3 : first] = ZERO_CODE + (digits >> 8);
    target[at - 2 + ((integer - 10) >>> 31)] = ZERO_CODE + ((digits >> 4) & 15);
    target[at - 1] = ZERO_CODE + (digits & 15);
    if (!rest) break;
    integer = rest;
  }
  if (places) target[point] = shortcut.decimal;
  for (let at = end - 1; at > point; at--) {
    const rest = ((fraction >>> 0) / 10) | 0;
    target[at] = ZERO_CODE + fraction - Math.imul(rest, 10);
    fraction = rest;
  }
  return end;
}
