// A line may be a row that a spreadsheet saved with one column.
import { isBlank } from "./input";

/** Only a cell that holds a comma gets quotes. Columns that were once used leave their delimiters behind. */
const LONE_CELL = /^(?:"([^"]*)" *(?:([,;])\2*)?|([^,]*),+|([^;]*);+)$/;
const MAY_BE_CELL = /"|[,;]$/;

/** The line without a spreadsheet's quotes and empty cells, unless they belong to the format. */
export function valueOfLine(line: string, accepts: (text: string) => boolean): string {
  if (isBlank(line)) return "";
  if (!MAY_BE_CELL.test(line) || accepts(line)) return line;
  const [, inQuotes, , beforeCommas, beforeSemicolons] = LONE_CELL.exec(line.trim()) ?? [];
  const value = inQuotes ?? beforeCommas ?? beforeSemicolons ?? line;
  return isBlank(value) ? "" : value;
}
