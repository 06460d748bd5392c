// Finds how a CSV file is laid out, from its first rows: each delimiter is tried, and the one that fits best is taken.
import { type Encoding, UTF_8 } from "../encodings";
import { CommandError, quoted } from "../errors";
import { type ShownMarks, marksShownBy } from "../other-marks";
import { COMMON_DELIMITERS, valuesOf } from "./cell";
import { type Sample, filledCount, findHeader, hasName, indexOfName, refuseDataAbove } from "./header";
import { DELIMITER, SAMPLED_ROWS, type TableRequest } from "./request";
import { NO_DELIMITER, rowsOf } from "./rows";

export interface Layout {
  readonly delimiter: string;
  /** The rows that stay as they are: titles and the header. */
  readonly rowsAbove: number;
  readonly header: readonly string[] | undefined;
  /** The cells of the header, or with none, of most rows. */
  readonly width: number;
  /** The cells of most rows, which may all end with a delimiter that the header lacks. */
  readonly usualWidth: number;
  /** The chosen columns, from 0, and those of them that were given by number. */
  readonly columns: readonly number[];
  readonly indexes: readonly number[];
  /** For each of the columns. */
  readonly marks: readonly ShownMarks[];
}

export interface Evidence {
  /** The start of the file. */
  readonly raw: string;
  readonly isWhole: boolean;
  readonly encoding: Encoding;
  readonly accepts: (text: string) => boolean;
}

/** The file as one delimiter shows it. */
interface Reading extends Omit<Layout, "columns" | "marks"> {
  readonly sample: Sample;
  /** The rows below the header that are not empty. */
  readonly body: Sample;
  readonly names: readonly string[];
}

/** Excel's first line that names the delimiter. */
const SEP_LINE = /^"?sep=(.)"?[\t;,]*[\r\n]/i;
const LISTED_NAMES = 30;

function commonest(numbers: readonly number[]): number | undefined {
  const countOf = (number: number): number => numbers.filter((each) => each === number).length;
  return [...new Set(numbers)].sort((a, b) => countOf(b) - countOf(a))[0];
}

function readingOf({ raw, isWhole, encoding, accepts }: Evidence, request: TableRequest, delimiter: string): Reading {
  const { rows } = rowsOf(raw, delimiter, isWhole, SAMPLED_ROWS);
  const sample = rows.map(({ cells }) => valuesOf(cells, encoding));
  if (SEP_LINE.test(raw) && sample.length) sample[0] = [];
  const widest = Math.max(1, ...sample.map((row) => row.length));
  // A number beyond every row may be a name, such as a year.
  const isNumber = (column: string): boolean =>
    /^\d+$/.test(column) && (Number(column) <= widest || !sample.some((row) => row.includes(column)));
  const names = request.columns.filter((column) => !isNumber(column));
  const indexes = request.columns.filter(isNumber).map((column) => Number(column) - 1);

  let rowsAbove = request.headerRow ?? 1 + findHeader(sample, names, indexes, accepts);
  const body = sample.slice(rowsAbove).filter(filledCount);
  const widths = body.map((row) => row.length);
  const usualWidth = commonest(widths.filter((width) => width > 1)) ?? 1;
  // A lone cell above wider rows is a title, unless it was asked for by name.
  const above = sample[rowsAbove - 1];
  const header = above?.length === 1 && usualWidth > 1 && !names.length ? undefined : above;
  const width = header?.length ?? usualWidth;
  if (SEP_LINE.test(raw)) rowsAbove ||= 1;
  return { delimiter, rowsAbove, header, width, usualWidth, sample, body, names, indexes };
}

const hasColumns = ({ header = [], width, names, indexes }: Reading): boolean =>
  names.every((name) => hasName(header, name)) && indexes.every((index) => index < width);

/** The share of rows that are as wide as the table. */
function fitOf({ body, width }: Reading): number {
  const fitting = body.filter((row) => row.length >= width && !filledCount(row.slice(width)));
  return body.length ? fitting.length / body.length : 1;
}

/** Whether the commas that look like delimiters may all be inside the numbers of another reading's cells. */
const keepsCommasInNumbers = ({ body }: Reading): boolean => !body.flat().some((cell) => /(?<!\d),|,(?!\d)/.test(cell));

/** "1,5" is one number or two cells. A row without a comma, or a title, tells that it is one. */
function isOneColumn(commas: Reading, { accepts }: Evidence): boolean {
  if (commas.header) return false;
  const lines = commas.body.filter((row) => row.length > 1).map((row) => row.join(","));
  if (commas.sample.some((row) => row.length === 1 && row[0]))
    return lines.every((line) => accepts(line) || /^\W*[\d.]+,\d+$/.test(line));
  if (!lines.every(accepts)) return false;
  throw new CommandError(
    `${quoted(lines[0]!)} may be one number or several cells. Give --delimiter ';' for one number, or --delimiter ',' for cells.`,
  );
}

function bestReading(readings: readonly Reading[], lone: Reading, evidence: Evidence): Reading | undefined {
  const rankOf = (reading: Reading): number => fitOf(reading) + (reading.header ? 0.1 : 0);
  const tables = readings
    .filter((reading) => reading.width > 1 && hasColumns(reading))
    .sort((a, b) => rankOf(b) - rankOf(a) || a.rowsAbove - b.rowsAbove);
  const [best] = tables;
  if (best?.delimiter === "," && !best.names.length) {
    const other = readings.find(
      (each) => each !== best && each.width > 1 && fitOf(each) > 0.5 && keepsCommasInNumbers(each),
    );
    if (other) return hasColumns(other) ? other : undefined;
  }
  if (!hasColumns(lone)) return best;
  if (!best || (!best.names.length && !best.header && fitOf(best) < 0.5) || !fitOf(best)) return lone;
  return best.delimiter === "," && isOneColumn(best, evidence) ? lone : best;
}

/** Whether the names may look wrong because the file's code page was guessed, or wrongly named. */
function mayBeMisread({ raw, encoding }: Evidence): boolean {
  const lines = raw.slice(0, Math.max(raw.lastIndexOf("\n"), raw.lastIndexOf("\r")) + 1 || raw.length);
  const text = encoding.decode(lines);
  return text.includes("\ufffd") || (encoding.unitSize === 1 && text !== UTF_8.decode(lines));
}

function refuseColumns(readings: readonly Reading[], evidence: Evidence, { columns, delimiter }: TableRequest): never {
  const namesIn = (row: readonly string[]): number => columns.filter((name) => hasName(row, name)).length;
  const rows = readings.flatMap(({ sample }) => sample).filter(filledCount);
  if (!rows.length) throw new CommandError("The input has no rows.");
  const labelsIn = (row: readonly string[]): number =>
    row.some((cell) => /^\P{L}+$/u.test(cell)) ? 0 : filledCount(row);
  const [likeliest = []] = rows.sort((a, b) => namesIn(b) - namesIn(a) || labelsIn(b) - labelsIn(a));
  const missing =
    columns.find((name) => (/^\d+$/.test(name) ? Number(name) > likeliest.length : !hasName(likeliest, name))) ??
    columns[0]!;
  const listed =
    likeliest.slice(0, LISTED_NAMES).map(quoted).join(", ") + (likeliest.length > LISTED_NAMES ? ", …" : "");
  let advice = mayBeMisread(evidence) ? " If the file has another code page, name its --encoding." : "";
  if (likeliest.length === 1) advice += ` If that is several cells, give ${delimiter ? "another " : ""}--delimiter.`;
  throw new CommandError(`There is no column ${quoted(missing)}. The header seems to be ${listed}.${advice}`);
}

export function layoutOf(evidence: Evidence, request: TableRequest): Layout {
  const declared = SEP_LINE.exec(evidence.raw)?.[1];
  const delimiter = request.delimiter ?? (declared && DELIMITER.test(declared) ? declared : undefined);
  const read = (each: string): Reading => readingOf(evidence, request, each);
  const readings = (delimiter ? [delimiter] : COMMON_DELIMITERS).map(read);
  const reading =
    (delimiter ? readings.find(hasColumns) : bestReading(readings, read(NO_DELIMITER), evidence)) ??
    refuseColumns(readings, evidence, request);
  const { header, sample, rowsAbove, body, names, indexes } = reading;
  const { accepts } = evidence;
  if (!names.length && rowsAbove && request.headerRow === undefined)
    refuseDataAbove(sample, rowsAbove - 1, indexes, accepts);
  const columns = [...new Set([...indexes, ...names.map((name) => indexOfName(name, header!))])].sort((a, b) => a - b);
  const marks = columns.map((column) =>
    marksShownBy(
      body.map((row) => row[column] ?? ""),
      accepts,
    ),
  );
  return { ...reading, columns, marks };
}
