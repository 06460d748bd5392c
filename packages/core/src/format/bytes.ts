import { fail, refuse } from "@digitsmith/base";
import { CODE_TABLE } from "../shortcut/code-table";

/** Encodes places of CODE_TABLE as UTF-8 from `offset` on, and returns the end. Without a target it only measures. */
function encode(codes: Uint16Array, target: Uint8Array | undefined, offset: number): number {
  const count = codes.length;
  for (let at = 0; at < count; at++) {
    let point = CODE_TABLE[codes[at]!]!;
    if (point >> 11 === 0x1b) {
      const isPair = point < 0xdc00 && at + 1 < count && CODE_TABLE[codes[at + 1]!]! >> 10 === 0x37;
      point = isPair ? 0x10000 + ((point & 0x3ff) << 10) + (CODE_TABLE[codes[++at]!]! & 0x3ff) : 0xfffd;
    }
    const more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    if (target) {
      target[offset] = more ? (0x780 >> more) | (point >> (6 * more)) : point;
      for (let index = 1; index <= more; index++)
        target[offset + index] = 0x80 | ((point >> (6 * (more - index))) & 0x3f);
    }
    offset += more + 1;
  }
  return offset;
}

export function writeUtf8(codes: Uint16Array, target: Uint8Array, offset: number): number {
  const count = codes.length;
  // A code unit takes at most three bytes, so most texts need no measuring.
  const end = offset + 3 * count <= target.length ? 0 : encode(codes, undefined, offset);
  if (end > target.length)
    fail("BUFFER_TOO_SMALL", `The target must have ${end} bytes for this text and offset, not ${target.length}.`);
  // Most texts are ASCII, and then the copy is all there is to do.
  let all = 0;
  for (let at = 0; at < count; at++) all |= target[offset + at] = CODE_TABLE[codes[at]!]!;
  return all < 0x80 ? offset + count : encode(codes, target, offset);
}

export function requireTarget(target: Uint8Array, offset: number): void {
  // By its tag, a Uint8Array of another realm passes too.
  const isBytes =
    target instanceof Uint8Array || (target as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";
  if (!isBytes) refuse("target", "a Uint8Array", target);
  if (!Number.isInteger(offset) || offset < 0) refuse("offset", "a whole number from 0", offset);
}
