import { UNLIMITED, plainText } from "@digitsmith/base";
import type { Feature } from "../engine/plan";
import type { DigitRange, Rounding } from "../engine/rounding";
import { type MaxDigits, NO_MAX } from "../features/digit-range";
import { CURRENCY_USAGES, type CurrencyRule, currencyPrecision } from "../features/precision/currency-precision";
import {
  type PrecisionFeature,
  fractionDigits,
  significantDigits,
  withMaxDigits,
  withMinDigits,
  withSignificantDigits,
} from "../features/precision/digits";
import { hidingIfWhole } from "../features/precision/hide-if-whole";
import { type IncrementRule, increment } from "../features/precision/increment";
import { type Stem, badOption, hasOnly, takeOption } from "./stem";

type Rule = Partial<Omit<Rounding, "increment"> & IncrementRule & CurrencyRule>;

const FIELDS = [
  "fraction",
  "significant",
  "isRelaxed",
  "keepsFraction",
  "hideIfWhole",
  "increment",
  "minFraction",
  "usage",
];

/** Reads a run such as "00##" or "@@*". */
export function readRange(text: string): [min: number, max: MaxDigits] {
  const min = [...text].filter((sign) => sign === "0" || sign === "@").length;
  return [min, text.includes("*") || text.includes("+") ? NO_MAX : text.length];
}

const writeRange = (digit: string, [min, max]: DigitRange): string =>
  digit.repeat(min) + (max === UNLIMITED ? "*" : "#".repeat(max - min));

function withSignificantOption(precision: Feature<"fraction">, options: string[]): PrecisionFeature {
  if (options[0]?.[0] !== "@") return precision;
  const [, digits, priority] =
    /^(@+[*+]$|@#*$|@+#*(?=[rs]))([rs]?)$/.exec(options.shift()!) ??
    badOption("significant digits such as /@@*, /@## or /@@#r");
  const [min, max] = readRange(digits!);
  if (max === NO_MAX) return withMinDigits(precision, min);
  return priority
    ? withSignificantDigits(precision, min, max, priority === "r" ? "relaxed" : "strict")
    : withMaxDigits(precision, max);
}

function writeSignificantOption({ significant, keepsFraction, isRelaxed }: Rule): string {
  if (!significant) return "";
  if (!keepsFraction) return `/${writeRange("@", significant)}${isRelaxed ? "r" : "s"}`;
  return `/${writeRange("@", isRelaxed ? [significant[1], UNLIMITED] : significant)}`;
}

/**
 * Adds what every precision has in common: the option `/w`, which hides the fraction of a whole number. `write` gives
 * what follows the name.
 */
function precisionStem(
  spelling: string | RegExp,
  read: (options: string[], stem: string) => PrecisionFeature,
  write: (rule: Rule) => string | false | undefined,
): Stem<Rule> {
  const name = typeof spelling === "string" ? `precision-${spelling}` : undefined;
  return {
    name,
    concise: name ?? spelling,
    read: (options, stem) => [hidingIfWhole(read(options, stem), options[0] === "w" && !!options.shift())],
    write(rule) {
      const rest = hasOnly(rule, ...FIELDS) && write(rule);
      return typeof rest === "string" && (name ?? "") + rest + (rule.hideIfWhole ? "/w" : "");
    },
  };
}

export const PRECISION_STEMS: readonly Stem<Rule>[] = [
  precisionStem(
    "unlimited",
    () => fractionDigits(0, NO_MAX),
    ({ fraction, significant }) => fraction && !significant && writeRange("0", fraction) === "*" && "",
  ),
  precisionStem(
    "integer",
    (options) => withSignificantOption(fractionDigits(0, 0), options),
    (rule) => rule.fraction?.[1] === 0 && writeSignificantOption(rule),
  ),
  precisionStem(
    /^\.0*([*+]|#*)$/,
    (options, stem) => withSignificantOption(fractionDigits(...readRange(stem.slice(1))), options),
    (rule) => rule.fraction && `.${writeRange("0", rule.fraction)}${writeSignificantOption(rule)}`,
  ),
  precisionStem(
    /^@+([*+]|#*)$/,
    (_, stem) => significantDigits(...readRange(stem)),
    ({ significant }) => significant && writeRange("@", significant),
  ),
  precisionStem(
    "increment",
    (options) => increment(takeOption(options, "0.05")),
    ({ increment: size, minFraction }) => size && minFraction! >= -size.exponent && `/${plainText(size, minFraction)}`,
  ),
  ...CURRENCY_USAGES.map((usage) =>
    precisionStem(
      `currency-${usage}`,
      () => currencyPrecision(usage),
      (rule) => rule.usage === usage && "",
    ),
  ),
];
