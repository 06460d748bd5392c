// Converts the chosen cells of one row.
import type { Encoding } from "../encodings";
import { quoted, refuseValue } from "../errors";
import { isBlank } from "../input";
import type { Job } from "../job";
import { complaintOf } from "../messages";
import { requireOneMeaning } from "../other-marks";
import { COMMON_DELIMITERS, readCell, writeCell } from "./cell";
import type { Layout } from "./layout";
import type { Row } from "./rows";

export interface Fault {
  /** Nothing, if the whole row is at fault. */
  readonly column?: number;
  readonly complaint: string;
}

export const isFilled = (raw: string): boolean => raw !== "" && readCell(raw).value !== "";

/** Why the row's cells cannot be matched to the columns, if they cannot. */
function shapeFault(
  { cells, quoteFault }: Row,
  { width, usualWidth, columns, header }: Layout,
  accepts: (raw: string) => boolean,
): string | undefined {
  if (quoteFault) return `A quote is ${quoteFault}.`;
  const { length } = cells;
  const isShifted = length > width && (length !== usualWidth || cells.slice(width).some(isFilled));
  if (!isShifted && columns.every((column) => column < length)) return undefined;
  if (!cells.some(isFilled)) return undefined;
  const counts = `It has ${length} ${length === 1 ? "cell" : "cells"}, and ${header ? "the header has" : "most rows have"} ${width}.`;
  if (isShifted) return `${counts} A cell that holds the delimiter needs quotes.`;
  if (length > 1 || accepts(cells[0]!)) return counts;
  // Any other lone cell is a note, unless another delimiter makes a row of it. In prose, a space follows a comma.
  const isRow = (others: readonly string[]): boolean =>
    others.length >= Math.max(width, 3) ||
    columns.some((column) => others[column]?.[0] !== " " && accepts(others[column] ?? ""));
  return COMMON_DELIMITERS.some((other) => cells[0]!.includes(other) && isRow(cells[0]!.split(other)))
    ? `${counts} It seems to have another delimiter.`
    : undefined;
}

/** Replaces the good cells in the row, and tells of the others. */
export function convertRow(
  row: Row,
  layout: Layout,
  { convert, accepts, groupMark }: Job,
  encoding: Encoding,
): Fault[] {
  const complaint = shapeFault(row, layout, (raw) => accepts(encoding.decode(readCell(raw).value)));
  if (complaint) return [{ complaint }];
  const faults: Fault[] = [];
  for (let at = 0; at < layout.columns.length; at++) {
    const column = layout.columns[at]!;
    const cell = readCell(row.cells[column] ?? "");
    const text = encoding.decode(cell.value);
    if (isBlank(text)) continue;
    try {
      const result = convert(text);
      requireOneMeaning(text, layout.marks[at]!, groupMark);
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
