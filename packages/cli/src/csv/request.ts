// What the arguments say of a CSV file.
import type { Arguments } from "../arguments";
import { quoted, refuseUsage } from "../errors";

export interface TableRequest {
  /** Names, and numbers from 1. */
  readonly columns: readonly string[];
  readonly delimiter: string | undefined;
  /** From 1; 0 if there is none. */
  readonly headerRow: number | undefined;
}

/** How many rows are looked at to find the delimiter and the header. */
export const SAMPLED_ROWS = 200;

/** A tab, a space, or ASCII punctuation other than the quote. */
export const DELIMITER = /^[\t !#-/:-@[-`{-~]$/;

export function tableRequestOf(given: Arguments): TableRequest {
  const columns = given.values("column").map((column) => column.trim());
  if (columns.some((column) => /^0*$/.test(column))) refuseUsage("--column takes a name, or a number from 1.");

  const delimiter = given.value("delimiter")?.replace(/^(?:tab|\\t)$/i, "\t");
  if (delimiter !== undefined && !DELIMITER.test(delimiter))
    refuseUsage(`--delimiter takes tab or one ASCII character such as ';', not ${quoted(delimiter)}.`);

  const header = given.value("header");
  if (header !== undefined && !(/^\d+$/.test(header) && Number(header) <= SAMPLED_ROWS))
    refuseUsage(`--header takes a row from 1 to ${SAMPLED_ROWS}, or 0 for none; not ${quoted(header)}.`);
  return { columns, delimiter, headerRow: header === undefined ? undefined : Number(header) };
}
