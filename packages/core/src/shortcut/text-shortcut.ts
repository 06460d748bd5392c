// The fast path for the text of a decimal: it rounds the digits where they lie, so there is no error to bound.
import { EXPONENT, ZERO_CODE, roundsAway, textOf } from "@digitsmith/base";
import { CODE_TABLE, DIGITS_AT, MAX_DIGITS } from "./code-table";
import { MAGNITUDE_OFFSET, type Shortcut, decadeOf } from "./shortcut-plan";
import { NO_STENCIL, type Stencil, stencilFor } from "./stencil";

/** The code of "." less that of "0". */
const POINT = -2;

const DIGITS = new Uint8Array(MAX_DIGITS);

/** Like `writeDouble`. Text that is no number, zero, and a carry into the next magnitude are left to the exact path. */
export function writeText(shortcut: Shortcut, value: unknown): Stencil {
  if (!shortcut.takesText || value === null || value === undefined) return NO_STENCIL;
  // Java has its own digits for a double.
  if (shortcut.isJava && typeof value === "number") return NO_STENCIL;
  const text = textOf(value);
  if (text.length > MAX_DIGITS) return NO_STENCIL;
  const sign = text[0] === "-" ? 1 : 0;
  let point = -1;
  // The count of digits from the first that is not zero, and of those up to the last such.
  let read = 0;
  let significant = 0;
  let at = sign;
  for (; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO_CODE;
    if (digit === POINT && point < 0) point = at;
    else if (digit >>> 0 > 9) break;
    else if (digit || read) {
      DIGITS[read++] = digit;
      if (digit) significant = read;
    }
  }
  const exponent = at === text.length ? 0 : Number(EXPONENT.exec(text.slice(at))?.[1]);
  const magnitude = exponent + read - (point < 0 ? 1 : at - point);
  if (!read || !(magnitude > -MAGNITUDE_OFFSET && magnitude < MAX_DIGITS)) return NO_STENCIL;

  const decade = decadeOf(shortcut, magnitude | 0);
  const { integerDigits } = decade;
  let places = Math.min(decade.places, Math.max(significant - integerDigits, 0));
  let count = integerDigits + places;
  if (count < 1 || count > MAX_DIGITS) return NO_STENCIL;
  for (; read < count; read++) DIGITS[read] = 0;
  if (significant > count) {
    const { mode } = shortcut;
    if (mode === "unnecessary") return NO_STENCIL;
    if (roundsAway(mode, sign > 0, DIGITS[count - 1]! % 2 > 0, DIGITS[count]! - 5 || significant - count - 1)) {
      for (at = count - 1; DIGITS[at] === 9; DIGITS[at--] = 0) if (!at) return NO_STENCIL;
      DIGITS[at]!++;
    }
  }
  for (; places > decade.fewestPlaces && !DIGITS[count - 1]; count--) places--;

  for (at = 0; at < count; at++) CODE_TABLE[DIGITS_AT + at] = shortcut.zero + DIGITS[count - 1 - at]!;
  return stencilFor(shortcut, decade, text, sign, count);
}
