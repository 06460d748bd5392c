// The same cases in Node and in a page.
import { NumberFormatter, NumberParser, NumberRangeFormatter } from "@digitsmith/core";
import { fromPattern } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";
import { LOCALES, hardDouble, hardSkeleton, outcomeOf } from "../hard-cases.mjs";
import { createRandom } from "../random.mjs";

const UNITS = [
  "unit/meter usage/person-height",
  "unit/kilowatt-hour-per-square-meter unit-width-full-name",
  "currency/SAR unit-width-variant",
  "currency/PLN unit-width-full-name",
];

export function seededResults(count) {
  const random = createRandom(1);
  return Array.from({ length: count }, () => {
    const [locale, skeleton, value] = [random.pick(LOCALES), hardSkeleton(random), hardDouble(random)];
    const formatter = NumberFormatter.forSkeleton(skeleton).locale(locale);
    const text = outcomeOf(formatter.format, value);
    const named = NumberFormatter.forSkeleton(random.pick(UNITS)).locale(locale);
    return JSON.stringify([
      locale,
      skeleton,
      text,
      NumberParser.of(formatter).tryParse(text.toUpperCase()),
      named.formatToParts(value),
      NumberRangeFormatter.of(named).formatRange(value, value / 3),
      fromPattern("#,##0.00 ¤;(#)", { currency: "CHF" }).locale(locale).format(value),
      RuleBasedFormatter.spellout(locale).format(random.int(0, 1e7)),
    ]);
  });
}
