// Converts the chosen cells of one row.
import type { Encoding } from "../encodings";
import { quoted, refuseValue } from "../errors";
import { isBlank } from "../input";
import type { Job } from "../job";
import { complaintOf } from "../on-error";
import { requireOneMeaning } from "../other-marks";
import { COMMON_DELIMITERS, readCell, writeCell } from "./cell";
import type { Layout } from "./layout";
import type { Row } from "./rows";

export interface Fault {
  /** Nothing, if the whole row is at fault. */
  readonly column?: number;
  readonly complaint: string;
}

const isFilled = (raw: string): boolean => readCell(raw).value !== "";

/** Why the row's cells cannot be matched to the columns, if they cannot. */
function shapeFault({ cells, hasOpenQuote }: Row, { width, usualWidth, columns, header }: Layout): string | undefined {
  if (hasOpenQuote) return "A quote is not closed.";
  const { length } = cells;
  const isShifted = length > width && (length !== usualWidth || cells.slice(width).some(isFilled));
  if (!isShifted && length > columns.at(-1)!) return undefined;
  if (!cells.some(isFilled)) return undefined;
  const counts = `It has ${length} ${length === 1 ? "cell" : "cells"}, and ${header ? "the header has" : "most rows have"} ${width}.`;
  if (isShifted) return `${counts} A cell that holds the delimiter needs quotes.`;
  if (length > 1) return counts;
  // A lone cell is a note, unless another delimiter makes a row of it.
  return COMMON_DELIMITERS.some((other) => cells[0]!.split(other).length >= Math.max(width, 3))
    ? `${counts} It seems to have another delimiter.`
    : undefined;
}

/** Replaces the good cells in the row, and tells of the others. */
export function convertRow(row: Row, layout: Layout, { convert, groupMark }: Job, encoding: Encoding): Fault[] {
  const complaint = shapeFault(row, layout);
  if (complaint) return [{ complaint }];
  const faults: Fault[] = [];
  for (const column of layout.columns) {
    const cell = readCell(row.cells[column] ?? "");
    const text = encoding.decode(cell.value);
    // Files that were joined repeat their header.
    if (isBlank(text) || (text === layout.header?.[column] && repeatsHeader(row, layout, encoding))) continue;
    try {
      const result = convert(text);
      requireOneMeaning(text, layout.marks.get(column)!, groupMark);
      const raw =
        encoding.encode(result) ??
        refuseValue(
          `${quoted(result)} cannot be written in ${encoding.name}. Save the file as UTF-8, or name its --encoding.`,
        );
      row.cells[column] = writeCell(cell, raw, layout.delimiter);
    } catch (error) {
      faults.push({ column, complaint: complaintOf(error) });
    }
  }
  return faults;
}

const repeatsHeader = ({ cells }: Row, { header }: Layout, encoding: Encoding): boolean =>
  cells.every((cell, column) => encoding.decode(readCell(cell).value).trim() === (header?.[column] ?? ""));
