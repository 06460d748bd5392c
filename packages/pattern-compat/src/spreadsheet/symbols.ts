/** All that a spreadsheet's format code takes from a locale, as plain data. */
export interface CellSymbols {
  /** The decimal separator. */
  readonly decimal: string;
  /** The group separator. */
  readonly group: string;
  /** The minus sign. */
  readonly minusSign: string;
  /** The plus sign of an exponent. */
  readonly plusSign: string;
  /** The percent sign. */
  readonly percentSign: string;
  /** Infinity, without its sign. */
  readonly infinity: string;
  /** Not a number. */
  readonly nan: string;
  /** Ten characters, from zero to nine. */
  readonly digits: string;
  /** The number of digits in the group next to the decimal separator. */
  readonly primaryGroup: number;
  /** The number of digits in each further group. */
  readonly secondaryGroup: number;
}

export function inDigitsOf({ digits }: CellSymbols, ascii: string): string {
  if (digits[0] === "0") return ascii;
  const glyphs = [...digits];
  return ascii.replace(/\d/g, (digit) => glyphs[+digit]!);
}
