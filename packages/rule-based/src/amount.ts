import { NumberFormatter, type NumberInput } from "@digitsmith/core";

/** An exact number, in the pieces that rules take it apart into. */
export interface Amount {
  readonly kind: "finite" | "infinity" | "nan";
  readonly negative: boolean;
  readonly whole: bigint;
  /** The digits after the point, with no zero at the end. */
  readonly fraction: string;
}

export const wholeAmount = (whole: bigint): Amount => ({ kind: "finite", negative: false, whole, fraction: "" });

function withoutEndZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

export const fractionAmount = (digits: string): Amount => ({ ...wholeAmount(0n), fraction: withoutEndZeros(digits) });

/** Reads what {@link plainText} writes. Zero has no sign in words. */
export function amountOfText(text: string): Amount {
  const negative = text[0] === "-" && text !== "-0";
  if (/[a-z]$/i.test(text)) return { ...wholeAmount(0n), kind: text === "NaN" ? "nan" : "infinity", negative };
  const [whole = "", fraction = ""] = text.replace("-", "").split(".");
  return { kind: "finite", negative, whole: BigInt(whole), fraction };
}

export function plainText({ kind, negative, whole, fraction }: Amount): string {
  const size = kind === "finite" ? `${whole}${fraction && "."}${fraction}` : kind === "nan" ? "NaN" : "Infinity";
  return negative ? `-${size}` : size;
}

/** Core reads and checks the value, so that both packages take the same inputs. */
export function readAmount(value: NumberInput, precision = "precision-unlimited"): Amount {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return wholeAmount(BigInt(value as number));
  const plain = NumberFormatter.forSkeleton(`${precision} group-off`).locale("en").format(value);
  return amountOfText(plain.replace("∞", "Infinity"));
}

const scaleOf = ({ fraction }: Amount): bigint => 10n ** BigInt(fraction.length);

const unitsOf = (amount: Amount): bigint => amount.whole * scaleOf(amount) + BigInt(amount.fraction);

/** The size times a factor, to the nearest whole number; a half goes up. */
export const roundedProduct = (amount: Amount, factor: bigint): bigint =>
  (2n * unitsOf(amount) * factor + scaleOf(amount)) / (2n * scaleOf(amount));

const QUOTIENT_PLACES = 30;

/** The size times `top` over `bottom`, cut after more places than a pattern in a rule shows. */
export function scaledAmount(amount: Amount, top: bigint, bottom: bigint): Amount {
  const places = amount.fraction.length + QUOTIENT_PLACES;
  const digits = String((unitsOf(amount) * top * 10n ** BigInt(QUOTIENT_PLACES)) / bottom).padStart(places + 1, "0");
  return { ...fractionAmount(digits.slice(-places)), whole: BigInt(digits.slice(0, -places)) };
}
