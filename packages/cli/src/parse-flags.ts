// The parser's options as flags, in both directions.
import type { ParseOptions } from "@digitsmith/core";
import { refuseUsage } from "./errors";

const SWITCHES: Readonly<Record<string, readonly [option: keyof ParseOptions, value: boolean]>> = {
  compact: ["compact", true],
  "no-compact": ["compact", false],
  exponent: ["exponent", true],
  "no-exponent": ["exponent", false],
  "with-decimal-mark": ["hasDecimalMark", true],
  "without-decimal-mark": ["hasDecimalMark", false],
  "case-sensitive": ["caseSensitive", true],
  "keep-zeros": ["keepZeros", true],
  "integer-only": ["integerOnly", true],
  round: ["round", true],
};
const SINGLE_VALUES: Readonly<Record<string, keyof ParseOptions>> = {
  mode: "mode",
  "decimal-mark": "decimalMark",
  min: "min",
  max: "max",
};

export const PARSE_SWITCHES = Object.keys(SWITCHES);
export const PARSE_VALUES = [...Object.keys(SINGLE_VALUES), "negative", "positive", "alias"];

/** The parser checks the values. */
export function parseOptionsOf(
  has: (flag: string) => boolean,
  valuesOf: (flag: string) => readonly string[],
): ParseOptions {
  const options: Record<string, unknown> = {};
  for (const [flag, [option, value]] of Object.entries(SWITCHES)) {
    if (!has(flag)) continue;
    if (option in options) refuseUsage(`Give only one of ${flagsFor(option, !value)} and --${flag}.`);
    options[option] = value;
  }
  for (const [flag, option] of Object.entries(SINGLE_VALUES)) if (has(flag)) options[option] = valuesOf(flag).at(-1);
  if (has("negative") || has("positive"))
    options.signs = { negative: valuesOf("negative"), positive: valuesOf("positive") };
  if (has("alias")) options.aliases = valuesOf("alias");
  return options;
}

const shellWord = (text: string): string =>
  /^[\p{L}\p{N}.]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

const repeated = (flag: string, values: readonly string[] = []): string[] =>
  values.map((value) => `--${flag} ${shellWord(value)}`);

/** What to type for an option of the parser. */
export function flagsFor(option: string, value: unknown): string {
  if (option === "aliases") return repeated("alias", value as string[]).join(" ");
  if (option === "signs")
    return Object.entries(value as Record<string, string[]>)
      .flatMap(([sign, marks]) => repeated(sign, marks))
      .join(" ");
  const valued = Object.keys(SINGLE_VALUES).find((flag) => SINGLE_VALUES[flag] === option);
  if (valued) return `--${valued} ${String(value)}`;
  const switches = PARSE_SWITCHES.filter((flag) => SWITCHES[flag]![0] === option);
  const exact = switches.find((flag) => SWITCHES[flag]![1] === value);
  return exact ? `--${exact}` : `Leaving out --${switches[0]}`;
}
