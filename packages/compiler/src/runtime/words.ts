// The notations: each gives the word for a magnitude.
import type { AffixesBySign, Word } from "./table";

/** Each word is for the magnitudes from its key up to the next key. */
export const compactWords =
  (words: Readonly<Record<number, Word>>) =>
  (magnitude: number): Word | undefined => {
    while (magnitude > 0 && !words[magnitude]) magnitude--;
    return words[magnitude];
  };

/** What stands between the mantissa and the exponent's digits, for an exponent that is not negative and one that is. */
type ExponentMarks = readonly [string, string];

export const scientificWords =
  (interval: number, minDigits: number, marks: ExponentMarks, affixes: AffixesBySign, digits?: readonly string[]) =>
  (magnitude: number): Word => {
    const power = Math.floor(magnitude / interval) * interval;
    const ascii = `${Math.abs(power)}`.padStart(minDigits, "0");
    const exponent = marks[+(power < 0)]! + (digits ? ascii.replace(/\d/g, (digit) => digits[+digit]!) : ascii);
    return [power, affixes.map(([prefix, suffix]) => [prefix, exponent + suffix!])];
  };
