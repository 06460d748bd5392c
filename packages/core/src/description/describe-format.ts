// The one way out of the engine: what a plan's texts look like, for the parser, the number field and the compiler.
import type { FormatDescription } from "@digitsmith/parser";
import type { LocalizedNumberFormatter } from "../builder/formatters";
import { unset } from "../engine/feature";
import { asGiven } from "../features/precision/as-given";
import { symbols } from "../features/symbols";
import { formatOf } from "./format-of";
import { listsOf, piecesOf, prefixedUnitsOf } from "./shown-units";

const SAMPLE = 12345.5;

export function describeFormat(formatter: LocalizedNumberFormatter): FormatDescription {
  const { plan } = formatter;
  const { settings } = plan;
  const isMixed = !!plan.unit.id?.includes("-and-");
  let plain: LocalizedNumberFormatter | undefined;
  return {
    format: formatOf(plan),
    inCurrency: (code) => describeFormat(inCurrency(formatter, code)),
    plainParts: (digits) => (plain ??= withPlainDigits(formatter)).formatToParts(digits),
    sample: () => formatter.roundingMode("half-even").format(SAMPLE),
    substitutes: settings.substitutes,
    hasUsage: !!settings.usage,
    lists: isMixed ? listsOf(plan) : undefined,
    hasUpperBound: !!settings.bounds?.max,
    choosesUnit: plan.unit.isConverted,
    shownUnits: () => (isMixed ? piecesOf(plan) : prefixedUnitsOf(plan)),
  };
}

/** The same formatter for another currency. A symbol of the user's, or a narrow one, would make all look alike. */
function inCurrency(formatter: LocalizedNumberFormatter, code: string): LocalizedNumberFormatter {
  const { unitWidth: width, symbols: given } = formatter.plan.settings;
  const own = { ...given, currencySymbol: undefined };
  return formatter
    .withFeatures(unset("symbols"), symbols(own))
    .unitWidth(width === "full-name" || width === "iso-code" ? width : "short")
    .currency(code);
}

/** The same affixes around plain digits, for an input field: the value is written as given, with no scale. */
function withPlainDigits(formatter: LocalizedNumberFormatter): LocalizedNumberFormatter {
  const kept = "unit perUnit unitWidth unitNames grammaticalCase sign numberingSystem symbols affixes".split(" ");
  const dropped = [...formatter.features.keys()].filter((setting) => !kept.includes(setting));
  return formatter.withFeatures(...dropped.map(unset), asGiven());
}
