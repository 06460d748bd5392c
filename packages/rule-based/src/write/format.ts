import { type NumberInput, readDecimal } from "@digitsmith/base";
import { fractionRule } from "../choose-rule";
import { rounded, withoutNegativeZero } from "../number-parts";
import type { RuleLocale } from "../rule-locale";
import type { RuleSet } from "../rules/model";
import { integerSetOf } from "./integer-rules";
import { Writer, writeDecimal } from "./writer";

/** The function that writes a caller's value. A safe integer goes to its rules without being read as a decimal. */
export function formatBy(set: RuleSet, locale: RuleLocale, roundsToWhole: boolean): (value: NumberInput) => string {
  const integerSet = fractionRule(set, "x.0", locale.symbols.decimal) ? undefined : integerSetOf(set);
  return (input) => {
    if (integerSet && typeof input === "number" && input >= 0 && Number.isSafeInteger(input))
      return new Writer(locale).byInteger(integerSet, input);
    const value = withoutNegativeZero(readDecimal(input));
    return writeDecimal(set, roundsToWhole ? rounded(value, 0, "half-even") : value, locale);
  };
}
