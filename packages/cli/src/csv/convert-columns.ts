// Streams a CSV file to standard output, with the chosen columns converted and every other byte as it was.
import type { Encoding } from "../encodings";
import { CommandError, quoted } from "../errors";
import type { Input } from "../input";
import type { Job } from "../job";
import { write } from "../output";
import type { OnError, Results } from "../results";
import { readCell, valuesOf, writeCell } from "./cell";
import { type Fault, convertRow, isFilled } from "./convert-row";
import { columnsUnder } from "./header";
import type { Layout } from "./layout";
import type { TableRequest } from "./request";
import { MAX_CELL_LENGTH, type Row, rowsOf } from "./rows";
import { sampleInput } from "./sample";

const MAX_ROW_LENGTH = 2 * MAX_CELL_LENGTH;
/** An unfinished row longer than this is cut into cells again only when it has doubled, which keeps the time linear. */
const LONG_ROW_LENGTH = 65_536;
/** A cell that a spreadsheet would run. */
const FORMULA = /^ *(?:[=@]|[+-].*[(|])/;

async function* batchesOf(pieces: AsyncIterable<string>, delimiter: string, encoding: Encoding): AsyncGenerator<Row[]> {
  let unfinished = "";
  let triedLength = 0;
  let count = 0;
  function take(isLast: boolean): Row[] {
    const { rows, length } = rowsOf(unfinished, delimiter, isLast);
    encoding.observe?.(unfinished.slice(0, length));
    unfinished = unfinished.slice(length);
    triedLength = unfinished.length;
    count += rows.length;
    return rows;
  }
  for await (const piece of pieces) {
    unfinished += piece;
    if (triedLength > LONG_ROW_LENGTH && unfinished.length <= Math.min(2 * triedLength, MAX_ROW_LENGTH)) continue;
    yield take(false);
    if (unfinished.length > MAX_ROW_LENGTH)
      throw new CommandError(`Row ${count + 1} has over ${MAX_ROW_LENGTH} characters.`);
  }
  yield take(true);
}

/** A row that is at fault as a whole stays: its chosen places may hold other data. */
function blankOut({ cells }: Row, faults: readonly Fault[], { delimiter }: Layout): void {
  for (const { column } of faults)
    if (column !== undefined) cells[column] = writeCell(readCell(cells[column]!), "", delimiter);
}

function placeOf(row: number, { column }: Fault, { header }: Layout): string {
  if (column === undefined) return `row ${row}`;
  return `row ${row}, column ${header?.[column] ? quoted(header[column]) : column + 1}`;
}

/** The layout of the table that the row heads, if it heads one. */
function layoutUnder(row: Row, previous: Row | undefined, layout: Layout, encoding: Encoding): Layout | undefined {
  // Most rows have a number where a header would have a word, which spares decoding them.
  const cell = row.cells[layout.columns[0]!] ?? "";
  if (row.quoteFault || (/^\W*\d/.test(cell) && !cell.includes(layout.header?.[layout.columns[0]!] || "\n")))
    return undefined;
  const header = valuesOf(row.cells, encoding);
  const columns = columnsUnder(header, layout, !previous?.cells.some(isFilled));
  if (!columns || header.join() === layout.header?.join()) return columns && layout;
  return {
    ...layout,
    header,
    columns,
    width: header.length,
    usualWidth: header.length + layout.usualWidth - layout.width,
  };
}

export async function convertColumns(
  job: Job,
  input: Input,
  request: TableRequest,
  results: Results,
  onError: OnError = "keep",
): Promise<void> {
  const { encoding } = input;
  const sampled = await sampleInput(input, request, job);
  let { layout } = sampled;
  let number = 0;
  let previous: Row | undefined;
  // With no name to look for, a title can pass for the header, and the header is then the first bad row.
  let mayBeHeader = request.headerRow === undefined && request.columns.every((column) => /^\d+$/.test(column));
  // To a spreadsheet, the lines after a quote that is not closed are text, but only while that quote is there.
  let isInSkippedQuote = false;

  function faultsOf(row: Row): Fault[] {
    if (isInSkippedQuote && row.cells.some((cell) => FORMULA.test(cell)))
      return [{ complaint: "It has a formula, and may be part of the cell above whose quote is not closed." }];
    const next = layoutUnder(row, previous, layout, encoding);
    layout = next ?? layout;
    return next ? [] : convertRow(row, layout, job, encoding);
  }

  results.toBytes = encoding.toBytes;
  await write(input.mark);
  for await (const rows of batchesOf(sampled.pieces, layout.delimiter, encoding)) {
    for (const row of rows) {
      const faults = ++number > layout.rowsAbove ? faultsOf(row) : [];
      previous = row;
      isInSkippedQuote &&= !row.cells.some((cell) => cell.includes('"'));
      if (mayBeHeader && number > layout.rowsAbove) mayBeHeader = !row.cells.some((cell) => /\d/.test(cell));
      if (faults.length) {
        const hint = mayBeHeader ? ` If this is the header, give --header ${number}.` : "";
        for (const fault of faults) await results.report(placeOf(number, fault, layout), fault.complaint + hint);
        if (onError === "stop") return;
        if (onError === "blank") blankOut(row, faults, layout);
        if (onError === "skip") {
          isInSkippedQuote ||= row.quoteFault === "not closed";
          continue;
        }
      }
      results.text += row.cells.join(layout.delimiter) + row.end;
      if (results.isFull) await results.flush();
    }
    await results.flush();
  }
  await write(input.leftover());
}
