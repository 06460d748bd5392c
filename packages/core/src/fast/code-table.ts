// A stencil is a list of places in one table. A code unit's place holds that unit; the places from DIGITS_AT on hold
// the digits of the value at hand, the last one first. Digits so go to fixed addresses, two at a time.

/** A text as places in CODE_TABLE. The zeros around a value's own digits are part of it. */
export type Stencil = Uint16Array;

const CODE_UNITS = 0x10000;
export const CODE_TABLE = new Uint16Array(CODE_UNITS);
/** These are the first halves of private-use characters, so hardly any text needs their places. */
export const DIGITS_AT = 0xdb80;
export const MAX_DIGITS = 64;

/** The places of a text's code units. It overwrites the digits if the text has units that share their places. */
export const stencilOfText = (text: string): Stencil =>
  new Uint16Array(text.length).map((_, at) => (CODE_TABLE[text.charCodeAt(at)] = text.charCodeAt(at)));

/** For a value that is left to the exact path. */
export const NO_STENCIL = stencilOfText("");

/** A code unit in both halves of a pair of digits. */
export const pairOf = (code: number): number => Math.imul(code, CODE_UNITS + 1);

const DIGIT_PAIRS = new Int32Array(CODE_TABLE.buffer, DIGITS_AT * CODE_TABLE.BYTES_PER_ELEMENT);
/** The two digits of each number below 100. */
const PAIRS = new Int32Array(new Uint16Array(200).map((_, at) => (at % 2 ? at / 20 : (at / 2) % 10)).buffer);

/** Below 10,000, multiplying by the one and shifting by the other divides by 100. */
const HUNDREDTH = 5243;
const HUNDREDTH_BITS = 19;

const writeFour = (pair: number, digits: number, zeros: number): void => {
  const upper = Math.imul(digits, HUNDREDTH) >> HUNDREDTH_BITS;
  DIGIT_PAIRS[pair] = zeros + PAIRS[(digits - Math.imul(upper, 100)) | 0]!;
  DIGIT_PAIRS[pair + 1] = zeros + PAIRS[upper]!;
};

/** Writes a number below 1e8, from the pair of digits `pair` on. `zeros` is the pair of the zero's code. */
export const writeEight = (pair: number, digits: number, zeros: number): void => {
  const upper = ((digits >>> 0) / 1e4) | 0;
  writeFour(pair, (digits - Math.imul(upper, 1e4)) | 0, zeros);
  writeFour(pair + 2, upper, zeros);
};
