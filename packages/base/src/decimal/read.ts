import { fail, quote, requireText } from "../error";
import { type Decimal, decimalOf, magnitudeOf, nonFinite } from "./decimal";

/** A number of big.js, decimal.js or bignumber.js. */
export interface DecimalObject {
  /** The sign. */
  readonly s: number | null;
  /** The exponent. */
  readonly e: number | null;
  /** Writes every digit. */
  toExponential(): string;
}

/** A value to format. A double means its shortest round-trip decimal; the other kinds lose no digit. */
export type NumberInput = number | bigint | string | DecimalObject;

/** The limit on a value's significant digits, and on its power of ten in either direction. */
const MAX_DIGITS = 10_000;
const MAX_TEXT_LENGTH = 3 * MAX_DIGITS;
const MAX_BIGINT_BITS = 4 * MAX_DIGITS;

const MANTISSA = /[+-]?(?:\d+\.?\d*|\.\d+)/y;
export const EXPONENT = /^e([+-]?\d+)$/i;

function refuseSize(input: unknown): never {
  fail("LIMIT_EXCEEDED", `${quote(input)} is past the limit of ${MAX_DIGITS} digits and 1e±${MAX_DIGITS}.`);
}

export function withinLimits(value: Decimal, input: unknown): Decimal {
  return value.digits.length <= MAX_DIGITS && Math.abs(magnitudeOf(value)) <= MAX_DIGITS ? value : refuseSize(input);
}

function refuseValue(input: unknown): never {
  fail(
    "INVALID_NUMBER",
    `${quote(input)} is not a number. Give a number, a bigint, a Big or a string such as "-1234.5".`,
  );
}

/** The text of any kind of value, not yet checked to be a number. */
export function textOf(input: unknown): string {
  if (typeof input === "string") return requireText(input, "number", MAX_TEXT_LENGTH).trim();
  if (typeof input === "number") return Object.is(input, -0) ? "-0" : String(input);
  if (typeof input === "bigint")
    return BigInt.asIntN(MAX_BIGINT_BITS, input) === input ? String(input) : refuseSize(input);
  const object = Object(input) as Partial<DecimalObject> & { c?: unknown[]; d?: unknown[] };
  if (typeof object.toExponential !== "function" || object.s === undefined) refuseValue(input);
  if (((object.c ?? object.d)?.length ?? 0) > MAX_DIGITS) refuseSize(input);
  // toExponential ignores the library's settings, but may drop the sign of zero.
  const text = String(object.toExponential());
  return object.s === -1 && text[0] !== "-" ? `-${text}` : text;
}

export function readDecimal(input: unknown): Decimal {
  const text = textOf(input);
  const negative = text[0] === "-";
  // Testing allocates nothing, where a match with groups would take a fifth of the exact path's time.
  MANTISSA.lastIndex = 0;
  const end = MANTISSA.test(text) ? MANTISSA.lastIndex : -1;
  if (end === text.length || (end > 0 && EXPONENT.test(text.slice(end)))) {
    const start = negative || text[0] === "+" ? 1 : 0;
    const point = text.indexOf(".");
    const fraction = point < 0 ? "" : text.slice(point + 1, end);
    const exponent = (end < text.length ? +text.slice(end + 1) : 0) - fraction.length;
    return withinLimits(decimalOf(negative, text.slice(start, point < 0 ? end : point) + fraction, exponent), input);
  }
  if (text === "NaN") return nonFinite("nan", false);
  return /^[+-]?Infinity$/.test(text) ? nonFinite("infinity", negative) : refuseValue(input);
}

/** Where a valid input's written fraction ends: 2 for "0.50" and "5.0e-1", -1 for "1.50e3". Nothing if it has none. */
export function givenPlaces(input: unknown): number | undefined {
  const [, fraction, exponent = 0] = /\.(\d+)(?:e(.+))?/i.exec(textOf(input)) ?? [];
  if (!fraction) return undefined;
  const places = fraction.length - +exponent;
  return places <= 2 * MAX_DIGITS ? places : refuseSize(input);
}
