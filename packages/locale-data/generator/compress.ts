import { MARK, RADIX, REFERENCE_DIGITS, ZERO } from "../src/compressed-text";

const MAX_DISTANCE = RADIX ** 2 - 1;
const MAX_LENGTH = RADIX - 1;
const REFERENCE_BYTES = MARK.length + REFERENCE_DIGITS;
const MAX_CANDIDATES = 200;

const utf8LengthOf = (point: number): number => (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4);

/** JSON that `expand` leaves as it is. */
export const plainJson = (value: object): string => JSON.stringify(value).replaceAll(MARK, "\\u007e");

/** JSON as `expand` reads it. */
export function compressJson(value: object): string {
  const characters = Array.from(plainJson(value));
  const points = characters.map((character) => character.codePointAt(0)!);

  // For each place, the last one before it that starts with the same two characters, or with a pair of the same hash.
  const lastByHash = new Map<number, number>();
  const earlier = points.map((point, at) => {
    const hash = point * 512 + (points[at + 1] ?? 0);
    const last = lastByHash.get(hash) ?? -1;
    lastByHash.set(hash, at);
    return last;
  });

  function longestRun(at: number): { distance: number; length: number } {
    const limit = Math.min(MAX_LENGTH, points.length - at);
    let best = { distance: 0, length: 0 };
    let start = earlier[at]!;
    for (let tried = 0; tried < MAX_CANDIDATES && start >= 0 && at - start <= MAX_DISTANCE; tried++) {
      let length = 0;
      while (length < limit && points[start + length] === points[at + length]) length++;
      if (length > best.length) best = { distance: at - start, length };
      start = earlier[start]!;
    }
    return best;
  }

  let text = "";
  for (let at = 0; at < points.length;) {
    const { distance, length } = longestRun(at);
    let bytes = 0;
    for (let index = at; index < at + length; index++) bytes += utf8LengthOf(points[index]!);
    if (bytes > REFERENCE_BYTES) {
      text += MARK + String.fromCharCode(ZERO + Math.floor(distance / RADIX), ZERO + (distance % RADIX), ZERO + length);
      at += length;
    } else text += characters[at++];
  }
  return text;
}
