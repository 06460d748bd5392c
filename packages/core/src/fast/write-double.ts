// The fast path for a double: rounds it with doubles, without allocating.
// Throughout the fast path, the functions that every value passes are constants, since V8 checks at each call that a
// declared one is unchanged. Flags are compared with `true`, which is quicker than a test for any truthy value.
import { LARGEST, SMALLEST, magnitudeOfDouble } from "@digitsmith/base";
import { ERROR, roundByComparing } from "./double-rounding";
import { type FastInterval, magnitudePlanOf } from "./fast-plan";
import { LOW_LIMIT, digitlessStencil, fillFromIntegers, stencilOutside } from "./fill-stencil";
import type { Stencil } from "./stencil";
import { writeLong } from "./shortest-digits";
import { writeText } from "./write-text";

/** The stencil of a value's text, with its digits. Each integer has `| 0`, so that no engine allocates a number for it. */
export const writeDouble = (interval: FastInterval, value: number): Stencil | null => {
  const x = Math.abs(value);
  if (!(x >= SMALLEST && x < LARGEST))
    return x > 0 && x < Infinity ? writeText(interval, value) : digitlessStencil(interval, value);
  const magnitude = magnitudePlanOf(interval, magnitudeOfDouble(x));

  // The rounded mantissa is `units` / 10^`places`.
  let units = x;
  let places = 0;
  if (magnitude.keepsWhole !== true || Math.floor(x) !== x) {
    if (magnitude.isLong === true) return writeLong(interval, magnitude, value);
    places = magnitude.places | 0;
    const { step } = interval;
    const product = x * magnitude.factor;
    const scaled = step === 1 ? product : product / step;
    const nearest = Math.floor(scaled + 0.5);
    const isClear = interval.isHalfMode === true && Math.abs(scaled - nearest) < 0.5 - scaled * ERROR;
    // The `+` tells V8 that both results are doubles, so that the first is not boxed.
    units = isClear
      ? step === 1
        ? nearest
        : nearest * step
      : +roundByComparing(interval, x, magnitude.power, value < 0, scaled);
    if (!(units * 10 >= magnitude.limit && units < magnitude.limit))
      return stencilOutside(interval, magnitude, value, units);
  }
  // Half a unit keeps the product clear of a whole number. The difference is right in its last 32 bits.
  const high = units < LOW_LIMIT ? 0 : ((units + 0.5) * (1 / LOW_LIMIT)) | 0;
  return fillFromIntegers(interval, magnitude, value, high, ((units | 0) - Math.imul(high, LOW_LIMIT)) | 0, places);
};
