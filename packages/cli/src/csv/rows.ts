// Cuts raw text into rows and cells that keep their quotes, padding and line ends, so that joining them gives the text
// back. CSV libraries give a cell's value and drop its spelling, and they need the delimiter before the first row.

export interface Row {
  readonly cells: string[];
  /** The line end; empty after the last row. */
  readonly end: string;
  /** Whether a quote opens a cell and nothing closes it. The row then ends with its line. */
  readonly hasOpenQuote: boolean;
}

/** Stands for the delimiter of a file that has one column. No cell ends at it, since a line ends first. */
export const NO_DELIMITER = "\n";

/** Past this, an open quote is taken to be a stray one, which keeps memory bounded. */
export const MAX_CELL_LENGTH = 4_000_000;

const isLineEnd = (character: string | undefined): boolean => character === "\n" || character === "\r";

function afterSpaces(raw: string, start: number, delimiter: string): number {
  let at = start;
  while (raw[at] === " " && delimiter !== " ") at++;
  return at;
}

/** The index after the closing quote, "open" for a stray quote, or nothing if more text is needed to tell. */
function endOfQuotes(raw: string, opening: number, delimiter: string, isLast: boolean): number | "open" | undefined {
  let closing = raw.indexOf('"', opening + 1);
  while (closing >= 0 && raw[closing + 1] === '"') closing = raw.indexOf('"', closing + 2);
  if (closing < 0) return isLast || raw.length - opening > MAX_CELL_LENGTH ? "open" : undefined;
  const next = raw[afterSpaces(raw, closing + 1, delimiter)];
  if (next === undefined) return isLast ? closing + 1 : undefined;
  // A quote that is followed by text, on a later line, opens another cell and does not close this one.
  return next === delimiter || isLineEnd(next) || !/[\r\n]/.test(raw.slice(opening, closing)) ? closing + 1 : "open";
}

function rowAt(raw: string, start: number, delimiter: string, isLast: boolean): [row: Row, next: number] | undefined {
  const cells: string[] = [];
  let hasOpenQuote = false;
  for (let cellStart = start; ;) {
    let at = afterSpaces(raw, cellStart, delimiter);
    if (raw[at] === '"') {
      const end = endOfQuotes(raw, at, delimiter, isLast);
      if (end === undefined) return undefined;
      if (end === "open") hasOpenQuote = true;
      else at = end;
    }
    while (at < raw.length && raw[at] !== delimiter && !isLineEnd(raw[at])) at++;
    cells.push(raw.slice(cellStart, at));
    if (at < raw.length && !isLineEnd(raw[at])) cellStart = at + 1;
    else {
      const end = raw.startsWith("\r\n", at) ? "\r\n" : raw.charAt(at);
      const mayGoOn = !isLast && at + end.length === raw.length && !end.endsWith("\n");
      return mayGoOn ? undefined : [{ cells, end, hasOpenQuote }, at + end.length];
    }
  }
}

/** The whole rows at the start of the text, and their length. `isLast` says that no text follows. */
export function rowsOf(
  raw: string,
  delimiter: string,
  isLast: boolean,
  limit = Infinity,
): { rows: Row[]; length: number } {
  const rows: Row[] = [];
  let length = 0;
  while (length < raw.length && rows.length < limit) {
    const found = rowAt(raw, length, delimiter, isLast);
    if (!found) break;
    rows.push(found[0]);
    length = found[1];
  }
  return { rows, length };
}
