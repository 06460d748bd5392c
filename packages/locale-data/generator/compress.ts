import { MARK, RADIX, REFERENCE_DIGITS, ZERO } from "../src/compressed-text";

const MAX_DISTANCE = RADIX ** 2 - 1;
const MAX_LENGTH = RADIX - 1;
const REFERENCE_BYTES = MARK.length + REFERENCE_DIGITS;
/** Earlier runs are looked up by this many of their first characters. */
const KEY_LENGTH = 3;
const MAX_CANDIDATES = 48;

/** JSON as `expand` reads it. */
export function compressJson(value: object): string {
  const characters = Array.from(JSON.stringify(value).replaceAll(MARK, "\\u007e"));
  const startsByKey = new Map<string, number[]>();
  const keyAt = (at: number): string => characters.slice(at, at + KEY_LENGTH).join("");

  function longestRun(at: number): { distance: number; length: number } {
    let best = { distance: 0, length: 0 };
    for (const start of startsByKey.get(keyAt(at))?.slice(-MAX_CANDIDATES) ?? []) {
      if (at - start > MAX_DISTANCE) continue;
      let length = 0;
      while (length < MAX_LENGTH && characters[start + length] === characters[at + length]) length++;
      if (length >= best.length) best = { distance: at - start, length };
    }
    return best;
  }

  let text = "";
  for (let at = 0; at < characters.length;) {
    const { distance, length } = longestRun(at);
    const isShorter = Buffer.byteLength(characters.slice(at, at + length).join("")) > REFERENCE_BYTES;
    const digits = [Math.floor(distance / RADIX), distance % RADIX, length].map((digit) => ZERO + digit);
    text += isShorter ? MARK + String.fromCharCode(...digits) : characters[at];
    for (const end = at + (isShorter ? length : 1); at < end; at++) {
      const key = keyAt(at);
      if (!startsByKey.get(key)?.push(at)) startsByKey.set(key, [at]);
    }
  }
  return text;
}
