// The one way out of the engine: what a plan's texts look like, for the parser, the number field and the compiler.
import { type Decimal, PLURAL_CATEGORIES, UNLIMITED, ZERO } from "@digitsmith/base";
import type { Format, FormatDescription } from "@digitsmith/parser";
import type { LocalizedNumberFormatter } from "../builder/formatters";
import { MINUS, NO_SIGN, PLUS, signedModifier } from "../engine/affix-pattern";
import { featureOf, settingIn } from "../engine/feature";
import { NO_HINTS, layOut, shownValue } from "../engine/layout";
import type { Plan } from "../engine/plan";
import { patternOf, wrappingFor } from "../engine/wrap";
import { currencySymbolOf } from "../features/currency";
import { timesTenOf } from "../features/notation/superscript";
import { asGiven } from "../features/precision/as-given";
import { DASH, type DashRounding } from "../features/precision/trailing-zeros";
import { type Symbols, symbols } from "../features/symbols";
import { unitWidthOf } from "../features/unit-width";
import { planOfAmount } from "../features/units/amounts";

const SAMPLE = 12345.5;
const NOTATIONS = ["scientific", "compact", "subscript", "radix"] as const;
const SIGNS = { "": NO_SIGN, "-": MINUS, "+": PLUS } as const;

function formatOf(plan: Plan): Format {
  const { features, locale, symbols, groups, currency } = plan;
  const unitWidth = unitWidthOf(plan);
  const plurals = plan.variesByPlural ? [...PLURAL_CATEGORIES.keys()] : [0];
  const [, primary, secondary] = plan.numberPattern;
  const rule = settingIn<{ radix?: number; isSuperscript?: boolean }>(features, "notation");
  const roundings: DashRounding[] = [plan.rounding, plan.roundingFor(ZERO, { keepsDigits: true })];
  return {
    localeId: locale.id,
    symbols,
    currency: currency && { code: currency.code, symbol: currencySymbolOf(plan) },
    unit: plan.choosesUnit ? undefined : plan.unit,
    unitWidth,
    notation: NOTATIONS.find((kind) => kind === features.get("notation")?.kind) ?? "simple",
    radix: rule?.radix,
    timesTen: rule?.isSuperscript ? timesTenOf(plan) : undefined,
    dash: roundings.some(({ hasDash }) => hasDash) ? DASH : "",
    groups: groups.primary === UNLIMITED ? undefined : groups,
    localeGroups: { primary, secondary },
    minInteger: plan.minInteger,
    minFraction: plan.rounding.fraction?.[0] ?? 0,
    alwaysHasDecimal: plan.alwaysHasDecimal,
    signs: plan.signs.map((sign) => (sign === MINUS ? "-" : sign === PLUS ? "+" : "")),
    currencySpacing: plan.currencySpacing,
    padding: settingIn(features, "padding"),
    scale: plan.scale,
    ownHasSign: plan.ownHasSign,
    ownAffixes: (sign) => plurals.map((plural) => signedModifier(plan.ownFor(plural), SIGNS[sign], false, symbols)),
    names: () => plurals.map((plural) => plan.nameFor(plural)),
    patterns: (sign) =>
      plan.exponents.flatMap(({ templates, power, inner }) =>
        [...new Set(templates.length ? templates : [""])].map((template) => ({
          ...signedModifier(patternOf(plan, template), SIGNS[sign], false, symbols),
          exponent: power,
          inner,
        })),
      ),
    fixedAffixes(sign) {
      const wrapping = wrappingFor(plan, plan.exponents[0], 0, 0, SIGNS[sign]);
      return wrapping.isReady ? wrapping : undefined;
    },
    round: (scaled) => shownValue(layOut({ ...plan, maxInteger: UNLIMITED }, scaled, NO_HINTS)),
  };
}

export function describeFormat(formatter: LocalizedNumberFormatter): FormatDescription {
  const { plan } = formatter;
  const { features, choosesUnit, unit = "" } = plan;
  let plain: LocalizedNumberFormatter | undefined;
  return {
    format: formatOf(plan),
    inCurrency: (code) => describeFormat(inCurrency(formatter, code)),
    plainParts: (digits) => (plain ??= withPlainDigits(formatter)).formatToParts(digits),
    sample: () => formatter.roundingMode("half-even").format(SAMPLE),
    substitutes: settingIn(features, "substitutes"),
    hasVaryingUnits: features.has("usage") || unit.includes("-and-"),
    hasUpperBound: !!settingIn<{ max?: Decimal }>(features, "bounds")?.max,
    choosesUnit,
    shownUnits() {
      const autoPrefix = settingIn<{ kind: "decimal" | "binary" | "jedec" }>(features, "autoPrefix")?.kind;
      const convertFrom = settingIn<string>(features, "convertFrom");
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
        format: formatOf(planOfAmount(plan, { unit: shown })),
        isWritten: written.includes(shown),
        toInput: catalog.conversion(data, shown, input),
      }));
    },
  };
}

/** The same formatter for another currency. A symbol of the user's, or a narrow one, would make all look alike. */
function inCurrency(formatter: LocalizedNumberFormatter, code: string): LocalizedNumberFormatter {
  const width = unitWidthOf(formatter.plan);
  const own = { ...settingIn<Symbols>(formatter.features, "symbols"), currencySymbol: undefined };
  return formatter
    .withFeatures(featureOf("symbols", undefined), symbols(own))
    .unitWidth(width === "full-name" || width === "iso-code" ? width : "short")
    .currency(code);
}

/** The same affixes around plain digits, for an input field: the value is written as given, with no scale. */
function withPlainDigits(formatter: LocalizedNumberFormatter): LocalizedNumberFormatter {
  const kept = "unit perUnit unitWidth unitNames grammaticalCase sign numberingSystem symbols affixes".split(" ");
  const dropped = [...formatter.features.keys()].filter((setting) => !kept.includes(setting));
  return formatter.withFeatures(...dropped.map((setting) => featureOf(setting, undefined)), asGiven());
}
