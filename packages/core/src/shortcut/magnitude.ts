const single = new Float32Array(1);
const bits = new Uint32Array(single.buffer);

// By a float's biased exponent, the first power of ten from that power of two on. 0.30103 is log10(2).
const POWERS = new Int8Array(512).map((_, exponent) => Math.ceil((exponent - 127) * 0.30103));
const BOUNDS = Float64Array.from(POWERS, (power) => Number(`1e${power}`));

/** The power of ten of the first digit of x's shortest decimal, for x from 1e-22 to 1e22. */
export const magnitudeOfDouble = (x: number): number => {
  single[0] = x;
  const exponent = bits[0]! >>> 23;
  // A boolean goes into an integer operation as it is, where `+` would make a double of it.
  return POWERS[exponent]! - (((x < BOUNDS[exponent]!) as unknown as number) & 1);
};
