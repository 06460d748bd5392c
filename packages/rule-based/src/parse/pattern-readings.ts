// Reads what a decimal pattern in a rule wrote, with core's parser.
import { type LocalizedNumberFormatter, NumberFormatError, NumberParser } from "@digitsmith/core";
import { type Amount, amountOfText } from "../amount";
import type { Budget } from "../budget";

const ATTEMPT_WORK = 1000;

/** Digits with single marks between them, and the few characters after them that the pattern's suffix may take. */
const NUMBER = /\P{N}?\p{N}(?:[^\p{L}\p{N}]?\p{N})*\P{N}{0,12}/uy;
const DIGIT_AHEAD = /\p{N}/uy;

/** Each value that the pattern may have written from `start` on, with where it ends. */
export function patternReadings(
  formatter: LocalizedNumberFormatter,
  text: string,
  start: number,
  budget: Budget,
): [Amount, number][] {
  NUMBER.lastIndex = start;
  const { length } = NUMBER.exec(text)?.[0] ?? "";
  const [exact, rounding] = [NumberParser.of(formatter), NumberParser.of(formatter, { round: true })];
  const readings: [Amount, number][] = [];
  for (let end = start + 1; end <= start + length; end++) {
    DIGIT_AHEAD.lastIndex = end;
    if (DIGIT_AHEAD.test(text)) continue;
    budget.spend(ATTEMPT_WORK + end - start);
    const piece = text.slice(start, end);
    try {
      // What the pattern would have rounded is not something that it wrote.
      const value = exact.parseDecimal(piece);
      if (rounding.parseDecimal(piece) === value) readings.push([amountOfText(value), end]);
    } catch (error) {
      if (!(error instanceof NumberFormatError && error.code === "PARSE")) throw error;
    }
  }
  return readings;
}
