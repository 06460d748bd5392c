// Reads UTF-8. A plain number as the formatter writes it takes one pass over the bytes, and no string.
import { refuse } from "@digitsmith/base";
import { type QuickSyntax, quickValue } from "./quick-parse";

const REPLACEMENT = 0xfffd;
const MAX_CODE_POINT = 0x10ffff;
/** By the count of a sequence's bytes, the least code point that needs so many. */
const LEAST_OF_LENGTH = [0, 0, 0x80, 0x800, 0x10000];

const lengthOf = (codePoint: number): number =>
  codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;

/** The code point that begins at `at`, or -1 if the bytes there are not UTF-8. */
function codePointAt(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return lead;
  // The lead's high bits count the bytes.
  const length = Math.clz32(~lead << 24);
  if (length < 2 || length > 4 || at + length > end) return -1;
  let code = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const byte = bytes[at + index]!;
    if (byte >> 6 !== 0b10) return -1;
    code = (code << 6) | (byte & 0x3f);
  }
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code < LEAST_OF_LENGTH[length]! || code > MAX_CODE_POINT || isSurrogate ? -1 : code;
}

/** A byte that is not UTF-8 becomes U+FFFD, which no mode drops. */
export function decode(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end;) {
    const code = codePointAt(bytes, at, end);
    text += String.fromCodePoint(code < 0 ? REPLACEMENT : code);
    at += lengthOf(code);
  }
  return text;
}

export function requireRange(bytes: unknown, start: number, end: number): void {
  // The tag, unlike instanceof, holds for an array from another realm.
  if (!(bytes instanceof Uint8Array) && Object.prototype.toString.call(bytes) !== "[object Uint8Array]")
    refuse("bytes", "a Uint8Array", bytes);
  const { length } = bytes as Uint8Array;
  if (!Number.isInteger(start) || start < 0 || start > length)
    refuse("start", `a whole number from 0 to ${length}`, start);
  if (!Number.isInteger(end) || end < start || end > length)
    refuse("end", `a whole number from ${start} to ${length}`, end);
}

function byteLengthOf(affix: string): number {
  let length = 0;
  for (let index = 0; index < affix.length; index++) length += lengthOf(affix.charCodeAt(index));
  return length;
}

function hasAt(bytes: Uint8Array, affix: string, from: number, end: number): boolean {
  for (let index = 0, at = from; index < affix.length; index++) {
    const code = affix.charCodeAt(index);
    if (codePointAt(bytes, at, end) !== code) return false;
    at += lengthOf(code);
  }
  return true;
}

/** As `quickParse`: the value, or NaN to leave the text to the reader. */
export function quickParseBytes(syntax: QuickSyntax, bytes: Uint8Array, from: number, to: number): number {
  const { negativePrefix, negativeSuffix, prefix, suffix, zero, secondary } = syntax;
  let start = from + byteLengthOf(negativePrefix);
  let end = to - byteLengthOf(negativeSuffix);
  const negative = start < end && hasAt(bytes, negativePrefix, from, to) && hasAt(bytes, negativeSuffix, end, to);
  if (!negative) {
    start = from + byteLengthOf(prefix);
    end = to - byteLengthOf(suffix);
    if (start >= end || !hasAt(bytes, prefix, from, to) || !hasAt(bytes, suffix, end, to)) return NaN;
  }

  let units = 0;
  let run = 0;
  let isGrouped = false;
  let lastGroup = -1;
  for (let at = start; at < end;) {
    let code = bytes[at]!;
    if (code < 0x80) at++;
    else if ((code = codePointAt(bytes, at, end)) < 0) return NaN;
    else at += lengthOf(code);
    const digit = code - zero;
    if (digit >= 0 && digit <= 9) {
      units = units * 10 + digit;
      run++;
      continue;
    }
    if (lastGroup >= 0 || !run) return NaN;
    if (code === syntax.decimal) lastGroup = run;
    else if (code !== syntax.group || run > secondary) return NaN;
    else if (isGrouped ? run < secondary : codePointAt(bytes, start, end) === zero) return NaN;
    else isGrouped = true;
    run = 0;
  }
  if (!run || (isGrouped && (lastGroup < 0 ? run : lastGroup) !== syntax.primary)) return NaN;
  return quickValue(syntax, negative, units, lastGroup < 0 ? 0 : run);
}
