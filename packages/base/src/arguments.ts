// Checks of what callers pass to setters and factories.
import { type Decimal, magnitudeOf } from "./decimal/decimal";
import { readDecimal } from "./decimal/read";
import { fail, quote } from "./error";
import { isRecord } from "./records";
import { requireOneOf } from "./suggestion";

/** The limit on any count of digits in a setting, as in ICU. */
export const MAX_COUNT = 999;
/** Stands for no limit on a count. It is a small integer, which keeps arithmetic on counts fast. */
export const UNLIMITED = 1e8;
const MAX_FACTOR_DIGITS = 100;

export function refuse(what: string, expected: string, input: unknown): never {
  fail("INVALID_ARGUMENT", `The ${what} must be ${expected}, not ${quote(input)}.`);
}

export function requireCount(input: unknown, what: string, least = 0): number {
  if (!Number.isInteger(input) || (input as number) < least) refuse(what, `a whole number from ${least}`, input);
  if ((input as number) > MAX_COUNT)
    fail("LIMIT_EXCEEDED", `The ${what} can be at most ${MAX_COUNT}, not ${input as number}.`);
  return (input as number) | 0;
}

export function requireBoolean(input: unknown, what: string): boolean {
  return typeof input === "boolean" ? input : refuse(what, "true or false", input);
}

export function requireFinite(input: unknown, what: string): Decimal {
  let value: Decimal | undefined;
  try {
    value = readDecimal(input);
  } catch (error) {
    if ((error as { code?: string }).code !== "INVALID_NUMBER") throw error;
  }
  return value?.kind === "finite" ? value : refuse(what, "a finite number", input);
}

/** A number that every value is multiplied or divided by, so its size is limited further. */
export function requireFactor(input: unknown, what: string): Decimal {
  const value = requireFinite(input, what);
  if (value.digits.length > MAX_FACTOR_DIGITS || Math.abs(magnitudeOf(value)) > MAX_COUNT) {
    fail(
      "LIMIT_EXCEEDED",
      `The ${what} ${quote(input)} is past the limit of ${MAX_FACTOR_DIGITS} digits and 1e±${MAX_COUNT}.`,
    );
  }
  return value;
}

export function requirePositive(input: unknown, what: string): Decimal {
  const value = requireFactor(input, what);
  return value.digits && !value.negative ? value : refuse(what, "above zero", input);
}

export type Checks<T> = { readonly [K in keyof T]-?: (input: unknown, what: string) => T[K] };

/** Copies an options object through a check for each field. An unknown field is refused; an undefined one is skipped. */
export function requireFields<T>(input: unknown, what: string, checks: Checks<T>): Partial<T> {
  if (!isRecord(input)) refuse(what, "an object", input);
  const fields: Partial<T> = {};
  for (const [key, value] of Object.entries(input)) {
    const name = requireOneOf(key, `field of the ${what}`, Object.keys(checks)) as keyof T & string;
    if (value !== undefined) fields[name] = checks[name](value, name);
  }
  return fields;
}
