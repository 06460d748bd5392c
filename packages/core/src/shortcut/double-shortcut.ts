// The fast path for a double: rounds it with doubles, and puts its digits into CODE_TABLE, without allocating.
// The functions that every value passes are constants: the engine checks at each call that a declared one is unchanged.
import { ERROR, magnitudeOfDouble, roundByComparing } from "./double-rounding";
import { LOW_LIMIT, writeLimbs } from "./limbs";
import { MAGNITUDE_OFFSET, type Shortcut, decadeOf } from "./shortcut-plan";
import { writeLong } from "./shortest-digits";
import { NO_STENCIL, type Stencil, constantStencil } from "./stencil";
import { writeText } from "./text-shortcut";

/**
 * The stencil of the value's text, whose digits hold until the next call. Each integer has `| 0`, because a boxed
 * number here costs a tenth of the whole time.
 */
export const writeDouble = (shortcut: Shortcut, value: number): Stencil => {
  const x = Math.abs(value);
  if (!(x > shortcut.above && x < shortcut.below)) return writeText(shortcut, value);
  if (x < 1e-22) return x > 0 ? NO_STENCIL : constantStencil(shortcut, decadeOf(shortcut, -MAGNITUDE_OFFSET), value, 0);
  const decade = decadeOf(shortcut, magnitudeOfDouble(x));
  const sign = ((value < 0) as unknown as number) & 1;

  // The rounded mantissa is `units` / 10^`places`.
  let units = x;
  let places = 0;
  if (decade.keepsWhole !== true || Math.floor(x) !== x) {
    if (decade.isLong === true) return writeLong(shortcut, decade, value, sign);
    places = decade.places | 0;
    const { step } = shortcut;
    const product = x * decade.factor;
    const scaled = step === 1 ? product : product / step;
    const nearest = Math.floor(scaled + 0.5);
    const isClear = shortcut.isHalfMode === true && Math.abs(scaled - nearest) < 0.5 - scaled * ERROR;
    // The `+` tells the engine that both results are doubles, so that the first is not boxed.
    units = isClear
      ? step === 1
        ? nearest
        : nearest * step
      : +roundByComparing(shortcut, x, decade.power, sign > 0, scaled);
    if (!(units >= decade.least && units < decade.limit)) return constantStencil(shortcut, decade, value, units);
  }
  // Half a unit keeps the product clear of a whole number. The difference is right in its last 32 bits.
  const high = ((units + 0.5) * 1e-8) | 0;
  return writeLimbs(shortcut, decade, value, sign, high, ((units | 0) - Math.imul(high, LOW_LIMIT)) | 0, places);
};
