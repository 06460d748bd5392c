import { fail } from "./fail";

/** The digits have no zero at either end, and the first is worth 10^`magnitude`. NaN and the infinities have none at all. */
export type Decimal = readonly [negative: boolean, digits: string | undefined, magnitude: number];

/** A number, or one of big.js and its kin, whose sign is `s`. */
interface Numeric {
  readonly s?: number;
  toExponential?(): string;
  trim?(): string;
  [Symbol.iterator]?: unknown;
}

/** Anything that is no value gives a text that is no number. */
function textOf(input: Numeric): string {
  try {
    // toExponential keeps every digit, but drops the sign of zero.
    const sign = input.toExponential && (input.s ?? 1 / (input as number));
    if (sign) return input.toExponential!().replace(/^-?/, sign < 0 ? "-" : "");
    // The text of [5] is that of the thing in it.
    return input[Symbol.iterator] && !input.trim ? "" : input.toString().slice(0);
  } catch {
    return "";
  }
}

/** NaN has the magnitude 0, and the infinities 1. */
export function read(input: unknown): Decimal {
  const text = textOf(input as Numeric);
  const [match, sign, integer = "", fraction = "", exponent = 0, infinity] =
    /^([+-]?)(?:(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?|(Infinity))$|^NaN$/.exec(text.trim()) ?? [];
  const found = /[1-9](.*[1-9])?/.exec(integer + fraction);
  const digits = found?.[0] ?? "";
  const magnitude = found ? integer.length - found.index - 1 + +exponent : +!!infinity;
  if (text.length > 3e4 || digits.length > 1e4 || Math.abs(magnitude) > 1e4)
    fail("LIMIT_EXCEEDED", "Too long a number.");
  if (!match) fail("INVALID_NUMBER", "Not a number.");
  return [sign === "-", integer || fraction ? digits : undefined, magnitude];
}
