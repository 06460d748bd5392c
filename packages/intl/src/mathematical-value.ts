// ECMA-402's ToIntlMathematicalValue.

/** A string is a finite decimal that is not zero. */
export type MathematicalValue = number | bigint | string;

/** More than any format shows: 311 integer digits and 100 fraction digits. */
const KEPT_DIGITS = 500;

const isPrimitive = (value: unknown): boolean => typeof value === "string" || Object(value) !== value;

/** ECMA-262's ToPrimitive, for a number. No operator gives it alone: `+value` would round a string or refuse a bigint. */
function toPrimitive(value: unknown): unknown {
  if (isPrimitive(value)) return value;
  const object = value as Record<PropertyKey, (() => unknown) | null | undefined>;
  const exotic = object[Symbol.toPrimitive];
  if (exotic !== undefined && exotic !== null) {
    const result: unknown = Reflect.apply(exotic, value, ["number"]);
    if (isPrimitive(result)) return result;
  } else {
    for (const name of ["valueOf", "toString"]) {
      const method = object[name];
      const result: unknown = typeof method === "function" ? Reflect.apply(method, value, []) : value;
      if (isPrimitive(result)) return result;
    }
  }
  throw new TypeError("The value is an object that cannot be converted to a number.");
}

/** A last digit 1 stands for all that is cut, so every rounding comes out the same. */
function shortened(decimal: string): string {
  const [, sign, whole = "", fraction = "", exponent = 0] = /^([+-]?)(\d*)\.?(\d*)(?:e(.*))?$/i.exec(decimal)!;
  const digits = (whole + fraction).replace(/^0+/, "");
  const kept = digits.slice(0, KEPT_DIGITS) + (/[1-9]/.test(digits.slice(KEPT_DIGITS)) ? "1" : "");
  return `${sign}${kept}e${+exponent - fraction.length + digits.length - kept.length}`;
}

function valueOfText(text: string): MathematicalValue {
  // The grammar is that of Number, and so are the bounds past which a value is zero or infinite.
  const nearest = +text;
  if (!nearest || !Number.isFinite(nearest)) return nearest;
  const literal = text.trim();
  if (/^0[box]/i.test(literal)) return BigInt(literal);
  return literal.length > KEPT_DIGITS ? shortened(literal) : literal;
}

export function toMathematicalValue(value: unknown): MathematicalValue {
  if (typeof value === "number") return value;
  const primitive = toPrimitive(value);
  if (typeof primitive === "string") return valueOfText(primitive);
  return typeof primitive === "bigint" ? primitive : +(primitive as number);
}
