// ECMA-402's SetNumberFormatDigitOptions.
import { fail, refuse } from "@digitsmith/base";
import { Precision } from "../settings/precision";
import { type IntlOptions, choiceOption, numberOption } from "./intl-options";

const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];

type Range = readonly [min: number, max: number];

function significantRange(options: IntlOptions): Range {
  const min = numberOption(options, "minimumSignificantDigits", 1, 21) ?? 1;
  return [min, numberOption(options, "maximumSignificantDigits", min, 21) ?? 21];
}

function fractionRange(options: IntlOptions, [defaultMin, defaultMax]: Range): Range {
  const min = numberOption(options, "minimumFractionDigits", 0, 100);
  const max = numberOption(options, "maximumFractionDigits", min ?? 0, 100) ?? Math.max(defaultMax, min ?? 0);
  return [min ?? Math.min(defaultMin, max), max];
}

export function intlPrecision(options: IntlOptions, defaults: Range, isCompact: boolean): Precision {
  const increment = numberOption(options, "roundingIncrement", 1, 5000) ?? 1;
  if (!INCREMENTS.includes(increment)) refuse("option roundingIncrement", `one of ${INCREMENTS.join(", ")}`, increment);
  const priority = choiceOption(options, "roundingPriority", {
    auto: undefined,
    morePrecision: "relaxed",
    lessPrecision: "strict",
  } as const);
  const hasSignificant =
    options.minimumSignificantDigits !== undefined || options.maximumSignificantDigits !== undefined;
  const hasFraction = options.minimumFractionDigits !== undefined || options.maximumFractionDigits !== undefined;

  if (increment > 1) {
    const [min, max] = fractionRange(options, [defaults[0], defaults[0]]);
    if (priority || hasSignificant || (isCompact && !hasFraction) || min !== max) {
      fail(
        "INVALID_ARGUMENT",
        "roundingIncrement needs equal minimum and maximum fraction digits, and no significant digits.",
      );
    }
    return Precision.increment(`${increment}e-${max}`).withMinFraction(max);
  }
  if (priority)
    return Precision.minMaxFraction(...fractionRange(options, defaults)).withSignificantDigits(
      ...significantRange(options),
      priority,
    );
  if (hasSignificant) return Precision.minMaxSignificantDigits(...significantRange(options));
  if (isCompact && !hasFraction) return Precision.integer().withSignificantDigits(1, 2, "relaxed");
  return Precision.minMaxFraction(...fractionRange(options, defaults));
}
