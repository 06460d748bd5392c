import { fail, quote } from "@digitsmith/base";

const MAX_FLOAT32_DIGITS = 9;

/**
 * The shortest decimal that is the same 32-bit float, for values from a `Float32Array`, a sensor or a `float` column.
 *
 * @throws `INVALID_NUMBER` for anything but a number, and for one beyond the range of a 32-bit float.
 * @example
 * ```js
 * shortestFloat32(Math.fround(38.7)); // => 38.7
 * ```
 */
export function shortestFloat32(value: number): number {
  if (typeof value !== "number") fail("INVALID_NUMBER", `shortestFloat32 takes a number, not ${quote(value)}.`);
  if (!value || !Number.isFinite(value)) return value;
  const float = Math.fround(value);
  if (!float || !Number.isFinite(float)) fail("INVALID_NUMBER", `${value} is outside the range of a 32-bit float.`);
  for (let count = 1; count < MAX_FLOAT32_DIGITS; count++) {
    const [mantissa, exponent] = float.toExponential(count - 1).split("e");
    const nearest = Number(mantissa!.replace(".", ""));
    // At a power of two the gap above is twice the gap below, so the next decimal may fit where the nearest does not.
    for (const digits of [nearest, nearest + Math.sign(float)]) {
      const candidate = Number(`${digits}e${Number(exponent) - count + 1}`);
      if (Math.fround(candidate) === float) return candidate;
    }
  }
  return Number(float.toPrecision(MAX_FLOAT32_DIGITS));
}
