// Cuts raw text into rows and cells that keep their quotes, padding and line ends, so that joining them gives the text
// back. CSV libraries give a cell's value and drop its spelling, and they need the delimiter before the first row.

export interface Row {
  readonly cells: string[];
  /** The line end; empty after the last row. */
  readonly end: string;
  /** After a quote that is not closed, the row ends with its line. A badly closed cell keeps all its lines. */
  readonly quoteFault: "not closed" | "badly closed" | undefined;
}

/** Stands for the delimiter of a file that has one column. No cell ends at it, since a line ends first. */
export const NO_DELIMITER = "\n";

/** Past this, an open quote is taken to be a stray one, which keeps memory bounded. */
export const MAX_CELL_LENGTH = 4_000_000;

const isLineEnd = (character: string | undefined): boolean => character === "\n" || character === "\r";

const isBoundary = (character: string | undefined, delimiter: string): boolean =>
  character === undefined || character === delimiter || isLineEnd(character);

function afterSpaces(raw: string, start: number, delimiter: string): number {
  let at = start;
  while (raw[at] === " " && delimiter !== " ") at++;
  return at;
}

/** The next quote that is not doubled, or -1. */
function closingQuote(raw: string, opening: number): number {
  let closing = raw.indexOf('"', opening + 1);
  while (closing >= 0 && raw[closing + 1] === '"') closing = raw.indexOf('"', closing + 2);
  return closing;
}

/** Where the quotes of a cell end, and what is wrong with them. Nothing, if more text is needed to tell. */
function quotesAt(
  raw: string,
  opening: number,
  delimiter: string,
  isLast: boolean,
): [end: number, fault?: Row["quoteFault"]] | undefined {
  const mayGoOn = !isLast && raw.length - opening <= MAX_CELL_LENGTH;
  const after = (quote: number): string | undefined =>
    quote < 0 ? undefined : raw[afterSpaces(raw, quote + 1, delimiter)];
  const endsCell = (quote: number): boolean => quote >= 0 && isBoundary(after(quote), delimiter);

  const closing = closingQuote(raw, opening);
  if (mayGoOn && after(closing) === undefined) return undefined;
  if (closing < 0) return [opening, "not closed"];
  if (endsCell(closing) || !/[\r\n]/.test(raw.slice(opening, closing))) return [closing + 1];
  // Text follows the quote, on a later line. If that quote begins a sound cell of its own, the first was a stray one.
  let before = closing - 1;
  while (raw[before] === " " && delimiter !== " ") before--;
  if (!isBoundary(raw[before], delimiter)) return [closing + 1, "badly closed"];
  const next = closingQuote(raw, closing);
  if (mayGoOn && after(next) === undefined) return undefined;
  return endsCell(next) ? [opening, "not closed"] : [closing + 1, "badly closed"];
}

function rowAt(raw: string, start: number, delimiter: string, isLast: boolean): [row: Row, next: number] | undefined {
  const cells: string[] = [];
  let quoteFault: Row["quoteFault"];
  for (let cellStart = start; ;) {
    let at = afterSpaces(raw, cellStart, delimiter);
    if (raw[at] === '"') {
      const quotes = quotesAt(raw, at, delimiter, isLast);
      if (!quotes) return undefined;
      at = quotes[0];
      quoteFault ??= quotes[1];
    }
    while (at < raw.length && raw[at] !== delimiter && !isLineEnd(raw[at])) at++;
    cells.push(raw.slice(cellStart, at));
    if (at < raw.length && !isLineEnd(raw[at])) cellStart = at + 1;
    else {
      const end = raw.startsWith("\r\n", at) ? "\r\n" : raw.charAt(at);
      const mayGoOn = !isLast && at + end.length === raw.length && !end.endsWith("\n");
      return mayGoOn ? undefined : [{ cells, end, quoteFault }, at + end.length];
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
