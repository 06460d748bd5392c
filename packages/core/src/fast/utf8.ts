import { fail, refuse } from "@digitsmith/base";

const FIRST_LEAD = 0xd800;
const FIRST_TRAIL = 0xdc00;
const SURROGATES_END = 0xe000;
const SURROGATE_BITS = 10;
const REPLACEMENT = 0xfffd;
/** The first code points that take two, three and four bytes. */
const TWO_BYTES = 0x80;
const THREE_BYTES = 0x800;
const FOUR_BYTES = 0x10000;
/** What marks a first byte, by the count of bytes after it, and what marks those. */
const FIRST_MARKS = [0, 0xc0, 0xe0, 0xf0];
const NEXT_MARK = 0x80;
const NEXT_BITS = 6;
const NEXT_MASK = 0x3f;

/** Encodes code units from `offset` on, and returns the end. Without a target it only measures. */
function encode(codes: readonly number[], target: Uint8Array | undefined, offset: number): number {
  const count = codes.length;
  for (let at = 0; at < count; at++) {
    let point = codes[at]!;
    if (point >= FIRST_LEAD && point < SURROGATES_END) {
      const next = at + 1 < count ? codes[at + 1]! : 0;
      const isPair = point < FIRST_TRAIL && next >= FIRST_TRAIL && next < SURROGATES_END;
      point = isPair ? FOUR_BYTES + ((point - FIRST_LEAD) << SURROGATE_BITS) + next - FIRST_TRAIL : REPLACEMENT;
      if (isPair) at++;
    }
    const more = point < TWO_BYTES ? 0 : point < THREE_BYTES ? 1 : point < FOUR_BYTES ? 2 : 3;
    if (target) {
      target[offset] = FIRST_MARKS[more]! | (point >> (NEXT_BITS * more));
      for (let index = 1; index <= more; index++)
        target[offset + index] = NEXT_MARK | ((point >> (NEXT_BITS * (more - index))) & NEXT_MASK);
    }
    offset += more + 1;
  }
  return offset;
}

export function writeUtf8(codes: readonly number[], target: Uint8Array, offset: number): number {
  const count = codes.length;
  // A code unit takes at most three bytes, so most texts need no measuring.
  const end = offset + 3 * count <= target.length ? 0 : encode(codes, undefined, offset);
  if (end > target.length)
    fail("BUFFER_TOO_SMALL", `The target must have ${end} bytes for this text and offset, not ${target.length}.`);
  // Most texts are ASCII, and then the copy is all there is to do.
  let all = 0;
  for (let at = 0; at < count; at++) all |= target[offset + at] = codes[at]!;
  return all < TWO_BYTES ? offset + count : encode(codes, target, offset);
}

export function requireTarget(target: Uint8Array, offset: number): void {
  // By its tag, a Uint8Array of another realm passes too.
  const isBytes =
    target instanceof Uint8Array || (target as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";
  if (!isBytes) refuse("target", "a Uint8Array", target);
  if (!Number.isInteger(offset) || offset < 0) refuse("offset", "a whole number from 0", offset);
}
