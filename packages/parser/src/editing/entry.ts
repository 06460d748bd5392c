// What a field holds, and how that is written. `NumberParser.edit` and the number field both write their text here.

/** A number as far as it has been typed. */
export interface Amount {
  readonly negative: boolean;
  /** ASCII digits, with at most one "." among them. They may begin or end with zeros. */
  readonly digits: string;
}

export interface Entry extends Amount {
  /** How many characters of `digits` are before the caret. */
  readonly caret: number;
}

/** How a format writes digits. */
export interface DigitStyle {
  /** From zero to nine. */
  readonly digits: readonly string[];
  readonly decimal: string;
  readonly group: string;
  /** The sizes of the last group and of the others, and the fewest digits before the last. A huge size is no grouping. */
  readonly grouping: readonly [primary: number, secondary: number, minimum: number];
  /** Whether the format itself fills a whole group with zeros, as in "0,005". */
  readonly groupsZeros?: boolean;
}

export type AffixPair = readonly [prefix: string, suffix: string];

export interface WrittenEntry {
  readonly text: string;
  /** For each value of an entry's `caret`, its index in the text. */
  readonly stops: readonly number[];
}

/** Groups the integer, keeps the fraction as it was typed, and adds the affixes. */
export function writeDigits(digits: string, style: DigitStyle, [prefix, suffix]: AffixPair): WrittenEntry {
  const [primary, secondary, minimum] = style.grouping;
  const integerLength = `${digits}.`.indexOf(".");
  // "0,005" would be another locale's fraction. The zeros stay, since the next key may put a digit before them.
  const isGrouped = integerLength >= primary + minimum && (digits[0] !== "0" || style.groupsZeros);
  let text = prefix;
  const stops = [text.length];
  [...digits].forEach((digit, index) => {
    const rest = integerLength - index;
    if (isGrouped && index && rest >= primary && (rest - primary) % secondary === 0) text += style.group;
    text += digit === "." ? style.decimal : style.digits[+digit]!;
    stops.push(text.length);
  });
  return { text: text + suffix, stops };
}

export const integerOf = (digits: string): string => digits.split(".")[0]!;

export const fractionOf = (digits: string): string => digits.split(".")[1] ?? "";
