// UTF-8, without TextDecoder and TextEncoder, which Hermes lacks.
import { refuse } from "@digitsmith/base";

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

/** The text's bytes, each as one character. A lone surrogate has none, and becomes a character that no byte equals. */
export const encode = (text: string): string =>
  text.replace(/[^\0-\x7f\p{Cs}]/gu, (character) =>
    encodeURIComponent(character).replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );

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
