// The digits of a whole number in a base from 2 to 36.

/** So many digits of any base fit a double exactly. */
const SAFE_LENGTH = 10;

/** What programmers write before a number in these bases. */
const PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 16: "0x" };

export interface RadixSyntax {
  readonly base: number;
  /** What may come before the digits. */
  readonly prefixes: readonly string[];
  /** The text with a decimal digit for each of the base's digits and for nothing else, so that it can be scanned. */
  shapeOf(text: string): string;
}

/** The formatter writes small letters and no prefix. A person may write either. */
export function radixSyntaxOf(base: number, isTyped: boolean, takesCapitals: boolean): RadixSyntax {
  const candidate = takesCapitals ? /[1-9a-zA-Z]/g : /[1-9a-z]/g;
  const prefix = isTyped ? PREFIXES[base] : undefined;
  return {
    base,
    shapeOf: (text) => text.replace(candidate, (each) => (parseInt(each, 36) < base ? "1" : each > "9" ? each : "?")),
    prefixes: prefix ? [prefix, prefix.toUpperCase()] : [],
  };
}

/** By halves, since digit by digit would take the square of the length. */
export function valueOfDigits(digits: string, base: number): bigint {
  if (digits.length <= SAFE_LENGTH) return BigInt(parseInt(digits || "0", base));
  const half = digits.length >> 1;
  const weight = BigInt(base) ** BigInt(half);
  return valueOfDigits(digits.slice(0, -half), base) * weight + valueOfDigits(digits.slice(-half), base);
}
