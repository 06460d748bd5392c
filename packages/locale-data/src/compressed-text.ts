// An installation holds the data twice, as ES modules and as locale files, so the second copy is compressed. Not every
// runtime can inflate synchronously, hence this LZ77 in plain text: a run that has occurred before is written as the
// mark, two digits of the distance back to it, and one digit of its length. Both count code points.

export const MARK = "~";
/** The digits are the characters from "(" to "}". */
export const ZERO = 40;
export const RADIX = 86;
export const REFERENCE_DIGITS = 3;

export function expand(text: string): string {
  if (!text.includes(MARK)) return text;
  const [first, ...rest] = text.split(MARK);
  const characters = Array.from(first!);
  for (const piece of rest) {
    const digit = (index: number): number => piece.charCodeAt(index) - ZERO;
    const start = characters.length - (digit(0) * RADIX + digit(1));
    const end = start + digit(2);
    for (let index = start; index < end; index++) characters.push(characters[index]!);
    for (const character of piece.slice(REFERENCE_DIGITS)) characters.push(character);
  }
  return characters.join("");
}
