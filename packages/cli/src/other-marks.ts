// In a column that is written with the other decimal mark, a cell such as "2.500" would pass as another number. The
// column's other cells give it away.
import { quoted, refuseValue } from "./errors";

/** For "." and for ",", a cell that has it for its decimal mark beyond doubt. */
export type ShownMarks = ReadonlyMap<string, string>;

const TWO_MEANINGS = /^\D*[1-9]\d{0,2}([.,])\d{3}\D*$/;
const GROUPS_ALONE = /^\D*\d{1,3}([.,])(?:\d{2,3}\1)+\d{3}\D*$/;
const WITH_FRACTION = /^\D*(\d+(?:[.,\s'’]\d{2,3})*)([.,])\d+(?:e[+-]?\d+)?\D*$/i;
/** Signs, symbols and a currency's code. */
const SIGNS_ALONE = /^(?:[\s\p{Cf}\p{Sc}\p{Pd}%‰()+\u2212]|\b[A-Z]{3}\b)*$/u;
/** No number that people write is longer. */
const MAX_TELLING_LENGTH = 100;

const otherThan = (mark: string): string => (mark === "." ? "," : ".");

function decimalMarkOf(cell: string): string | undefined {
  if (cell.length > MAX_TELLING_LENGTH || TWO_MEANINGS.test(cell)) return undefined;
  const group = GROUPS_ALONE.exec(cell)?.[1];
  if (group) return otherThan(group);
  const [, whole = "", mark = ""] = WITH_FRACTION.exec(cell) ?? [];
  // A date such as 15.01.2024 has one mark twice.
  return whole.includes(mark) ? undefined : mark;
}

/** A title or a date, such as "Stand 31.12.", is no evidence. A cell with words is, if it can be read with either mark. */
function isNumber(cell: string, accepts: (text: string) => boolean): boolean {
  const [before = "", ...rest] = cell.split(/\d+/);
  const after = rest.at(-1)!;
  if (/^[.,]/.test(after)) return false;
  return SIGNS_ALONE.test(before + after) || accepts(cell) || accepts(cell.replace(/[.,](?=\d)/g, otherThan));
}

export function marksShownBy(cells: readonly string[], accepts: (text: string) => boolean): ShownMarks {
  const shown = new Map<string, string>();
  for (const cell of cells) {
    const mark = decimalMarkOf(cell);
    if (mark && !shown.has(mark) && isNumber(cell, accepts)) shown.set(mark, cell);
  }
  return shown;
}

/** Refuses a text of two meanings if its column speaks only for the one that is not read. */
export function requireOneMeaning(text: string, shown: ShownMarks, groupMark: string | undefined): void {
  const mark = shown.size === 1 ? TWO_MEANINGS.exec(text)?.[1] : undefined;
  const witness = mark && shown.get(mark === groupMark ? mark : otherThan(mark));
  if (witness)
    refuseValue(
      `${quoted(text)} could be two numbers, since the column also has ${quoted(witness)}. Use --parse with the file's --locale.`,
    );
}
