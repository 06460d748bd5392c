/** An exact fraction. The denominator is positive, or 0 for an infinite value. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** Reads "3", "-0.25", "6.02E+23", "5/9" or "Infinity". */
export function ratioOf(text: string): Ratio {
  if (text.endsWith("Infinity")) return [text[0] === "-" ? -1n : 1n, 0n];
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

/**
 * The fraction as a decimal, to more than `count` fraction digits and more than `count` significant ones, and to its
 * end if it has one. Otherwise a 1 stands for the rest, so that rounding the decimal is like rounding the fraction.
 */
export function decimalText([top, bottom]: Ratio, count: number): [text: string, isExact: boolean] {
  const sign = top < 0 ? "-" : "";
  if (!bottom) return [`${sign}Infinity`, true];
  const size = top < 0 ? -top : top;
  const digitsTo = (places: number): [string, boolean] => {
    const scaled = size * 10n ** BigInt(places);
    const isExact = scaled % bottom === 0n;
    return [`${sign}${scaled / bottom}${isExact ? 0 : 1}e${-places - 1}`, isExact];
  };
  const near = digitsTo(count + 2 + Math.max(0, String(bottom).length - String(size).length));
  // A quotient that ends has at most as many places as its denominator has bits.
  const far = near[1] ? near : digitsTo(bottom.toString(2).length);
  return far[1] ? far : near;
}
