// A cell's value, within the quotes and the padding that stay when the value is replaced.
import type { Encoding } from "../encodings";
import { NO_DELIMITER } from "./rows";

export interface Cell {
  readonly before: string;
  /** Raw text, with no doubled quotes. */
  readonly value: string;
  readonly after: string;
  readonly isQuoted: boolean;
}

/** Those that are tried, in the order that settles a tie: numbers and prose hold commas, and seldom tabs. */
export const COMMON_DELIMITERS = ["\t", ";", "|", ","];

const isPadding = (character: string | undefined): boolean => character === " " || character === "\t";

export function readCell(raw: string): Cell {
  let [start, end] = [0, raw.length];
  function skipPadding(): void {
    while (start < end && isPadding(raw[start])) start++;
    while (start < end && isPadding(raw[end - 1])) end--;
  }
  skipPadding();
  const isQuoted = end - start > 1 && raw[start] === '"' && raw[end - 1] === '"';
  if (isQuoted) {
    [start, end] = [start + 1, end - 1];
    skipPadding();
  }
  const value = raw.slice(start, end);
  return {
    before: raw.slice(0, start),
    value: isQuoted ? value.replaceAll('""', '"') : value,
    after: raw.slice(end),
    isQuoted,
  };
}

/** The decoded values of a row's cells. */
export const valuesOf = (cells: readonly string[], encoding: Encoding): string[] =>
  cells.map((cell) => cell && encoding.decode(readCell(cell).value).trim());

export function writeCell({ before, after, isQuoted }: Cell, value: string, delimiter: string): string {
  if (isQuoted) return before + value.replaceAll('"', '""') + after;
  // A file with one column may be opened with any delimiter.
  const holdsDelimiter =
    delimiter === NO_DELIMITER ? COMMON_DELIMITERS.some((each) => value.includes(each)) : value.includes(delimiter);
  // The padding goes inside new quotes, since most readers see a quote only at a cell's start.
  return holdsDelimiter || /["\r\n]/.test(value)
    ? `"${before}${value.replaceAll('"', '""')}${after}"`
    : before + value + after;
}
