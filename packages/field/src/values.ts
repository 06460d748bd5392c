// A field's values are exact decimals in plain notation, such as "-1234.5", with no spare zeros. It needs so little
// arithmetic that the engine's decimals, with their reader, would be a tenth of its size.

const DECIMAL = /^(?:\+|(-))?(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d{1,3}))?$/i;

/** As in a compiled module, the brand makes this a `NumberFormatError` to `instanceof`, and the page needs no class. */
export function refuse(what: string, expected: string): never {
  throw Object.assign(Error(`The ${what} must be ${expected}.`), {
    code: "INVALID_ARGUMENT",
    name: "NumberFormatError",
    [Symbol.for("digitsmith.error")]: true,
  });
}

/** A number, a bigint or a decimal's text, times ten to the power `shift`. `what` names it if it is refused. */
export function plainOf(input: unknown, shift = 0, what = "value"): string {
  const [, sign = "", integer, fraction, exponent = 0] = DECIMAL.exec(String(input)) ?? refuse(what, "a finite number");
  const point = integer!.length + +exponent + shift;
  const digits = "0".repeat(Math.max(0, 1 - point)) + (integer! + fraction!).padEnd(point, "0");
  const at = Math.max(1, point);
  return sign + `${digits.slice(0, at)}.${digits.slice(at)}`.replace(/^0+(?=\d)|\.?0*$/g, "");
}

/** `a` plus `b` if `sign` is 1, and `a` minus `b` if it is -1. */
export function sum(a: string, b: string, sign: number): string {
  const places = a.length + b.length;
  return plainOf(BigInt(plainOf(a, places)) + BigInt(sign) * BigInt(plainOf(b, places)), -places);
}

/** It is false if either is missing, as a limit may be. */
export const isBelow = (a?: string | null, b?: string | null): boolean => !!a && !!b && sum(a, b, -1)[0] === "-";

/** The value one step up (1) or down (-1), and within the limits. It never moves against the key. */
export function stepped(value: string | null, step: string, direction: number, min?: string, max?: string): string {
  if (direction > 0 ? isBelow(max, value) : isBelow(value, min)) return value!;
  const next = sum(value ?? "0", step, direction);
  return isBelow(next, min) ? min! : isBelow(max, next) ? max! : next;
}
