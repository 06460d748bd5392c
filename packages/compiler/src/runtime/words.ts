// The notations: each gives the word for a magnitude.
import type { AffixesBySign, Word } from "./table";

/** The words go from the largest magnitude down. Look-ups by magnitude would mostly miss, which is slow in JavaScriptCore. */
export const compactWords =
  (words: readonly (readonly [from: number, word: Word])[]) =>
  (magnitude: number): Word | undefined => {
    for (const entry of words) if (magnitude >= entry[0]) return entry[1];
    return undefined;
  };

/** What stands between the mantissa and the exponent's digits, for an exponent that is not negative and one that is. */
type ExponentMarks = readonly [string, string];

export function scientificWords(
  interval: number,
  minDigits: number,
  marks: ExponentMarks,
  affixes: AffixesBySign,
  digits?: readonly string[],
): (magnitude: number) => Word {
  const known = new Map<number, Word>();
  return (magnitude) => {
    const power = Math.floor(magnitude / interval) * interval;
    let word = known.get(power);
    if (word) return word;
    const ascii = `${Math.abs(power)}`.padStart(minDigits, "0");
    const exponent = marks[+(power < 0)]! + (digits ? ascii.replace(/\d/g, (digit) => digits[+digit]!) : ascii);
    word = [power, affixes.map(([prefix, suffix]) => [prefix, exponent + suffix!])];
    // A server sees values of every size.
    if (known.size < 100) known.set(power, word);
    return word;
  };
}
