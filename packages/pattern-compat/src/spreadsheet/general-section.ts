// The format General, as ECMA-376 part 1, 18.8.30, describes it for a cell that is wide enough.
import { type Token, literalOf, splitAt } from "./code-tokens";
import type { SectionWriter } from "./placeholders";
import { type Size, magnitudeOfSize, roundedDigits, toCellDigits } from "./size";
import { type CellSymbols, inDigitsOf } from "./symbols";

/** The most characters of a number, not counting its sign. */
const WIDTH = 11;
/** Below this magnitude, an exponent leaves room for more digits than the leading zeros do. */
const LEAST_ROUNDED_MAGNITUDE = -4;

/** Writes digits of which the last are the fraction's places, without the zeros at its end. */
function withPoint(number: string, places: number, symbols: CellSymbols): string {
  const digits = number.padStart(places + 1, "0");
  const point = digits.length - places;
  let end = digits.length;
  while (end > point && digits[end - 1] === "0") end--;
  const integer = inDigitsOf(symbols, digits.slice(0, point));
  return end > point ? integer + symbols.decimal + inDigitsOf(symbols, digits.slice(point, end)) : integer;
}

const exponentDigits = (power: number): string => `${Math.abs(power)}`.padStart(2, "0");

function generalText(size: Size, scale: number, symbols: CellSymbols): string {
  const magnitude = magnitudeOfSize(size) + scale;
  const places = Math.max(WIDTH - "0.".length - Math.max(magnitude, 0), 0);
  if (magnitude >= LEAST_ROUNDED_MAGNITUDE || toCellDigits(size).exponent + scale >= -places) {
    const digits = roundedDigits(size, scale + places);
    if (digits.length <= WIDTH) return withPoint(digits, places, symbols);
  }
  // Three exponent digits leave the mantissa one place fewer than two do.
  const kept = WIDTH - ".E+".length - exponentDigits(magnitude).length;
  const digits = roundedDigits(size, scale - magnitude + kept - 1);
  const power = digits.length > kept ? magnitude + 1 : magnitude;
  const sign = power < 0 ? symbols.minusSign : symbols.plusSign;
  return `${withPoint(digits, digits.length - 1, symbols)}E${sign}${inDigitsOf(symbols, exponentDigits(power))}`;
}

/** Without tokens, it writes the bare number. */
export function generalWriter(tokens: readonly Token[], scale: number, symbols: CellSymbols): SectionWriter {
  const [before, , after] = splitAt(tokens, "general");
  const [prefix, suffix] = [literalOf(before), literalOf(after)];
  return (size, minus) => minus + prefix + generalText(size, scale, symbols) + suffix;
}
