// Writes digits into CODES, last first. Each function takes the count so far and returns the new one.
import { CODES } from "./codes";
import type { Shortcut } from "./shortcut-plan";

const INT_LIMIT = 2 ** 31;

/** The three digits of each number below 1000, four bits each. */
const TRIPLES = Uint16Array.from({ length: 1000 }, (_, value) => parseInt(String(value), 16));

export function writeCodes(codes: readonly number[], at: number): number {
  for (let index = 0; index < codes.length; index++) CODES[at++] = codes[index]!;
  return at;
}

/** Writes `fraction` as `places` digits, followed by `zeros` zeros, with the separator if there is a digit. */
export function writeFraction(shortcut: Shortcut, fraction: number, places: number, zeros: number, at: number): number {
  const { zero } = shortcut;
  if (places + zeros === 0 && !shortcut.alwaysHasDecimal) return at;
  for (; zeros > 0; zeros--) CODES[at++] = zero;
  for (; fraction >= INT_LIMIT; places--) {
    const rest = Math.floor(fraction / 10);
    CODES[at++] = zero + (fraction - rest * 10);
    fraction = rest;
  }
  for (let small = fraction | 0; places > 0; places--) {
    const rest = (small / 10) | 0;
    CODES[at++] = zero + small - rest * 10;
    small = rest;
  }
  CODES[at++] = shortcut.decimal;
  return at;
}

function writeTriple(value: number, zero: number, at: number): void {
  const digits = TRIPLES[value]!;
  CODES[at] = zero + (digits & 15);
  CODES[at + 1] = zero + ((digits >> 4) & 15);
  CODES[at + 2] = zero + (digits >> 8);
}

/** For any group sizes and any minimum of digits. */
function writeDigitByDigit(shortcut: Shortcut, integer: number, minDigits: number, at: number): number {
  const { zero } = shortcut;
  let untilGroup = integer >= shortcut.groupedFrom ? shortcut.primary : -1;
  for (; integer > 0 || minDigits > 0; minDigits--) {
    if (untilGroup-- === 0) {
      CODES[at++] = shortcut.group;
      untilGroup = shortcut.secondary - 1;
    }
    const rest = integer < INT_LIMIT ? ((integer | 0) / 10) | 0 : Math.floor(integer / 10);
    CODES[at++] = zero + ((integer - rest * 10) | 0);
    integer = rest;
  }
  return at;
}

export function writeInteger(shortcut: Shortcut, integer: number, hasDecimal: boolean, at: number): number {
  const { zero, group, minInteger } = shortcut;
  const isGrouped = integer >= shortcut.groupedFrom;
  if (minInteger > 1 || (isGrouped && (shortcut.primary !== 3 || shortcut.secondary !== 3))) {
    return writeDigitByDigit(shortcut, integer, minInteger, at);
  }
  if (minInteger === 0 && integer === 0 && hasDecimal) return at;

  // Where there is no grouping, the next triple overwrites the separator.
  const stride = isGrouped ? 4 : 3;
  for (; integer >= INT_LIMIT; at += stride) {
    const rest = Math.floor(integer / 1000);
    writeTriple((integer - rest * 1000) | 0, zero, at);
    CODES[at + 3] = group;
    integer = rest;
  }
  let small = integer | 0;
  for (; small >= 1000; at += stride) {
    const rest = (small / 1000) | 0;
    writeTriple(small - rest * 1000, zero, at);
    CODES[at + 3] = group;
    small = rest;
  }
  writeTriple(small, zero, at);
  // Counts the digits of the first group without a branch.
  return at + 1 + ((9 - small) >>> 31) + ((99 - small) >>> 31);
}

const indexes = new Uint16Array(CODES.length);

/** Replaces the codes from `start` on, which index `spellings`, with what they stand for. */
export function spellOut(spellings: readonly (readonly number[])[], start: number, end: number): number {
  for (let index = start; index < end; index++) indexes[index] = CODES[index]!;
  let at = start;
  for (let index = start; index < end; index++) at = writeCodes(spellings[indexes[index]!]!, at);
  return at;
}
