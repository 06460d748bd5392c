/** An exact fraction. The denominator is positive, or 0 for an infinite value. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** Reads "3", "0.25", "6.02E+23" or "5/9". */
export function ratioOf(text: string): Ratio {
  const [top, bottom] = text.split("/");
  if (bottom) return times(ratioOf(top!), inverse(ratioOf(bottom)));
  const [, whole, fraction = "", exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:E(.+))?$/i.exec(text.trim())!;
  return times([BigInt(whole + fraction), 1n], power([10n, 1n], +exponent - fraction.length));
}

export const times = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d];

export const plus = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d + c * b, b * d];

export const minus = (left: Ratio, [c, d]: Ratio): Ratio => plus(left, [-c, d]);

export const inverse = ([a, b]: Ratio): Ratio => (a < 0 ? [-b, -a] : [b, a]);

export const absolute = ([a, b]: Ratio): Ratio => [a < 0 ? -a : a, b];

export const isBelow = ([a, b]: Ratio, [c, d]: Ratio): boolean => a * d < c * b;

export const power = ([a, b]: Ratio, exponent: number): Ratio =>
  exponent < 0 ? inverse(power([a, b], -exponent)) : [a ** BigInt(exponent), b ** BigInt(exponent)];

export function reduced([a, b]: Ratio): Ratio {
  let [divisor, rest] = absolute([a, b]);
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return [a / divisor, b / divisor];
}
