// A column that is written with the other decimal mark is refused cell by cell, except for cells such as "2.500",
// which would pass as another number. The column's other cells give them away.
import { quoted, refuseValue } from "./errors";

const HAS_MARK = /\d[.,]\d/;
const TWO_MEANINGS = /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/;

const hasTwoMeanings = (text: string): boolean => TWO_MEANINGS.test(text);

/** "1.234,5" becomes "1234.5", and "1,234.5" becomes "1234,5". */
function withOtherMark(text: string): string {
  const [mark, other] = text.lastIndexOf(",") > text.lastIndexOf(".") ? [",", "."] : [".", ","];
  return text.replaceAll(other, "").replace(mark, other);
}

/** A cell that shows the other decimal mark, unless any shows the expected one. */
export function cellWithOtherMark(cells: readonly string[], accepts: (text: string) => boolean): string | undefined {
  const telling = cells.filter((cell) => HAS_MARK.test(cell) && !hasTwoMeanings(cell));
  return telling.some(accepts) ? undefined : telling.find((cell) => accepts(withOtherMark(cell)));
}

/** `witness` is what `cellWithOtherMark` found in the text's column. */
export function requireOneMeaning(text: string, witness: string | undefined): void {
  if (witness && hasTwoMeanings(text))
    refuseValue(
      `${quoted(text)} could be two numbers, since the column also has ${quoted(witness)}. Use --parse with the file's --locale.`,
    );
}
