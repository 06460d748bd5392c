// An installation holds the data twice, as ES modules and as locale files, so the second copy is compressed. Not every
// runtime can inflate synchronously, hence this LZ77 in plain text: a run that has occurred before is written as a mark
// that tells its length, and two digits of the distance back to it. Both count code points.

/** The data seldom has these characters, and JSON can escape them. */
export const MARKS = "~^|`@&*_!?+$";
/** Of the run, for each mark. */
export const LENGTHS = [2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 30];
/** The digits are the characters from "(" to "}". */
export const ZERO = 40;
export const RADIX = 86;

export function expand(text: string): string {
  const given = Array.from(text);
  const characters: string[] = [];
  const digitAt = (at: number): number => given[at]!.charCodeAt(0) - ZERO;
  for (let at = 0; at < given.length; at++) {
    const mark = MARKS.indexOf(given[at]!);
    if (mark < 0) {
      characters.push(given[at]!);
      continue;
    }
    const start = characters.length - (digitAt(at + 1) * RADIX + digitAt(at + 2));
    for (let index = start; index < start + LENGTHS[mark]!; index++) characters.push(characters[index]!);
    at += 2;
  }
  return characters.join("");
}
