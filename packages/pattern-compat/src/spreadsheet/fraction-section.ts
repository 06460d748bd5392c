// Sections such as # ?/? and # ??/16.
import { type Decimal, type Ratio, ratioOfDecimal, requireCount, shifted, toDouble } from "@digitsmith/base";
import { type Refuse, type Token, isKind, literalOf } from "./code-tokens";
import { fillerOf } from "./filler";
import { type SectionWriter, readRow } from "./placeholders";
import { toCellDigits } from "./size";
import { type CellSymbols, inDigitsOf } from "./symbols";

const isPlaceholder = isKind("placeholder");

/** The index of the slash that has a numerator before it and a denominator after it, or -1. Any other is text. */
export function fractionBarIn(tokens: readonly Token[]): number {
  const placeholders = tokens.map(isPlaceholder);
  const [first, last] = [placeholders.indexOf(true), placeholders.lastIndexOf(true)];
  return first < 0
    ? -1
    : tokens.findIndex(({ kind, text }, at) => kind === "slash" && at > first && (at < last || text !== "/"));
}

/**
 * The last convergent of the continued fraction whose denominator is at most `limit`. It is not always the nearest
 * fraction: with two digits, 3.14159 is 3 1/7, although 3 14/99 is nearer. The terms are found with doubles, since
 * their errors decide what other readers of these codes show: 0.3 is 2/7, but 1.3 is 1 1/3.
 */
function lastConvergent(value: Decimal, limit: bigint): Ratio {
  if (value.exponent >= 0) return ratioOfDecimal(value);
  const double = toDouble(value);
  let earlier: Ratio = [0n, 1n];
  let latest: Ratio = [1n, 0n];
  for (let rest = double; rest < Infinity && Number(latest[0]) / Number(latest[1]) !== double; rest = 1 / (rest % 1)) {
    const term = BigInt(Math.floor(rest));
    const next: Ratio = [term * latest[0] + earlier[0], term * latest[1] + earlier[1]];
    if (next[1] > limit) break;
    [earlier, latest] = [latest, next];
  }
  return latest;
}

function nearestOver(value: Decimal, denominator: bigint): Ratio {
  const [top, bottom] = ratioOfDecimal(value);
  return [(2n * top * denominator + bottom) / (2n * bottom), denominator];
}

/** Splits off the last run of placeholders, and the text after it. */
function splitLastRun(tokens: readonly Token[]): [before: Token[], run: Token[], after: string] {
  const end = tokens.map(isPlaceholder).lastIndexOf(true) + 1;
  let start = end;
  while (isKind("placeholder", "comma")(tokens[start - 1])) start--;
  return [tokens.slice(0, start), tokens.slice(start, end), literalOf(tokens.slice(end))];
}

export function fractionWriter(
  tokens: readonly Token[],
  scale: number,
  symbols: CellSymbols,
  refuse: Refuse,
): SectionWriter {
  const barAt = fractionBarIn(tokens);
  const [, barText = "", fixed = ""] = /^(\D*)(\d*)/.exec(tokens[barAt]!.text)!;
  const [start, numeratorRun, beforeBar] = splitLastRun(tokens.slice(0, barAt));
  const [afterBar, denominatorRun, suffix] = splitLastRun(tokens.slice(barAt + 1));
  const [prefix, integerRun, beforeNumerator] = splitLastRun(start);
  const stray = start.find(isKind("point")) ?? (fixed ? denominatorRun : afterBar).find(isPlaceholder);
  if (stray) refuse(stray, "a fraction has only a whole number, a numerator and a denominator");
  requireCount(fixed.length, "number of digits in a denominator");

  const [numeratorRow, places] = [readRow(numeratorRun), readRow(denominatorRun).placeholders];
  const fillInteger = fillerOf(symbols, readRow([...prefix, ...integerRun]));
  const fillNumerator = fillerOf(symbols, numeratorRow);
  const bar = beforeBar + barText + literalOf(afterBar);
  const size = BigInt(fixed || "9".repeat(places.length));
  const approximate = fixed ? nearestOver : lastConvergent;

  // Spaces go after a denominator, so that it stays next to the slash.
  const [zeros, width] = [places.replace(/[#?]/g, "").length, places.replaceAll("#", "").length];
  const denominatorText = (denominator: bigint): string =>
    inDigitsOf(symbols, `${denominator}`.padStart(zeros, "0").padEnd(width));
  const keepsWidth = /[?0]/.test(numeratorRow.placeholders + places);
  const blank = (text: string): string => (keepsWidth ? " ".repeat([...text].length) : "");
  const noFraction = blank(beforeNumerator + numeratorRow.placeholders + bar + places + fixed);
  const showsZeroInteger = literalOf(integerRun).includes("0");
  const showsZeroNumerator = numeratorRow.placeholders.includes("0");

  return (value, minus) => {
    const [top, denominator] = approximate(shifted(toCellDigits(value), scale), size);
    const fraction = (numerator: bigint): string => fillNumerator(`${numerator}`) + bar + denominatorText(denominator);
    if (!integerRun.length) return minus + beforeNumerator + fraction(top) + suffix;

    const [integer, numerator] = [top / denominator, top % denominator];
    if (!numerator && !showsZeroNumerator) return minus + fillInteger(`${integer}`) + noFraction + suffix;
    const gap = integer || showsZeroInteger ? beforeNumerator : blank(beforeNumerator);
    return minus + fillInteger(integer ? `${integer}` : "") + gap + fraction(numerator) + suffix;
  };
}
