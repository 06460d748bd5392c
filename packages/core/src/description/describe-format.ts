// The one way out of the engine: what a plan's texts look like, for the parser, the number field and the compiler.
import { PLURAL_CATEGORIES, UNLIMITED } from "@digitsmith/base";
import type { Format, FormatDescription } from "@digitsmith/parser";
import type { LocalizedNumberFormatter } from "../builder/formatters";
import { MINUS, NO_SIGN, PLUS, signedModifier } from "../engine/affix-pattern";
import { planWith } from "../engine/create-plan";
import { describedBy, unset } from "../engine/feature";
import { NO_HINTS, layOut, shownValue } from "../engine/layout";
import type { Plan } from "../engine/plan";
import { patternOf, wrappingFor } from "../engine/wrap";
import { asGiven } from "../features/precision/as-given";
import { symbols } from "../features/symbols";
import { featuresOfPiece } from "../features/units/amounts";

const SAMPLE = 12345.5;
const SIGNS = { "": NO_SIGN, "-": MINUS, "+": PLUS } as const;

function formatOf(plan: Plan): Format {
  const { unit, symbols, exponent, digits, affixes } = plan;
  const { currency } = unit;
  const plurals = unit.variesByPlural ? [...PLURAL_CATEGORIES.keys()] : [0];
  const [, primary, secondary] = unit.pattern;
  const format: Format = {
    localeId: plan.locale.id,
    symbols,
    currency: currency && { code: currency.code, symbol: currency.symbol },
    unit: unit.isConverted ? undefined : unit.id,
    unitWidth: plan.settings.unitWidth ?? "short",
    notation: plan.notation as Format["notation"],
    radix: undefined,
    timesTen: undefined,
    dash: "",
    groups: digits.groups.primary === UNLIMITED ? undefined : digits.groups,
    localeGroups: { primary, secondary },
    minInteger: digits.minInteger,
    minFraction: plan.rounding.rule.fraction?.[0] ?? 0,
    alwaysHasDecimal: digits.alwaysHasDecimal,
    signs: affixes.signs.map((sign) => (sign === MINUS ? "-" : sign === PLUS ? "+" : "")),
    currencySpacing: affixes.currencySpacing,
    padding: undefined,
    scale: plan.convert.scale,
    ownHasSign: affixes.signInUserAffixes,
    ownAffixes: (sign) =>
      plurals.map((plural) => signedModifier(affixes.userAffixesFor(plural), SIGNS[sign], false, symbols)),
    names: () => plurals.map((plural) => unit.nameFor(plural)),
    patterns: (sign) =>
      exponent.known.flatMap(({ templates, power, inner }) =>
        [...new Set(templates.length ? templates : [""])].map((template) => ({
          ...signedModifier(patternOf(plan, template), SIGNS[sign], false, symbols),
          exponent: power,
          inner,
        })),
      ),
    fixedAffixes(sign) {
      const wrapping = wrappingFor(plan, exponent.known[0], 0, 0, SIGNS[sign]);
      return wrapping.isReady ? wrapping : undefined;
    },
    round: (scaled) => shownValue(layOut({ ...plan, digits: { ...digits, maxInteger: UNLIMITED } }, scaled, NO_HINTS)),
  };
  for (const feature of plan.features.values()) Object.assign(format, describedBy(plan, feature));
  return format;
}

export function describeFormat(formatter: LocalizedNumberFormatter): FormatDescription {
  const { plan } = formatter;
  const { settings } = plan;
  const unit = plan.unit.id ?? "";
  let plain: LocalizedNumberFormatter | undefined;
  return {
    format: formatOf(plan),
    inCurrency: (code) => describeFormat(inCurrency(formatter, code)),
    plainParts: (digits) => (plain ??= withPlainDigits(formatter)).formatToParts(digits),
    sample: () => formatter.roundingMode("half-even").format(SAMPLE),
    substitutes: settings.substitutes,
    hasVaryingUnits: !!settings.usage || unit.includes("-and-"),
    hasUpperBound: !!settings.bounds?.max,
    choosesUnit: plan.unit.isConverted,
    shownUnits() {
      const { convertFrom } = settings;
      const autoPrefix = settings.autoPrefix?.kind;
      const data = plan.locale.section("units");
      const { catalog } = data;
      const input = catalog.mixedUnit(data, convertFrom ?? unit).largest;
      const prefixed = (kind: typeof autoPrefix): string[] =>
        kind ? catalog.prefixedUnits(data, unit, kind).map((choice) => choice.unit) : [];
      const written = [unit, ...prefixed(autoPrefix)];
      // Under JEDEC, "MB" is the binary unit.
      const kindred =
        autoPrefix && autoPrefix !== "jedec" && /bit|byte/.test(unit)
          ? [...prefixed("decimal"), ...prefixed("binary")]
          : [];
      return [...new Set([...written, ...kindred])].map((shown) => ({
        format: formatOf(planWith(plan, featuresOfPiece(plan, { unit: shown }))),
        isWritten: written.includes(shown),
        toInput: catalog.conversion(data, shown, input),
      }));
    },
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
