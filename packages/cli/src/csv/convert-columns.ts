// Streams a CSV file to standard output, with the chosen columns converted and every other byte as it was.
import type { Encoding } from "../encodings";
import { CommandError, quoted } from "../errors";
import type { Input } from "../input";
import type { Job } from "../job";
import { type OnError, report } from "../on-error";
import { write } from "../output";
import { readCell, writeCell } from "./cell";
import { type Fault, convertRow } from "./convert-row";
import type { Layout } from "./layout";
import type { TableRequest } from "./request";
import { MAX_CELL_LENGTH, type Row, rowsOf } from "./rows";
import { sampleInput } from "./sample";

const MAX_ROW_LENGTH = 2 * MAX_CELL_LENGTH;
const FLUSHED_LENGTH = 65_536;

async function* batchesOf(pieces: AsyncIterable<string>, delimiter: string, encoding: Encoding): AsyncGenerator<Row[]> {
  let unfinished = "";
  let count = 0;
  function take(isLast: boolean): Row[] {
    const { rows, length } = rowsOf(unfinished, delimiter, isLast);
    encoding.observe?.(unfinished.slice(0, length));
    unfinished = unfinished.slice(length);
    count += rows.length;
    return rows;
  }
  for await (const piece of pieces) {
    unfinished += piece;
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

export async function convertColumns(
  job: Job,
  input: Input,
  request: TableRequest,
  onError: OnError = "keep",
): Promise<void> {
  const { encoding } = input;
  const { layout, pieces } = await sampleInput(input, request, job);
  let number = 0;
  // With no name to look for, a title can pass for the header, and the header is then the first bad row.
  let mayBeHeader = request.headerRow === undefined && request.columns.every((column) => /^\d+$/.test(column));
  let output = "";
  async function flush(): Promise<void> {
    await write(encoding.toBytes(output));
    output = "";
  }

  await write(input.mark);
  for await (const rows of batchesOf(pieces, layout.delimiter, encoding)) {
    for (const row of rows) {
      const faults = ++number > layout.rowsAbove ? convertRow(row, layout, job, encoding) : [];
      if (faults.length || output.length > FLUSHED_LENGTH) await flush();
      if (mayBeHeader && number > layout.rowsAbove) mayBeHeader = !row.cells.some((cell) => /\d/.test(cell));
      for (const fault of faults) {
        const hint = mayBeHeader ? ` If this is the header, give --header ${number}.` : "";
        await report(placeOf(number, fault, layout), fault.complaint + hint);
      }
      if (faults.length) {
        if (onError === "stop") return;
        if (onError === "skip") continue;
        if (onError === "blank") blankOut(row, faults, layout);
      }
      output += row.cells.join(layout.delimiter) + row.end;
    }
    await flush();
  }
  await write(input.leftover());
}
