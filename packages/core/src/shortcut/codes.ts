// The shortcut's scratch space: a text as code units, last first.

/** Room for the longest number that the shortcut writes, and for affixes of up to MAX_AFFIX_CODES together. */
export const CODES = new Uint16Array(512);
export const MAX_AFFIX_CODES = 128;

const text = String.fromCharCode as (...codes: (number | undefined)[]) => string;

/**
 * The text of the first `count` codes. A call with a fixed number of arguments makes a flat string in one step, and
 * takes a third less time than `apply` or than joining pieces.
 */
export function textOfCodes(count: number): string {
  const c = CODES;
  // prettier-ignore
  switch (count) {
    case 1: return text(c[0]);
    case 2: return text(c[1], c[0]);
    case 3: return text(c[2], c[1], c[0]);
    case 4: return text(c[3], c[2], c[1], c[0]);
    case 5: return text(c[4], c[3], c[2], c[1], c[0]);
    case 6: return text(c[5], c[4], c[3], c[2], c[1], c[0]);
    case 7: return text(c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 8: return text(c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 9: return text(c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 10: return text(c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 11: return text(c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 12: return text(c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 13: return text(c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 14: return text(c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 15: return text(c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 16: return text(c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 17: return text(c[16], c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 18: return text(c[17], c[16], c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 19: return text(c[18], c[17], c[16], c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 20: return text(c[19], c[18], c[17], c[16], c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 21: return text(c[20], c[19], c[18], c[17], c[16], c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 22: return text(c[21], c[20], c[19], c[18], c[17], c[16], c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 23: return text(c[22], c[21], c[20], c[19], c[18], c[17], c[16], c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    case 24: return text(c[23], c[22], c[21], c[20], c[19], c[18], c[17], c[16], c[15], c[14], c[13], c[12], c[11], c[10], c[9], c[8], c[7], c[6], c[5], c[4], c[3], c[2], c[1], c[0]);
    default: return text(...CODES.slice(0, count).reverse());
  }
}
