import { UNLIMITED, plainText } from "@digitsmith/base";
import { CURRENCY_USAGES } from "../settings/options";
import {
  type DigitRange,
  NO_MAX,
  type PrecisionRule,
  combinedRule,
  fractionRule,
  incrementRule,
  significantRule,
} from "../settings/precision-rules";
import { type Stem, badOption, takeOption } from "./stem";

/** Reads a run such as "00##" or "@@*". */
export function readRange(text: string): [min: number, max: number | typeof NO_MAX] {
  return [text.replace(/[#*+]/g, "").length, /[*+]/.test(text) ? NO_MAX : text.length];
}

const writeRange = (digit: string, [min, max]: DigitRange): string =>
  digit.repeat(min) + (max === UNLIMITED ? "*" : "#".repeat(max - min));

function withSignificantOption(rule: PrecisionRule, options: string[]): PrecisionRule {
  if (options[0]?.[0] !== "@") return rule;
  const [, digits, priority] =
    /^(@+[*+]$|@#*$|@+#*(?=[rs]))([rs]?)$/.exec(options.shift()!) ??
    badOption("significant digits such as /@@*, /@## or /@@#r");
  const [min, max] = readRange(digits!);
  if (max === NO_MAX) return combinedRule(rule, 1, min, "relaxed", true);
  return combinedRule(rule, min, max, priority === "r" ? "relaxed" : "strict", !priority);
}

function writeSignificantOption(rule: PrecisionRule): string {
  if (rule.kind !== "combined") return "";
  if (!rule.keepsFraction) return `/${writeRange("@", rule.significant)}${rule.priority[0]}`;
  return `/${writeRange("@", rule.priority === "relaxed" ? [rule.significant[1], UNLIMITED] : rule.significant)}`;
}

/**
 * Adds what every precision has in common: the option `/w`, which hides the fraction of a whole number. `write` gives
 * what follows the name.
 */
function precisionStem(
  spelling: string | RegExp,
  read: (options: string[], stem: string) => PrecisionRule,
  write: (rule: PrecisionRule) => string | false,
): Stem {
  const name = typeof spelling === "string" ? `precision-${spelling}` : undefined;
  return {
    name,
    concise: name ?? spelling,
    read: (options, stem) => ({
      precision: { ...read(options, stem), hideIfWhole: options[0] === "w" && !!options.shift() },
    }),
    write({ precision }) {
      const rest = !precision!.belowOne && write(precision!);
      return rest !== false && (name ?? "") + rest + (precision!.hideIfWhole ? "/w" : "");
    },
  };
}

export const PRECISION_STEMS: readonly Stem[] = [
  precisionStem(
    "unlimited",
    () => fractionRule(0, NO_MAX),
    (rule) => rule.kind === "fraction" && writeRange("0", rule.fraction) === "*" && "",
  ),
  precisionStem(
    "integer",
    (options) => withSignificantOption(fractionRule(0, 0), options),
    (rule) => "fraction" in rule && rule.fraction[1] === 0 && writeSignificantOption(rule),
  ),
  precisionStem(
    /^\.0*([*+]|#*)$/,
    (options, stem) => withSignificantOption(fractionRule(...readRange(stem.slice(1))), options),
    (rule) => "fraction" in rule && `.${writeRange("0", rule.fraction)}${writeSignificantOption(rule)}`,
  ),
  precisionStem(
    /^@+([*+]|#*)$/,
    (_, stem) => significantRule(...readRange(stem)),
    (rule) => rule.kind === "significant" && writeRange("@", rule.significant),
  ),
  precisionStem(
    "increment",
    (options) => incrementRule(takeOption(options, "0.05")),
    (rule) =>
      rule.kind === "increment" &&
      rule.minFraction >= -rule.increment.exponent &&
      `/${plainText(rule.increment, rule.minFraction)}`,
  ),
  ...CURRENCY_USAGES.map((usage) =>
    precisionStem(
      `currency-${usage}`,
      () => ({ kind: "currency", usage }),
      (rule) => rule.kind === "currency" && rule.usage === usage && "",
    ),
  ),
];
