// Finds the header among a file's first rows, and the columns in it.
import { CommandError, quoted } from "../errors";

/** The decoded values of each row. */
export type Sample = readonly (readonly string[])[];

export const filledCount = (row: readonly string[] = []): number => row.filter(Boolean).length;

const folded = (name: string): string => name.normalize("NFKC").replace(/\s+/g, " ").toLowerCase();

/** The same spelling wins over one that differs in case, spaces or Unicode form. */
function placesOf(name: string, row: readonly string[]): number[] {
  const where = (matches: (cell: string) => boolean): number[] =>
    row.flatMap((cell, index) => (matches(cell) ? index : []));
  const wanted = folded(name);
  return row.includes(name) ? where((cell) => cell === name) : where((cell) => folded(cell) === wanted);
}

export const hasName = (row: readonly string[], name: string): boolean => placesOf(name, row).length > 0;

export function indexOfName(name: string, header: readonly string[]): number {
  const places = placesOf(name, header);
  if (places.length === 1) return places[0]!;
  const numbers = places.map((index) => index + 1).join(" and ");
  throw new CommandError(`The columns ${numbers} are all named ${quoted(name)}. Give --column a number.`);
}

/** The first of the rows with the highest rank above zero, or -1. */
function bestRow(sample: Sample, rankOf: (row: readonly string[], index: number) => number): number {
  const ranks = sample.map(rankOf);
  return ranks.indexOf(Math.max(Number.MIN_VALUE, ...ranks));
}

/** A line above the table may hold a name too, as "Balance;120.00" does, but it has fewer cells. */
export const headerWithNames = (sample: Sample, names: readonly string[]): number =>
  bestRow(sample, (row) => (names.every((name) => hasName(row, name)) ? filledCount(row) : 0));

const isLabel = (cell: string): boolean => /^\P{N}*$|^[^\p{L}\p{N}]*\p{L}/u.test(cell);

/** A row of labels that is fuller than every row above it. A title, with an empty row below it, counts for less. */
export function headerOfLabels(sample: Sample, indexes: readonly number[], accepts: (text: string) => boolean): number {
  let fullestAbove = 0;
  return bestRow(sample, (row, index) => {
    const fullness = filledCount(row) - (filledCount(sample[index + 1]) ? 0 : 0.5);
    if (fullness <= fullestAbove) return 0;
    fullestAbove = fullness;
    return row.every(isLabel) && !indexes.some((column) => accepts(row[column] ?? "")) ? fullness : 0;
  });
}
