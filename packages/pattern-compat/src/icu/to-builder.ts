// Maps DecimalFormat's properties onto core's builder.
import { Notation, NumberFormatter, Precision } from "@digitsmith/core";
import { type Builder, withAffixes, withGroups, withIntegerDigits, withMultiplier } from "../builder-steps";
import { type DigitLimits, MAX_DIGITS, digitLimitsOf, showsCurrency, usesCurrency } from "./digit-limits";
import type { Properties } from "./properties";

/** Beyond this, a maximum of integer digits is no exponent interval. */
const MAX_INTERVAL = 8;

function significant(min: number, max: number): Precision {
  const least = Math.max(min, 1);
  return max > MAX_DIGITS
    ? Precision.minSignificantDigits(least)
    : Precision.minMaxSignificantDigits(least, Math.max(max, least));
}

/** In scientific notation, integer and fraction digits add up to significant ones (UTS #35, "Scientific Notation"). */
function mantissaPrecision({
  minInteger,
  maxInteger = 0,
  minFraction = 0,
  maxFraction = Infinity,
}: Properties): Precision {
  if (minInteger === 0 && maxFraction === 0) return Precision.unlimited();
  if (minInteger === 0 && minFraction === 0) return significant(1, maxFraction + 1);
  return significant(
    (maxInteger > minInteger ? Math.min(minInteger, 1) : minInteger) + minFraction,
    minInteger + maxFraction,
  );
}

/** Nothing, where core's default is right. */
function precisionOf(
  properties: Properties,
  { minFraction, maxFraction, increment }: DigitLimits,
): Precision | undefined {
  const { minSignificant, maxSignificant, currencyUsage } = properties;
  const byFraction =
    maxFraction === undefined ? Precision.minFraction(minFraction) : Precision.minMaxFraction(minFraction, maxFraction);
  if (increment) return Precision.increment(increment).withMinFraction(minFraction);
  if (currencyUsage) return byFraction;
  if (!properties.increment) {
    if ((minSignificant ?? maxSignificant) !== undefined)
      return significant(minSignificant ?? 1, maxSignificant ?? Infinity);
    if ((properties.minFraction ?? properties.maxFraction) === undefined) {
      return usesCurrency(properties) && !showsCurrency(properties) ? byFraction : undefined;
    }
  }
  return properties.minExponentDigits ? mantissaPrecision(properties) : byFraction;
}

function withExponent(
  builder: Builder,
  { minExponentDigits, exponentHasPlus }: Properties,
  { minInteger, maxInteger }: DigitLimits,
): Builder {
  const notation = Notation.scientific()
    .withMinExponentDigits(minExponentDigits)
    .withExponentSignDisplay(exponentHasPlus ? "always" : "auto");
  if (maxInteger === undefined) return withIntegerDigits(builder.notation(notation), minInteger);
  return maxInteger > MAX_INTERVAL || maxInteger === minInteger
    ? withIntegerDigits(builder.notation(notation.withIntegerDigits(minInteger)), minInteger)
    : withIntegerDigits(builder.notation(notation.withExponentInterval(maxInteger)), Math.min(minInteger, 1));
}

/** `regionalCurrency` supplies the digits where the properties need a currency's and name none. */
export function toBuilder(properties: Properties, regionalCurrency = "XXX"): Builder {
  const { currency, primaryGroup, secondaryGroup, width, padCharacter, padPosition, currencyAsDecimal } = properties;
  const limits = digitLimitsOf(properties, currency ?? regionalCurrency);
  const precision = precisionOf(properties, limits);

  let builder = withAffixes(NumberFormatter.with(), properties, { currencyAsDecimal });
  builder = withMultiplier(builder, properties.multiplier);
  builder = withGroups(
    builder,
    properties.isGrouped ? primaryGroup || secondaryGroup : 0,
    secondaryGroup || primaryGroup,
    properties.minGrouping,
  );
  builder = properties.minExponentDigits
    ? withExponent(builder, properties, limits)
    : withIntegerDigits(builder, limits.minInteger, limits.maxInteger);
  if (precision) builder = builder.precision(precision);
  if (currency && showsCurrency(properties)) builder = builder.currency(currency);
  if (properties.alwaysHasDecimal) builder = builder.decimal("always");
  if (properties.alwaysHasSign) builder = builder.sign("always");
  if (properties.roundingMode) builder = builder.roundingMode(properties.roundingMode);
  if (properties.symbols) builder = builder.symbols(properties.symbols);
  return width ? builder.padding({ width, character: padCharacter, position: padPosition }) : builder;
}
