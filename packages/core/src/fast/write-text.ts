// The fast path for the text of a decimal: it rounds the digits where they lie, so there is no error to bound.
import { MINUS_CODE, ZERO_CODE, exponentIn, roundsAway, textOf } from "@digitsmith/base";
import { type FastInterval, magnitudePlanOf } from "./fast-plan";
import { DIGITS, MAX_DIGITS, constantStencil, digitlessStencil, fillFromDigits } from "./fill-stencil";
import type { Stencil } from "./stencil";

/** The code of "." less that of "0". */
const POINT = -2;
/** Within this, a double can hold the size, so ECMA-402 takes no text for zero or infinity. */
const MAX_MAGNITUDE = 307;

/** Like `writeDouble`. Text that is no number is left to the exact path. */
export const writeText = (interval: FastInterval, value: unknown): Stencil | null => {
  if (interval.takesText !== true || value === null || value === undefined) return null;
  if (typeof value === "number" && interval.plan.fast.readsBinary) return null;
  const text = typeof value === "string" ? value : textOf(value);
  const { length } = text;
  if (length > MAX_DIGITS) return null;
  const sign = length && text.charCodeAt(0) === MINUS_CODE ? 1 : 0;
  let point = -1;
  // The count of digits from the first that is not zero.
  let read = 0;
  let at = sign;
  for (; at < length; at++) {
    const digit = text.charCodeAt(at) - ZERO_CODE;
    if (digit >>> 0 <= 9) {
      if (read | digit) DIGITS[read++] = digit;
    } else if (digit === POINT && point < 0) point = at;
    else break;
  }
  const first = (at < length ? exponentIn(text, at) : 0) + read - (point < 0 ? 1 : at - point);
  if (!(Math.abs(first) <= MAX_MAGNITUDE) || at === sign + (point < 0 ? 0 : 1))
    return text.trim().length < length ? writeText(interval, text.trim()) : null;
  if (!read) return digitlessStencil(interval, sign ? -0 : 0);
  let significant = read;
  while (!DIGITS[significant - 1]) significant--;

  const magnitude = magnitudePlanOf(interval, first | 0);
  const { integerDigits } = magnitude;
  let places = Math.min(magnitude.places, Math.max(significant - integerDigits, 0));
  let count = integerDigits + places;
  if (magnitude.isRegular !== true || count > MAX_DIGITS) return null;
  for (; read < count; read++) DIGITS[read] = 0;
  if (significant > count) {
    const { mode } = interval;
    const pastHalf = count < 0 ? -1 : DIGITS[count]! - 5 || significant - count - 1;
    if (mode === "unnecessary") return null;
    const isClear = interval.isHalfMode === true && pastHalf !== 0;
    const isOdd = count > 0 && DIGITS[count - 1]! % 2 > 0;
    const isRaised = isClear ? pastHalf > 0 : roundsAway(mode, sign > 0, isOdd, pastHalf);
    at = count - 1;
    while (isRaised && at >= 0 && DIGITS[at] === 9) DIGITS[at--] = 0;
    if (at < 0) return constantStencil(interval, magnitude, text, sign, isRaised);
    if (isRaised) DIGITS[at]!++;
  }
  for (; places > magnitude.fewestPlaces && !DIGITS[count - 1]; count--) places--;
  return fillFromDigits(interval, magnitude, text, sign, count);
};
