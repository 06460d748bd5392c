// The fast path for a double with a factor that is no power of ten: it decides only what no error could change.
import { LARGEST, SMALLEST, magnitudeOfDouble, roundsAway, tenTo } from "@digitsmith/base";
import { type FastInterval, magnitudePlanOf } from "./fast-plan";
import { LOW_LIMIT, digitlessStencil, fillFromIntegers, stencilOutside } from "./fill-stencil";
import type { Stencil } from "./stencil";

/** The value, the factor, a power of ten, two products and a quotient each add a relative 2^-53. This is nine of those. */
const ERROR = 1e-15;

/** Like `writeDouble`, for any size. */
export function writeApproximate(interval: FastInterval, value: number): Stencil | null {
  if (value === 0 || !Number.isFinite(value)) return digitlessStencil(interval, value);
  const product = value * interval.factor;
  const size = Math.abs(product);
  const least = size * (1 - ERROR);
  if (!(least > SMALLEST && least < LARGEST)) return null;
  const first = magnitudeOfDouble(least);
  const magnitude = magnitudePlanOf(interval, first);
  if (magnitude.isLong || size * (1 + ERROR) >= tenTo(first + 1)) return null;

  const { step, mode, isHalfMode } = interval;
  const scaled = (size * magnitude.factor) / step;
  const nearest = Math.floor(scaled + 0.5);
  const distance = Math.abs(scaled - nearest);
  if ((isHalfMode ? 0.5 - distance : distance) <= scaled * ERROR || mode === "unnecessary") return null;
  const units = (isHalfMode ? nearest : Math.floor(scaled) + +roundsAway(mode, product < 0, false, 0)) * step;
  if (!(units * 10 >= magnitude.limit && units < magnitude.limit))
    return stencilOutside(interval, magnitude, value, units);
  const high = Math.floor(units / LOW_LIMIT) | 0;
  const low = (units - high * LOW_LIMIT) | 0;
  return fillFromIntegers(interval, magnitude, value, high, low, magnitude.places);
}
