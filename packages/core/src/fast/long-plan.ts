// The constants that shortest-digits.ts needs for one magnitude.
import { MAX_POWER, SAFE_DIGITS, tenTo } from "@digitsmith/base";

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

/** No double's shortest decimal has more digits. */
const MOST_DIGITS = 17;
/** The digits before the last eight, which are whole once scaled. */
const HIGH_DIGITS = 9;
/** Below this power, the rest of the factor is not exact enough. */
const LEAST_POWER = -12;

/** For values of a magnitude before any scale, of which `kept` digits are kept, `places` of them in the fraction. */
export function planLong(magnitude: number, kept: number, places: number): LongRounding | undefined {
  const count = Math.min(kept, MOST_DIGITS);
  const power = count - HIGH_DIGITS - magnitude;
  if (count < SAFE_DIGITS || power < LEAST_POWER || power > MAX_POWER) return undefined;
  const factor = tenTo(power);
  const upperFactor = Math.fround(factor);
  return {
    factor,
    upperFactor,
    factorRest: power < 0 ? (1 - upperFactor * tenTo(-power)) * factor : factor - upperFactor,
    unit: tenTo(MOST_DIGITS - count) | 0,
    toFifteenth: tenTo(SAFE_DIGITS - (count - (MOST_DIGITS - HIGH_DIGITS))),
    places: (places + count - kept) | 0,
  };
}
