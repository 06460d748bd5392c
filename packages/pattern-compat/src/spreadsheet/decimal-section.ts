// Sections such as #,##0.00 and 0.0E+00.
import { type Refuse, type Token, splitAt } from "./code-tokens";
import { type Filler, fillerOf } from "./filler";
import { type SectionWriter, readRow } from "./placeholders";
import { magnitudeOfSize, roundedDigits } from "./size";
import type { CellSymbols } from "./symbols";

interface Mantissa {
  readonly integerPlaces: number;
  readonly places: number;
  /** The power of ten by which the commas scale the value. */
  readonly power: number;
  readonly fill: Filler;
}

function readMantissa(tokens: readonly Token[], symbols: CellSymbols): Mantissa {
  const [before, point, after] = splitAt(tokens, "point");
  const [integer, fraction] = [readRow(before), readRow(after, true)];
  return {
    integerPlaces: integer.placeholders.length,
    places: fraction.placeholders.length,
    power: -3 * (integer.scalingCommas + fraction.scalingCommas),
    fill: fillerOf(symbols, integer, point ? symbols.decimal : "", fraction),
  };
}

/** `scale` is the power of ten that the value is multiplied by. */
export function decimalWriter(tokens: readonly Token[], scale: number, symbols: CellSymbols): SectionWriter {
  const { places, power, fill } = readMantissa(tokens, symbols);
  return (size, minus) => {
    const digits = roundedDigits(size, scale + power + places);
    return minus && digits ? minus + fill(digits) : fill(digits);
  };
}

/** The exponent is a multiple of the number of integer placeholders, so `##0.0E+0` is engineering notation. */
export function scientificWriter(
  tokens: readonly Token[],
  scale: number,
  symbols: CellSymbols,
  refuse: Refuse,
): SectionWriter {
  const [before, mark, after] = splitAt(tokens, "exponent");
  const { integerPlaces, places, power, fill } = readMantissa(before, symbols);
  const exponentRow = readRow(after);
  if (!integerPlaces && !places) refuse(mark!, "the exponent needs a placeholder before it");
  if (!exponentRow.placeholders) refuse(mark!, "the exponent needs a placeholder after it");
  const fillExponent = fillerOf(symbols, exponentRow);
  const [letter, sign] = mark!.text;
  const { minusSign, plusSign } = symbols;

  const exponentAt = (magnitude: number): number =>
    integerPlaces ? Math.floor(magnitude / integerPlaces) * integerPlaces : magnitude + 1;
  const exponentText = (exponent: number): string =>
    letter! + (exponent < 0 ? minusSign : sign === "+" ? plusSign : "") + fillExponent(`${Math.abs(exponent)}`);

  return (size, minus) => {
    const shift = scale + power;
    const magnitude = magnitudeOfSize(size) + shift;
    let exponent = exponentAt(magnitude);
    let digits = roundedDigits(size, shift + places - exponent);
    if (!digits) return fill("0".repeat(Math.min(integerPlaces, 1) + places)) + exponentText(0);
    if (digits.length > integerPlaces + places) {
      // Rounding carried into a digit that has no placeholder: 9.999 is 1.00E+01.
      exponent = exponentAt(magnitude + 1);
      digits = roundedDigits(size, shift + places - exponent);
    }
    return minus + fill(digits) + exponentText(exponent);
  };
}
