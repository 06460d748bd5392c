// The fast path: writes a double's text as code units, without allocating.
import { CODES } from "../format/codes";
import type { Frame } from "../plan/frame";
import { digitCount } from "./digit-count";
import { ROUNDED, layOutDouble } from "./double-layout";
import { UNDECIDED, plainFraction, plainInteger } from "./double-rounding";
import { LOW_DIGITS, LOW_LIMIT, type Shortcut } from "./shortcut-plan";

/** In the place of the length of a text: the value is left to the exact path. */
const GAVE_UP = 0;

/** Replaces the codes from `start` on, which index `spellings`, with what they stand for. */
function spellOut(spellings: readonly (readonly number[])[], start: number, end: number): number {
  const spare = CODES.length - end;
  for (let index = start; index < end; index++) CODES[spare + index] = CODES[index]!;
  let at = start;
  for (let index = start; index < end; index++)
    for (const code of spellings[CODES[spare + index]!]!) CODES[at++] = code;
  return at;
}

/**
 * Writes the text of `value` into CODES and returns its length, or GAVE_UP. It is one function, with `| 0` on each
 * integer, because a call or a boxed number here costs a tenth of the whole time.
 */
export function writeShortcut(shortcut: Shortcut, value: number): number {
  let frame: Frame | undefined;
  let integer = 0;
  let fractionHigh = 0;
  let fraction = 0;
  let places = 0;
  let zeros = 0;

  const size = Math.abs(value);
  if (size < shortcut.plainBelow && size > shortcut.above) {
    const x = size * shortcut.plainFactor;
    integer = plainInteger(shortcut, x);
    fraction = plainFraction(shortcut, x, integer);
    if (fraction !== UNDECIDED) {
      const { minFraction, maxFraction } = shortcut.rounding;
      places = maxFraction | 0;
      if (places > minFraction && fraction === 0) places = minFraction | 0;
      for (; places > minFraction && fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
      frame = shortcut.plainFrames[integer > 0 || fraction > 0 ? +(value < 0) : 1 / value < 0 ? 3 : 2];
    }
  }
  if (frame === undefined) {
    frame = layOutDouble(shortcut, value);
    if (frame === undefined) return GAVE_UP;
    integer = ROUNDED[0]!;
    fractionHigh = ROUNDED[1]! | 0;
    fraction = ROUNDED[2]! | 0;
    places = ROUNDED[3]! | 0;
    zeros = ROUNDED[4]! | 0;
  }

  const { prefixCodes, suffixCodes } = frame;
  const out = CODES;
  const zero = shortcut.zero | 0;
  const high = integer < LOW_LIMIT ? 0 : (integer / LOW_LIMIT) | 0;
  let low = (high ? integer - high * LOW_LIMIT : integer) | 0;
  const hasDecimal = places + zeros > 0 || shortcut.alwaysHasDecimal === true;
  let count = high ? LOW_DIGITS + digitCount(high) : digitCount(low);
  if (count < shortcut.minInteger || (count === 0 && !hasDecimal)) count = shortcut.minInteger | 0 || 1;
  const first = prefixCodes.length;
  const point = (first + shortcut.widths[count]!) | 0;
  let end = (hasDecimal ? point + 1 + places + zeros : point) | 0;

  for (let index = 0; index < first; index++) out[index] = prefixCodes[index]!;
  let untilGroup = point - first > count ? shortcut.primary | 0 : -1;
  for (let digit = 0, at = point; digit < count; digit++) {
    if (untilGroup-- === 0) {
      out[--at] = shortcut.group;
      untilGroup = (shortcut.secondary - 1) | 0;
    }
    if (digit === LOW_DIGITS) low = high;
    const rest = ((low >>> 0) / 10) | 0;
    out[--at] = (zero + low - Math.imul(rest, 10)) | 0;
    low = rest;
  }
  if (hasDecimal) out[point] = shortcut.decimal;
  for (let digit = 0; digit < places; digit++) {
    if (digit === LOW_DIGITS) fraction = fractionHigh;
    const rest = ((fraction >>> 0) / 10) | 0;
    out[(point + places - digit) | 0] = (zero + fraction - Math.imul(rest, 10)) | 0;
    fraction = rest;
  }
  for (; zeros > 0; zeros--) out[end - zeros] = zero;
  if (shortcut.spellings !== undefined) end = spellOut(shortcut.spellings, first, end);
  for (let index = 0; index < suffixCodes.length; index++) out[end++] = suffixCodes[index]!;
  return end;
}
