import { plainText } from "../decimal/decimal";
import { UNLIMITED } from "../settings/arguments";
import { CurrencyUsage } from "../settings/options";
import { type DigitRange, type FractionPrecision, Precision, type PrecisionRule } from "../settings/precision";
import { type Stem, badOption, takeOption } from "./stem";

const FRACTION = /^\.(0*)([*+]|#*)$/;
const SIGNIFICANT = /^(@+)([*+]|#*)$/;

const isWildcard = (text: string): boolean => text === "*" || text === "+";

const writeRange = (digit: string, [min, max]: DigitRange): string =>
  digit.repeat(min) + (max === UNLIMITED ? "*" : "#".repeat(max - min));

function readSignificantOption(fraction: FractionPrecision, options: string[]): Precision {
  if (options[0]?.[0] !== "@") return fraction;
  const [, required = "", optional = "", priority] = /^(@+)([*+]|#*)([rs])?$/.exec(options.shift()!) ?? [];
  const [min, max] = [required.length, required.length + optional.length];
  if (isWildcard(optional)) {
    if (!priority) return fraction.withMinDigits(min);
  } else if (priority) return fraction.withSignificantDigits(min, max, priority === "r" ? "relaxed" : "strict");
  else if (min === 1) return fraction.withMaxDigits(max);
  return badOption("significant digits such as /@@*, /@##, /@@#r or /@@#s");
}

function writeSignificantOption(rule: PrecisionRule): string {
  if (rule.kind !== "combined") return "";
  if (!rule.keepsFraction) return `/${writeRange("@", rule.significant)}${rule.priority[0]}`;
  return `/${writeRange("@", rule.priority === "relaxed" ? [rule.significant[1], UNLIMITED] : rule.significant)}`;
}

/** Adds what every precision has in common: the option `/w`, which hides the fraction of a whole number. */
function precisionStem(
  spelling: Pick<Stem, "name" | "concise">,
  read: (options: string[], stem: string) => Precision,
  write: (rule: PrecisionRule) => string | false,
): Stem {
  return {
    ...spelling,
    read(options, stem) {
      const precision = read(options, stem);
      return {
        precision: (options[0] === "w" && options.shift() ? precision.trailingZeroDisplay("hide-if-whole") : precision)
          .rule,
      };
    },
    write({ precision }) {
      const token = precision && !precision.belowOne && write(precision);
      return token && token + (precision.hideIfWhole ? "/w" : "");
    },
  };
}

export const PRECISION_STEMS: readonly Stem[] = [
  precisionStem(
    { name: "precision-unlimited" },
    Precision.unlimited,
    (rule) =>
      rule.kind === "fraction" && rule.fraction[0] === 0 && rule.fraction[1] === UNLIMITED && "precision-unlimited",
  ),
  precisionStem(
    { name: "precision-integer" },
    (options) => readSignificantOption(Precision.integer(), options),
    (rule) => "fraction" in rule && rule.fraction[1] === 0 && `precision-integer${writeSignificantOption(rule)}`,
  ),
  precisionStem(
    { concise: FRACTION },
    (options, stem) => {
      const [, { length: min }, rest] = FRACTION.exec(stem) as unknown as [string, string, string];
      return readSignificantOption(
        isWildcard(rest) ? Precision.minFraction(min) : Precision.minMaxFraction(min, min + rest.length),
        options,
      );
    },
    (rule) => "fraction" in rule && `.${writeRange("0", rule.fraction)}${writeSignificantOption(rule)}`,
  ),
  precisionStem(
    { concise: SIGNIFICANT },
    (_, stem) => {
      const min = stem.lastIndexOf("@") + 1;
      return isWildcard(stem.slice(min))
        ? Precision.minSignificantDigits(min)
        : Precision.minMaxSignificantDigits(min, stem.length);
    },
    (rule) => rule.kind === "significant" && writeRange("@", rule.significant),
  ),
  precisionStem(
    { name: "precision-increment" },
    (options) => Precision.increment(takeOption(options, "0.05")),
    (rule) =>
      rule.kind === "increment" &&
      rule.minFraction >= -rule.increment.exponent &&
      `precision-increment/${plainText(rule.increment, rule.minFraction)}`,
  ),
  ...Object.values(CurrencyUsage).map((usage) => {
    const name = `precision-currency-${usage}`;
    return precisionStem(
      { name },
      () => Precision.currency(usage),
      (rule) => rule.kind === "currency" && rule.usage === usage && name,
    );
  }),
];
