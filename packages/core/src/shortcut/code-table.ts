// A stencil is a list of places in one table. A code unit's place holds that unit; the places from DIGITS_AT on hold
// the digits of the value at hand, the last one first. Digits so go to fixed addresses, two at a time.

export const CODE_TABLE = new Uint16Array(0x10000);
/** These are the first halves of private-use characters, so hardly any text needs their places. */
export const DIGITS_AT = 0xdb80;
export const MAX_DIGITS = 64;

/** The places of a text's code units. It overwrites the digits if the text has units that share their places. */
export const codesOf = (text: string): Uint16Array =>
  new Uint16Array(text.length).map((_, at) => (CODE_TABLE[text.charCodeAt(at)] = text.charCodeAt(at)));

const DIGIT_PAIRS = new Int32Array(CODE_TABLE.buffer, 2 * DIGITS_AT);
/** The two digits of each number below 100. */
const PAIRS = new Int32Array(new Uint16Array(200).map((_, at) => (at % 2 ? at / 20 : (at / 2) % 10)).buffer);

const writeFour = (pair: number, digits: number, zeros: number): void => {
  // 5243 / 2^19 is near enough to a hundredth.
  const upper = Math.imul(digits, 5243) >> 19;
  DIGIT_PAIRS[pair] = zeros + PAIRS[(digits - Math.imul(upper, 100)) | 0]!;
  DIGIT_PAIRS[pair + 1] = zeros + PAIRS[upper]!;
};

/** Writes a number below 1e8, from the pair of digits `pair` on. `zeros` is the code of zero in both of its halves. */
export const writeEight = (pair: number, digits: number, zeros: number): void => {
  const upper = ((digits >>> 0) / 1e4) | 0;
  writeFour(pair, (digits - Math.imul(upper, 1e4)) | 0, zeros);
  writeFour(pair + 2, upper, zeros);
};
