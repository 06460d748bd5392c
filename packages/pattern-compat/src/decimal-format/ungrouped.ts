// Under a pattern without groups, Italian 123.456 may be a decimal in another convention. The parser reads it as 123456.
import { NumberFormatError, fail, quote } from "@digitsmith/base";

/** A number whose only mark is a dot or a comma, with three digits after it. */
const ONE_MARK = /^(\P{Nd}*\p{Nd}+)([.,．，])\p{Nd}{3}(?!\P{L}?\p{Nd})/u;

function valueIfAny(text: string, read: (text: string) => string): string | undefined {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof NumberFormatError) return undefined;
    throw error;
  }
}

/**
 * Throws `PARSE` where such a mark was read as a group separator. With two groups,
 * a space or a fraction, a text has only one meaning, and passes. `prefixes` may hold digits of their own.
 */
export function refuseAmbiguousGroup(text: string, prefixes: readonly string[], read: (text: string) => string): void {
  const start = Math.max(...prefixes.map((prefix) => (text.startsWith(prefix) ? prefix.length : 0)));
  const [, before = "", mark] = ONE_MARK.exec(text.slice(start)) ?? [];
  if (!mark) return;
  const index = start + before.length;
  // A group separator is a mark that the value does not depend on.
  const value = read(text);
  if (!/[1-9]/.test(value) || value !== valueIfAny(text.slice(0, index) + text.slice(index + 1), read)) return;
  const cause = `${quote(mark)} is not the decimal mark here, and the pattern has no groups, as "#,##0" has`;
  fail("PARSE", `Cannot read ${quote(text)} at index ${index}: ${cause}.`, { index, reason: "ambiguous" });
}
