/**
 * An exact number: `digits` × 10^`exponent`. The digits have no leading or trailing zero, so each value has one form.
 * Zero, infinity and NaN have no digits and the exponent 0.
 */
export interface Decimal {
  readonly kind: "finite" | "infinity" | "nan";
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

export const ZERO_CODE = 48;
export const MINUS_CODE = 45;

export const ZERO: Decimal = { kind: "finite", negative: false, digits: "", exponent: 0 };
export const ONE: Decimal = { kind: "finite", negative: false, digits: "1", exponent: 0 };

export const nonFinite = (kind: "infinity" | "nan", negative: boolean): Decimal => ({
  kind,
  negative,
  digits: "",
  exponent: 0,
});

/** `digits` may have zeros at either end. */
export function decimalOf(negative: boolean, digits: string, exponent: number): Decimal {
  let start = 0;
  let end = digits.length;
  while (start < end && digits.charCodeAt(start) === ZERO_CODE) start++;
  while (start < end && digits.charCodeAt(end - 1) === ZERO_CODE) end--;
  return {
    kind: "finite",
    negative,
    digits: digits.slice(start, end),
    exponent: start < end ? exponent + digits.length - end : 0,
  };
}

/** The power of ten of the first digit: 2 for 345. It is 0 for zero. */
export const magnitudeOf = ({ digits, exponent }: Decimal): number => (digits ? digits.length + exponent - 1 : 0);

export const isZero = (value: Decimal): boolean => !value.digits && value.kind === "finite";

export const isOne = ({ negative, digits, exponent }: Decimal): boolean => !negative && digits === "1" && !exponent;

export const shifted = (value: Decimal, places: number): Decimal =>
  places && value.digits
    ? { kind: "finite", negative: value.negative, digits: value.digits, exponent: value.exponent + places }
    : value;

export const withSign = (value: Decimal, negative: boolean): Decimal => ({ ...value, negative });

/** The digits before the point; none for a value under one. */
export const integerDigits = ({ digits, exponent }: Decimal): string =>
  exponent < 0 ? digits.slice(0, exponent) : digits + "0".repeat(exponent);

export const fractionDigits = ({ digits, exponent }: Decimal): string =>
  exponent < 0 ? digits.slice(exponent).padStart(-exponent, "0") : "";

export function plainText(value: Decimal, minFraction = 0): string {
  const fraction = fractionDigits(value).padEnd(minFraction, "0");
  const finite = (integerDigits(value) || "0") + (fraction && `.${fraction}`);
  return value.kind === "nan" ? "NaN" : (value.negative ? "-" : "") + (value.kind === "finite" ? finite : "Infinity");
}

/** The nearest double. */
export const toDouble = (value: Decimal): number =>
  Number(value.digits ? `${value.negative ? "-" : ""}${value.digits}e${value.exponent}` : plainText(value));

/** Negative, zero or positive, as `a` is nearer to zero than `b`, as near, or further. Neither is NaN. */
export function compareSizes(a: Decimal, b: Decimal): number {
  const order = (value: Decimal): number => (value.digits ? magnitudeOf(value) : isZero(value) ? -1e9 : 1e9);
  return order(a) - order(b) || (a.digits < b.digits ? -1 : +(a.digits > b.digits));
}

export function compare(a: Decimal, b: Decimal): number {
  const sign = (value: Decimal): number => (isZero(value) ? 0 : value.negative ? -1 : 1);
  return sign(a) - sign(b) || sign(a) * compareSizes(a, b);
}
