import { hasOwnNegative } from "../builder-steps";
import { writeTokens } from "../tokens";
import { affixWidth, writeAffix } from "./affix-syntax";
import { type DigitLimits, MAX_DIGITS, digitLimitsOf, usesCurrency } from "./digit-limits";
import type { Properties } from "./properties";

function withGroupMarks(digits: string, { isGrouped, primaryGroup, secondaryGroup }: Properties): string {
  const primary = primaryGroup || secondaryGroup;
  if (!isGrouped || !primary) return digits;
  const secondary = secondaryGroup === primary ? 0 : secondaryGroup;
  const hasMarkAfter = (place: number): boolean =>
    place === primary || (place > primary && (place - primary) % secondary === 0);
  const all = [...digits.padStart(primary + secondary + 1, "#")];
  return all.map((digit, index) => (hasMarkAfter(all.length - 1 - index) ? `${digit},` : digit)).join("");
}

function digitsOf(properties: Properties, limits: DigitLimits): [integer: string, fraction: string] {
  const { minSignificant, maxSignificant, minInteger, minExponentDigits } = properties;
  if (!limits.increment && (minSignificant ?? maxSignificant) !== undefined) {
    return ["@".repeat(minSignificant || 1).padEnd(Math.min(maxSignificant ?? MAX_DIGITS, MAX_DIGITS), "#"), ""];
  }
  const isUnset = properties.maxFraction === undefined && properties.minFraction === undefined;
  const { minFraction = 0, maxFraction = isUnset ? 6 : MAX_DIGITS } = usesCurrency(properties) ? limits : properties;
  const [whole = "", fraction = ""] = limits.increment?.replace(/^0/, "").split(".") ?? [];
  // Only in scientific notation can a pattern say a maximum of integer digits.
  const length = minExponentDigits ? (limits.maxInteger ?? 1) : 1;
  return [
    whole.padStart(minInteger, "0").padStart(length, "#"),
    fraction.padEnd(minFraction, "0").padEnd(Math.min(maxFraction, MAX_DIGITS), "#"),
  ];
}

/** `currency` is the code in effect, whose digits the pattern spells out. */
export function writePattern(properties: Properties, currency: string): string {
  const { minExponentDigits, width, padCharacter, padPosition } = properties;
  const [integer, fraction] = digitsOf(properties, digitLimitsOf(properties, currency));
  const separator = fraction || properties.alwaysHasDecimal ? (properties.currencyAsDecimal ? "¤" : ".") : "";
  const exponent = minExponentDigits ? `E${properties.exponentHasPlus ? "+" : ""}${"0".repeat(minExponentDigits)}` : "";
  let number = (exponent ? integer : withGroupMarks(integer, properties)) + separator + fraction + exponent;

  if (width) {
    // The pattern's own length is the width. Before an exponent, another # would change the interval.
    const room = width - affixWidth([...properties.prefix, ...properties.suffix]);
    if (number.length > room) number = number.replace(/^#(?=,|\.0)/, "");
    else if (!exponent) number = number.padStart(room, "#");
  }
  const pad = (position: string): string =>
    width && position === padPosition ? `*${writeTokens([{ character: padCharacter, isQuoted: false }])}` : "";
  const positive = [
    pad("before-prefix") + writeAffix(properties.prefix) + pad("after-prefix"),
    pad("before-suffix") + writeAffix(properties.suffix, true) + pad("after-suffix"),
  ].join(number);
  return hasOwnNegative(properties)
    ? `${positive};${writeAffix(properties.negativePrefix)}${number}${writeAffix(properties.negativeSuffix, true)}`
    : positive;
}
