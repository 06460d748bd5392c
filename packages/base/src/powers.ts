// Powers of ten as doubles.

/** The powers of ten up to this one are exact doubles. */
export const MAX_POWER = 22;
export const SMALLEST = 1e-22;
export const LARGEST = 1e22;
/** A decimal of up to this many digits is the shortest decimal of its nearest double. */
export const SAFE_DIGITS = 15;
export const SAFE_UNITS = 1e15;

const NEAREST_POWERS = /* @__PURE__ */ Float64Array.from({ length: 2 * MAX_POWER + 1 }, (_, index) =>
  Number(`1e${index - MAX_POWER}`),
);

/** The nearest double, for a power within MAX_POWER of zero. */
export const tenTo = (power: number): number => NEAREST_POWERS[power + MAX_POWER]!;

/** With one rounding, since it multiplies or divides by an exact power. */
export const timesTenTo = (x: number, power: number): number => (power < 0 ? x / tenTo(-power) : x * tenTo(power));

/** The double nearest to `units` × 10^`power`, or NaN where one operation on doubles does not give it. */
export const nearestDouble = (units: number, power: number): number =>
  units < SAFE_UNITS && Math.abs(power) <= MAX_POWER ? timesTenTo(units, power) : NaN;

/**
 * The magnitude of a double's shortest decimal, from SMALLEST up to LARGEST. A look-up by the binary exponent has
 * fewer steps, but the end of a loop tells the processor early how long the text will be.
 */
export const magnitudeOfDouble = (x: number): number => {
  if (x < 1) {
    let index = MAX_POWER - 1;
    while (x < NEAREST_POWERS[index]!) index--;
    return index - MAX_POWER;
  }
  let magnitude = 0;
  // These products are exact, and cost Firefox less than the table.
  for (let above = 10; x >= above; above *= 10) magnitude++;
  return magnitude;
};
