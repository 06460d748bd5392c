import { fail, quote, requireText } from "../error";
import { type Decimal, ZERO_CODE, decimalOf, magnitudeOf, nonFinite } from "./decimal";

/** A number of big.js, decimal.js or bignumber.js. */
export interface DecimalObject {
  /** The sign. */
  readonly s: number | null;
  /** The exponent. */
  readonly e: number | null;
  /** Writes every digit. */
  toExponential(): string;
}

/** Any other object whose own text is a plain decimal, such as BSON's `Decimal128` and `Long`, or a boxed number. */
export interface DecimalText {
  /** Gives a text such as `-1234.5` or `1.5E+3`. */
  toString(): string;
  /** Its own text must be a number, and not that of the things in it. */
  readonly [Symbol.iterator]?: never;
}

/** A value to format. A double means its shortest round-trip decimal; the other kinds lose no digit. */
export type NumberInput = number | bigint | string | DecimalObject | (object & DecimalText);

/** The limit on a value's significant digits, and on its power of ten in either direction. */
const MAX_DIGITS = 10_000;
const MAX_TEXT_LENGTH = 3 * MAX_DIGITS;
const MAX_BIGINT_BITS = 4 * MAX_DIGITS;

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

type LibraryNumber = Partial<DecimalObject> & { readonly c?: unknown[]; readonly d?: unknown[] };

function textOfObject(input: object): string {
  if (input instanceof Number) return textOf(Number(input));
  const object = input as LibraryNumber;
  if (typeof object.toExponential === "function" && object.s !== undefined) {
    if (((object.c ?? object.d)?.length ?? 0) > MAX_DIGITS) refuseSize(input);
    // toExponential ignores the library's settings, but may drop the sign of zero.
    const text = String(object.toExponential());
    return object.s === -1 && text[0] !== "-" ? `-${text}` : text;
  }
  // The text of [5] is that of the thing in it.
  if (Symbol.iterator in input && !(input instanceof String)) refuseValue(input);
  let text: unknown;
  try {
    text = input.toString();
  } catch {
    refuseValue(input);
  }
  return typeof text === "string" ? textOf(text) : refuseValue(input);
}

/** The text of any kind of value, not yet checked to be a number. */
export function textOf(input: unknown): string {
  if (typeof input === "string") return requireText(input, "number", MAX_TEXT_LENGTH).trim();
  if (typeof input === "number") return Object.is(input, -0) ? "-0" : String(input);
  if (typeof input === "bigint")
    return BigInt.asIntN(MAX_BIGINT_BITS, input) === input ? String(input) : refuseSize(input);
  return typeof input === "object" && input ? textOfObject(input) : refuseValue(input);
}

/** Whether a valid input's text is as somebody wrote it, trailing zeros and all. */
export const hasWrittenDigits = (input: unknown): boolean =>
  input !== undefined && input !== null && !(input as LibraryNumber).toExponential;

function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && (text.charCodeAt(end) - ZERO_CODE) >>> 0 < 10) end++;
  return end;
}

const endOfSign = (text: string, at: number): number => (text[at] === "-" || text[at] === "+" ? at + 1 : at);

/** The exponent that the rest of a text is, such as "e-7": 0 if there is no rest, and NaN if it is anything else. */
export function exponentIn(text: string, at: number): number {
  if (at === text.length) return 0;
  const start = endOfSign(text, at + 1);
  const isExponent = "eE".includes(text[at]!) && start < text.length && endOfDigits(text, start) === text.length;
  return isExponent ? Number(text.slice(at + 1)) : NaN;
}

export function readDecimal(input: unknown): Decimal {
  const text = textOf(input);
  const negative = text[0] === "-";
  const start = endOfSign(text, 0);
  const point = endOfDigits(text, start);
  const end = point < text.length && text[point] === "." ? endOfDigits(text, point + 1) : point;
  const fraction = text.slice(point + 1, end);
  const digits = text.slice(start, point) + fraction;
  const exponent = exponentIn(text, end) - fraction.length;
  if (digits && !Number.isNaN(exponent)) return withinLimits(decimalOf(negative, digits, exponent), input);
  if (text === "NaN") return nonFinite("nan", false);
  return text.slice(start) === "Infinity" ? nonFinite("infinity", negative) : refuseValue(input);
}

/** Where a valid input's written fraction ends: 2 for "0.50" and "5.0e-1", -1 for "1.50e3". Nothing if it has none. */
export function givenPlaces(input: unknown): number | undefined {
  const [, fraction, exponent = 0] = /\.(\d+)(?:e(.+))?/i.exec(textOf(input)) ?? [];
  if (!fraction) return undefined;
  const places = fraction.length - +exponent;
  return places <= 2 * MAX_DIGITS ? places : refuseSize(input);
}
