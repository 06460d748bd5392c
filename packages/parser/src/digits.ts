// The one scanner of grouped digits. It makes no string, so that the fast path can use it on text and on bytes.
import { ZERO_CODE } from "@digitsmith/base";
import type { GroupSizes } from "./description";

/** A string, or UTF-8 that is read with a syntax whose marks are UTF-8 too. */
export type CodeUnits = string | Uint8Array;

export interface DigitSyntax extends GroupSizes {
  /** The code of the digit zero, which the other nine follow. */
  readonly zero: number;
  readonly decimal: string;
  readonly group: string;
  /** The first code unit of each mark, or -1 for an empty mark. */
  readonly decimalCode: number;
  readonly groupCode: number;
  /** Whether zeros may come before a group mark. Otherwise "0,123" is another locale's fraction. */
  readonly mayGroupZeros: boolean;
}

export interface DigitScan {
  readonly integerEnd: number;
  /** It is past `integerEnd` only if there is a decimal mark. */
  readonly end: number;
  /** The index of the first group mark that is out of place, or -1. */
  readonly misplacedAt: number;
  /** All the digits as one whole number, which is exact up to 15 digits. */
  readonly units: number;
}

export function digitSyntaxOf(
  decimal: string,
  group: string,
  sizes?: GroupSizes,
  mayGroupZeros = false,
  zero = ZERO_CODE,
): DigitSyntax {
  const { primary = 0, secondary = 0 } = sizes ?? {};
  const [decimalCode, groupCode] = [decimal ? decimal.charCodeAt(0) : -1, sizes && group ? group.charCodeAt(0) : -1];
  return { zero, decimal, group: sizes ? group : "", decimalCode, groupCode, primary, secondary, mayGroupZeros };
}

const codeAt = (text: CodeUnits, at: number): number => (typeof text === "string" ? text.charCodeAt(at) : text[at]!);

/** Whether `word` begins at this index and ends by `to`. */
export function hasAt(text: CodeUnits, word: string, at: number, to: number): boolean {
  for (let index = 0; index < word.length; index++)
    if (at + index >= to || codeAt(text, at + index) !== word.charCodeAt(index)) return false;
  return true;
}

/** Reads digits, the group marks after digits, and one decimal mark, for as long as they go on between two indexes. */
export function scanDigits(syntax: DigitSyntax, text: CodeUnits, from: number, to: number): DigitScan {
  const { zero, decimal, group, primary, secondary } = syntax;
  let units = 0;
  let at = from;
  let runStart = from;
  let misplacedAt = -1;
  let integerEnd = -1;
  for (; at < to; at++) {
    const code = codeAt(text, at);
    const digit = code - zero;
    if (digit >= 0 && digit <= 9) units = units * 10 + digit;
    else if (integerEnd >= 0) break;
    else if (code === syntax.decimalCode && (decimal.length === 1 || hasAt(text, decimal, at, to))) {
      integerEnd = at;
      at += decimal.length - 1;
    } else if (code === syntax.groupCode && at > runStart && (group.length === 1 || hasAt(text, group, at, to))) {
      const size = at - runStart;
      const isFirst = runStart === from;
      const fits = isFirst
        ? size <= secondary && (syntax.mayGroupZeros || codeAt(text, from) !== zero)
        : size === secondary;
      // After a group of the last one's size, it is the next mark that is wrong.
      if (!fits && misplacedAt < 0) misplacedAt = isFirst || size === primary ? at : runStart - group.length;
      runStart = at + group.length;
      at = runStart - 1;
    } else break;
  }
  if (integerEnd < 0) integerEnd = at;
  if (misplacedAt < 0 && runStart > from && integerEnd - runStart !== primary) misplacedAt = runStart - group.length;
  return { integerEnd, end: at, misplacedAt, units };
}

/** Takes in the groups that follow a fraction's first digits, which end at `at`. It gives all the digits, and their end. */
export function groupsAfter(
  text: string,
  at: number,
  first: string,
  marks: readonly string[],
  size: number,
): [digits: string, end: number] {
  let [digits, last, end] = [first, first, at];
  while (last.length === size) {
    const mark = marks.find((each) => each && text.startsWith(each, end));
    last = mark ? /^\d*/.exec(text.slice(end + mark.length, end + mark.length + size + 1))![0] : "";
    if (!last || last.length > size) break;
    digits += last;
    end += mark!.length + last.length;
  }
  return [digits, end];
}
