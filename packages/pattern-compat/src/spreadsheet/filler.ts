// Numbers with as many digits differ only in those, so the text around them is laid out once and then reused.
import { ZERO_CODE } from "@digitsmith/base";
import { DIGIT, type Piece, type Row, fractionPieces, integerPieces } from "./placeholders";
import type { CellSymbols } from "./symbols";

/** Takes the ASCII digits of a whole number, of which the last stand for the fraction's places. Zero has none. */
export type Filler = (digits: string) => string;

interface Template {
  /** The character codes of the text. Each value overwrites those of the digits. */
  readonly codes: number[];
  /** Where the digits go among the codes. */
  readonly positions: readonly number[];
}

/** Numbers with more digits are rare, so their templates are not kept. */
const MAX_KEPT_DIGITS = 24;
const NO_ROW: Row = { placeholders: "", literals: [""], isGrouped: false, scalingCommas: 0 };

function templateOf(pieces: readonly Piece[]): Template {
  const [codes, positions]: [number[], number[]] = [[], []];
  for (const piece of pieces) {
    if (piece === DIGIT) positions.push(codes.push(ZERO_CODE) - 1);
    else for (let index = 0; index < piece.length; index++) codes.push(piece.charCodeAt(index));
  }
  return { codes, positions };
}

export function fillerOf(symbols: CellSymbols, integer: Row, separator = "", fraction = NO_ROW): Filler {
  const places = fraction.placeholders.length;
  const hidesZeros = /[#?]/.test(fraction.placeholders);
  const glyphs = Array.from(symbols.digits, (digit) => digit.codePointAt(0)!);
  const hasWideDigits = glyphs.length < symbols.digits.length;
  const templatesByZeros: Template[][] = [];

  function templateFor(length: number, zeros: number): Template {
    const known = templatesByZeros[zeros]?.[length];
    if (known) return known;
    const template = templateOf([
      ...integerPieces(integer, length - places, symbols),
      separator,
      ...fractionPieces(fraction, places - zeros, symbols),
    ]);
    if (length < MAX_KEPT_DIGITS) (templatesByZeros[zeros] ??= [])[length] = template;
    return template;
  }

  return (number) => {
    const digits = number.length < places ? number.padStart(places, "0") : number;
    // The zeros at the end of the fraction count as no digits.
    let zeros = 0;
    while (hidesZeros && zeros < places && digits[digits.length - 1 - zeros] === "0") zeros++;
    const { codes, positions } = templateFor(digits.length, zeros);
    for (let index = 0; index < positions.length; index++)
      codes[positions[index]!] = glyphs[digits.charCodeAt(index) - ZERO_CODE]!;
    // fromCharCode takes half the time, but cannot write digits of two code units, such as Adlam's.
    return hasWideDigits ? String.fromCodePoint(...codes) : String.fromCharCode(...codes);
  };
}
