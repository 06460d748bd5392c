import { fail, quote } from "@digitsmith/base";
import { type Builder, hasOwnNegative } from "./builder-steps";
import { writeAffix } from "./icu/affix-syntax";
import type { PatternProperties } from "./icu/properties";
import { readPattern } from "./icu/read-pattern";
import { toBuilder } from "./icu/to-builder";
import { type PatternOptions, requirePatternOptions } from "./options";

/** The step that says these affixes with a unit, if they are a unit's symbol alone, where English has it. */
function unitStep(affixes: string, currency: string | undefined): ((builder: Builder) => Builder) | undefined {
  if (affixes === "#") return (builder) => builder;
  if (affixes === "#%" || affixes === "#‰") return (builder) => builder.unit(affixes === "#%" ? "percent" : "permille");
  const width = ({ "¤#": "short", "¤¤#": "iso-code", "¤¤¤¤¤#": "narrow" } as const)[affixes];
  return currency && width ? (builder) => builder.currency(currency).unitWidth(width) : undefined;
}

function partWithoutStem(properties: PatternProperties): string | undefined {
  const { primaryGroup, secondaryGroup, minInteger, maxInteger = 1, minExponentDigits } = properties;
  if (properties.width) return "its padding";
  if (hasOwnNegative(properties)) return "its negative subpattern";
  if (properties.currencyAsDecimal) return "a currency symbol as its decimal separator";
  if (primaryGroup && (primaryGroup !== 3 || (secondaryGroup || 3) !== 3)) return "its group sizes";
  const isEngineering = maxInteger === 3 && minInteger < 3;
  return minExponentDigits && maxInteger !== 1 && !isEngineering ? "its exponent interval" : undefined;
}

/**
 * The skeleton that says what a pattern of ICU's dialect says. A trailing `%` or `‰`, or a leading `¤` with a
 * `currency` option, becomes a unit, whose symbol each locale then places itself. For any other affix, and for
 * whatever else has no stem, it throws `NOT_A_SKELETON` and names that part.
 *
 * @example
 * ```js
 * patternToSkeleton("0.00#"); // => ".00# group-off"
 * patternToSkeleton("0;(0)"); // throws NOT_A_SKELETON
 * ```
 */
export function patternToSkeleton(pattern: string, options: PatternOptions = {}): string {
  const { currency, dialect } = requirePatternOptions(options);
  function refuse(part: string): never {
    fail(
      "NOT_A_SKELETON",
      `The pattern ${quote(pattern)} has no skeleton, because of ${part}. Keep it, and use fromPattern.`,
    );
  }
  if (dialect === "java") refuse(`the dialect "java": only ICU's rounding has stems`);
  const properties = readPattern(pattern, true);
  const part = partWithoutStem(properties);
  if (part) refuse(part);
  const [prefix, suffix] = [writeAffix(properties.prefix), writeAffix(properties.suffix)];
  const withUnit = unitStep(`${prefix}#${suffix}`, currency);
  if (!withUnit) {
    const hint = !currency && prefix.includes("¤") ? " (a currency needs the option currency)" : "";
    refuse(
      [prefix && `its prefix ${quote(prefix)}`, suffix && `its suffix ${quote(suffix)}`].filter(Boolean).join(" and ") +
        hint,
    );
  }
  // The unit brings the symbol, and with a currency its digits.
  const bare = { prefix: [], suffix: [], negativePrefix: [{ symbol: "minus" } as const], negativeSuffix: [] };
  return withUnit(toBuilder({ ...properties, ...bare, hasCurrencySign: false })).toSkeleton();
}
