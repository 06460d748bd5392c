import { tenTo } from "./double-rounding";

const POWERS = Int32Array.from({ length: 10 }, (_, power) => tenTo(power));

/** 0 for zero. 1233 / 4096 is log10(2), closely enough that the estimate is the count or one short. */
export function digitCount(value: number): number {
  const estimate = ((32 - Math.clz32(value)) * 1233) >> 12;
  return estimate + ((POWERS[estimate]! - 1 - value) >>> 31);
}
