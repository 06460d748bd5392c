// The limit and the error that every dialect shares.
import { fail, quote } from "@digitsmith/base";

export const MAX_PATTERN_LENGTH = 10_000;

export function refusePattern(pattern: string, offset: number, reason: string): never {
  const token = pattern.slice(offset, offset + 1);
  fail("PATTERN_SYNTAX", `Bad pattern ${quote(pattern)} at offset ${offset}: ${reason}.`, { offset, token });
}
