import { LENGTHS, MARKS, RADIX, ZERO } from "../src/compressed-text";

const MAX_DISTANCE = RADIX ** 2 - 1;
const MAX_LENGTH = Math.max(...LENGTHS);
const REFERENCE_BYTES = 3;
const MAX_CANDIDATES = 32;

const ANY_MARK = new RegExp(`[${MARKS}]`, "g");
const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;

const utf8LengthOf = (point: number): number => (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4);

interface Run {
  readonly distance: number;
  readonly length: number;
}

/** For each place, the longest run from there that has occurred before. */
function longestRuns(points: readonly number[]): Run[] {
  // Places that start with the same two characters, or with a pair of the same hash, are chained.
  const lastByHash = new Map<number, number>();
  const earlier: number[] = [];
  return points.map((point, at) => {
    const hash = point * 512 + (points[at + 1] ?? 0);
    let start = (earlier[at] = lastByHash.get(hash) ?? -1);
    lastByHash.set(hash, at);
    const limit = Math.min(MAX_LENGTH, points.length - at);
    let best = { distance: 0, length: 0 };
    for (let tried = 0; tried < MAX_CANDIDATES && start >= 0 && at - start <= MAX_DISTANCE; tried++) {
      let length = 0;
      while (length < limit && points[start + length] === points[at + length]) length++;
      if (length > best.length) best = { distance: at - start, length };
      start = earlier[start]!;
    }
    return best;
  });
}

/** JSON as `expand` reads it. */
export function compressJson(value: object): string {
  const characters = Array.from(JSON.stringify(value).replace(ANY_MARK, escaped));
  const points = characters.map((character) => character.codePointAt(0)!);
  const runs = longestRuns(points);

  // From the end, the fewest bytes for the rest of the text, and the mark that starts it then, if any.
  const bytes = new Int32Array(points.length + 1);
  const marks = new Int8Array(points.length).fill(-1);
  for (let at = points.length - 1; at >= 0; at--) {
    bytes[at] = utf8LengthOf(points[at]!) + bytes[at + 1]!;
    for (let mark = 0; mark < LENGTHS.length && LENGTHS[mark]! <= runs[at]!.length; mark++) {
      const total = REFERENCE_BYTES + bytes[at + LENGTHS[mark]!]!;
      if (total >= bytes[at]!) continue;
      bytes[at] = total;
      marks[at] = mark;
    }
  }

  let text = "";
  for (let at = 0; at < points.length; at += LENGTHS[marks[at]!] ?? 1) {
    const { distance } = runs[at]!;
    const mark = MARKS[marks[at]!];
    text += mark
      ? mark + String.fromCharCode(ZERO + Math.floor(distance / RADIX), ZERO + (distance % RADIX))
      : characters[at];
  }
  return text;
}
