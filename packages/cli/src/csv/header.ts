// Tells headers from titles and data, and finds the columns in them.
import { CommandError, quoted } from "../errors";
import type { Layout } from "./layout";

/** The decoded values of each row. */
export type Sample = readonly (readonly string[])[];

export const filledCount = (row: readonly string[] = []): number => row.filter(Boolean).length;

type Accepts = (text: string) => boolean;

const folded = (name: string): string => name.normalize("NFKC").replace(/\s+/g, " ").toLowerCase();

/** The same spelling wins over one that differs in case, spaces or Unicode form. */
function placesOf(name: string, row: readonly string[]): number[] {
  const [isExact, wanted] = [row.includes(name), folded(name)];
  const places: number[] = [];
  row.forEach((cell, index) => (isExact ? cell === name : cell && folded(cell) === wanted) && places.push(index));
  return places;
}

export const hasName = (row: readonly string[], name: string): boolean => placesOf(name, row).length > 0;

export function indexOfName(name: string, header: readonly string[]): number {
  const places = placesOf(name, header);
  if (places.length === 1) return places[0]!;
  // A row can repeat a name any number of times, and two show the fault.
  const numbers = places
    .slice(0, 2)
    .map((index) => index + 1)
    .join(" and ");
  throw new CommandError(`The columns ${numbers} are both named ${quoted(name)}. Give --column a number.`);
}

/** The first of the rows with the highest rank above zero, or -1. */
function bestRow(sample: Sample, rankOf: (row: readonly string[], index: number) => number): number {
  const ranks = sample.map(rankOf);
  return ranks.indexOf(Math.max(Number.MIN_VALUE, ...ranks));
}

const isLabel = (cell: string): boolean => /^\P{N}*$|^[^\p{L}\p{N}]*\p{L}/u.test(cell);

/** A row of labels that is fuller than every row above it. A title, with an empty row below it, counts for less. */
function fullestLabels(sample: Sample, indexes: readonly number[], accepts: Accepts): number {
  let fullestAbove = 0;
  return bestRow(sample, (row, index) => {
    const fullness = filledCount(row) - (filledCount(sample[index + 1]) ? 0 : 0.5);
    if (fullness <= fullestAbove) return 0;
    fullestAbove = fullness;
    return row.every(isLabel) && !indexes.some((column) => accepts(row[column] ?? "")) ? fullness : 0;
  });
}

/**
 * The index of the header, or -1. It is the fullest row that has the names, since a line above the table may hold one
 * too, as "Balance;120.00" does. But an earlier row that has them, with numbers below them, heads an earlier table.
 */
export function findHeader(sample: Sample, names: string[], indexes: number[], accepts: Accepts): number {
  const hasAll = (row: readonly string[], wanted: readonly string[]): boolean =>
    wanted.every((name) => hasName(row, name));
  const fullest = names.length
    ? bestRow(sample, (row) => (hasAll(row, names) ? filledCount(row) : 0))
    : fullestLabels(sample, indexes, accepts);
  const wanted = names.length ? names : indexes.map((column) => sample[fullest]?.[column] ?? "").filter(Boolean);
  const earlier = sample.slice(0, Math.max(fullest, 0)).findIndex((row, index) => {
    if (!wanted.length || !hasAll(row, wanted)) return false;
    const columns = wanted.flatMap((name) => placesOf(name, row));
    const below = sample.slice(index + 1, fullest).flatMap((each) => columns.map((column) => each[column] ?? ""));
    return below.some(row.every(isLabel) ? (cell) => accepts(cell) || !isLabel(cell) : accepts);
  });
  return earlier < 0 ? fullest : earlier;
}

/**
 * With no name to go by, a row of words among the data can pass for the header. So a number in a chosen column above it
 * must be that of a line such as "Account;123", or else the user must say which row is the header.
 */
export function refuseDataAbove(sample: Sample, headerAt: number, indexes: readonly number[], accepts: Accepts): void {
  const hasNumber = (row: readonly string[] = []): boolean => indexes.some((column) => accepts(row[column] ?? ""));
  const { length } = sample[headerAt]!;
  const firstBelow = sample.slice(headerAt + 1).find(filledCount);
  const isData = (row: readonly string[], index: number): boolean => {
    if (!hasNumber(row) || filledCount(row) < Math.min(2, length)) return false;
    if (!isLabel(row.find(Boolean)!) || !firstBelow || (row.length < length && row.length === firstBelow.length))
      return true;
    // Labels alone, and then numbers down to an empty row or the header, are a table too.
    const labels = sample[index - 1] ?? [];
    const blockEnd = sample.findIndex((each, at) => at > index && (at === headerAt || !filledCount(each)));
    const isHeaded =
      !filledCount(sample[index - 2]) && filledCount(labels) === filledCount(row) && !/\d/.test(labels.join());
    return isHeaded && sample.slice(index, blockEnd).every(hasNumber);
  };
  const row = sample.slice(0, headerAt).findIndex(isData) + 1;
  if (row)
    throw new CommandError(
      `Row ${headerAt + 1} looks like the header, but row ${row} above it looks like data. Give --header the header's row, or 0 for none.`,
    );
}

/**
 * If a row is the header of a further table, where the chosen columns are in that. It has their names, and comes after
 * an empty row or has another name of the header before it. A column that was given by its number cannot move.
 */
export function columnsUnder(
  row: readonly string[],
  { header, columns, indexes }: Layout,
  followsEmptyRow: boolean,
): readonly number[] | undefined {
  if (!header) return undefined;
  // Files that were joined repeat their header, which may have numbers, such as years.
  if (row.length > Math.max(...columns) && row.every((cell, column) => cell === (header[column] ?? ""))) return columns;
  if (!row.every(isLabel) || !columns.every((column) => header[column])) return undefined;
  const places = columns.map((column) => placesOf(header[column]!, row));
  const isKept = columns.every((column, at) =>
    indexes.includes(column) ? places[at]!.includes(column) : places[at]!.length === 1,
  );
  const sharesMore = header.some((name, column) => name && !columns.includes(column) && row.includes(name));
  return isKept && (followsEmptyRow || sharesMore)
    ? columns.map((column, at) => (indexes.includes(column) ? column : places[at]![0]!))
    : undefined;
}
