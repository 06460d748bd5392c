import { fail } from "@digitsmith/locale-data/internal";
import { refuse } from "../settings/arguments";

const REPLACEMENT = 0xfffd;

const isSurrogate = (code: number): boolean => code >> 11 === 0x1b;

/** The code point that begins at `codes[at]`, reading backwards. A lone surrogate becomes U+FFFD. */
function codePointAt(codes: ArrayLike<number>, at: number): number {
  const code = codes[at]!;
  if (!isSurrogate(code)) return code;
  const next = at > 0 ? codes[at - 1]! : 0;
  return code < 0xdc00 && next >> 10 === 0x37 ? 0x10000 + ((code & 0x3ff) << 10) + (next & 0x3ff) : REPLACEMENT;
}

const byteCount = (point: number): number => (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4);

function refuseSize(needed: number, target: Uint8Array, offset: number): never {
  fail(
    "BUFFER_TOO_SMALL",
    `The text needs ${needed} bytes at offset ${offset}, but the target has ${target.length} in all.`,
  );
}

function writeWide(codes: ArrayLike<number>, count: number, target: Uint8Array, offset: number): number {
  let needed = 0;
  for (let at = count - 1; at >= 0; at--) {
    const size = byteCount(codePointAt(codes, at));
    needed += size;
    if (size === 4) at--;
  }
  if (offset + needed > target.length) refuseSize(needed, target, offset);
  for (let at = count - 1; at >= 0; at--) {
    const point = codePointAt(codes, at);
    const size = byteCount(point);
    target[offset++] = size === 1 ? point : (0xf00 >> size) | (point >> (6 * size - 6));
    for (let shift = 6 * size - 12; shift >= 0; shift -= 6) target[offset++] = 0x80 | ((point >> shift) & 0x3f);
    if (size === 4) at--;
  }
  return offset;
}

/** Writes `count` code units, given last first, as UTF-8. */
export function writeUtf8(codes: Uint16Array, count: number, target: Uint8Array, offset: number): number {
  let allBits = 0;
  for (let at = 0; at < count; at++) allBits |= codes[at]!;
  if (allBits >= 0x80) return writeWide(codes, count, target, offset);
  const end = offset + count;
  if (end > target.length) refuseSize(count, target, offset);
  for (let at = 0; at < count; at++) target[end - 1 - at] = codes[at]!;
  return end;
}

export function requireTarget(target: Uint8Array, offset: number): void {
  // By its tag, a Uint8Array of another realm passes too.
  if (!(target instanceof Uint8Array) && (target as Uint8Array | undefined)?.[Symbol.toStringTag] !== "Uint8Array") {
    refuse("target", "a Uint8Array", target);
  }
  if (!Number.isInteger(offset) || offset < 0) refuse("offset", "a whole number from 0", offset);
}
