// Unicode raises and lowers only the Latin digits, so they serve every numbering system.
export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
export const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
export const RAISED_MINUS = "⁻";
export const RAISED_PLUS = "⁺";

export const inSmallDigits = (digits: string, small: string): string =>
  digits.replace(/\d/g, (digit) => small[+digit]!);

/** Keeps all else as it is. */
export const fromSmallDigits = (text: string, small: string): string =>
  text.replace(/\D/g, (character) => (small.includes(character) ? `${small.indexOf(character)}` : character));
