// Decides what a dot or a comma means, from the digits and marks that follow it.
import type { DigitStyle } from "./entry";

/** Among keys, this is a decimal mark whatever follows it, and a space is a group mark. It is the Arabic one. */
export const SURE_DECIMAL = "\u066b";

/** Whole groups that are parted by one mark, Indian groups included. */
const GROUPS = /^[1-9]\d{0,2}(?: \d+)*([.,])(?:\d\d\d?\1)*(?:\d{3}|\d\d(?=\1\d))/;

/** Whether the locale parts groups with this key. Arabic keyboards have a comma in the place of their own mark. */
export const isGroupKey = (key: string, { group }: DigitStyle): boolean => key === group.replace("\u066c", ",");

/**
 * Drops the marks that part groups, and makes each other mark a ".". The locale's group mark parts groups if three
 * digits follow it. Any other mark does only if a later mark shows that, as in "1.234,5" and "1.234.567".
 */
export function settleMarks(keys: string, style: DigitStyle, maxFraction: number): string {
  const [groups = "", mark = ""] = GROUPS.exec(keys) ?? [];
  const rest = keys.slice(groups.length);
  const isLongFraction = maxFraction > 3 && /^\d/.test(rest);
  const areGroups =
    groups.split(mark).length > 2 ||
    (/^\D\d/.test(rest) && rest[0] !== mark) ||
    (isGroupKey(mark, style) && !isLongFraction);
  return (areGroups ? groups.replace(/\D/g, "") + rest : keys).replace(/ /g, "").replace(/\D/g, ".");
}

const DIGIT = /\p{Nd}/u;

/** Unicode has each script's digits in a row, from zero to nine, and some rows touch. */
function valueOf(digit: string): string {
  let code = digit.codePointAt(0)!;
  let count = 0;
  while (DIGIT.test(String.fromCodePoint(--code))) count++;
  return `${count % 10}`;
}

/** Text as the keys that the editing knows: ASCII digits, signs, dots and commas, whichever keyboard typed it. */
export function keysOf(text: string, { digits, decimal, group }: DigitStyle): string {
  const withMark = (each: string, mark: string, key: string): string =>
    /^[.,]?$/.test(mark) ? each : each.split(mark).join(key);
  return withMark(withMark(text, decimal, SURE_DECIMAL), group, " ")
    .replace(/./gu, (each) => (digits.includes(each) ? `${digits.indexOf(each)}` : each))
    .replace(/\p{Nd}/gu, valueOf)
    .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Zs}'\u2019\u066c]/gu, " ")
    .replace(/[\u2010-\u2015\u2212\u30fc]/g, "-")
    .replace(/[\u060c\u3001]/g, ",")
    .replace(/\u3002/g, ".");
}
