// The constants that shortest-digits.ts needs for one magnitude.
import { tenTo } from "./double-rounding";

export interface LongRounding {
  /** The scale, its first 24 bits, and what it has beyond them. */
  readonly factor: number;
  readonly upperFactor: number;
  readonly factorRest: number;
  /** The last kept digit, in units of the 17th: 1, 10 or 100. */
  readonly unit: number;
  /** From the last whole digit to the 15th. */
  readonly toFifteenth: number;
  readonly places: number;
}

/** For values of a magnitude before any scale, of which `kept` digits are kept, `places` of them in the fraction. */
export function planLong(magnitude: number, kept: number, places: number): LongRounding | undefined {
  const count = Math.min(kept, 17);
  const power = count - 9 - magnitude;
  // Beyond these powers, the rest of the factor is not exact enough.
  if (count < 15 || power < -12 || power > 22) return undefined;
  const factor = tenTo(power);
  const upperFactor = Math.fround(factor);
  return {
    factor,
    upperFactor,
    factorRest: power < 0 ? (1 - upperFactor * tenTo(-power)) * factor : factor - upperFactor,
    unit: tenTo(17 - count) | 0,
    toFifteenth: tenTo(23 - count),
    places: (places + count - kept) | 0,
  };
}
