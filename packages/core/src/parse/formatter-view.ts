// All that the parser knows of a formatter. No other file of the parser looks inside one.
import { type Decimal, PLURAL_CATEGORIES, type Ratio, UNLIMITED, ZERO } from "@digitsmith/base";
import { type NumberSymbols, sectionIfPresent } from "@digitsmith/locale-data/internal";
import { type LocalizedNumberFormatter, requireLocalized } from "../builder/formatters";
import { MINUS, NO_SIGN, PLUS, signedModifier } from "../engine/affix-pattern";
import { featureOf, settingIn } from "../engine/feature";
import { NO_HINTS, layOut, shownValue } from "../engine/layout";
import type { NumberPart } from "../engine/part";
import type { Plan } from "../engine/plan";
import { patternOf, wrappingFor } from "../engine/wrap";
import { currencySymbolOf } from "../features/currency";
import { timesTenOf } from "../features/notation/superscript";
import { asGiven } from "../features/precision/as-given";
import { DASH, type DashRounding } from "../features/precision/trailing-zeros";
import type { Substitutes } from "../features/substitutes";
import { type Symbols, symbols } from "../features/symbols";
import { unitWidthOf } from "../features/unit-width";
import { planOfAmount } from "../features/units/amounts";

export { type LocalizedNumberFormatter, type NumberPart, requireLocalized };
export { nearestDouble } from "../fast/powers";
export * from "../features/notation/small-digits";

export type Sign = "" | "-" | "+";

/** What stands on both sides of a number. */
export interface Affixes {
  readonly prefix: readonly NumberPart[];
  readonly suffix: readonly NumberPart[];
  /** Set where a word says the number itself, as French "mille" does. */
  readonly hidesNumber?: boolean | undefined;
}

/** The locale's pattern, or a compact one. */
export interface PatternAffixes extends Affixes {
  /** The power of ten that it stands for. */
  readonly exponent: number;
  /** What goes between it and the digits: a compact word of the user's. */
  readonly inner: Affixes;
}

export interface GroupSizes {
  readonly primary: number;
  readonly secondary: number;
}

/** How a formatter writes a number in one unit. */
export interface Format {
  /** The locale whose data is used. */
  readonly localeId: string;
  /** `decimal` and `group` are the currency's where there is one. */
  readonly symbols: NumberSymbols & { readonly digits: readonly string[] };
  /** `symbol` is as shown, and empty if hidden. */
  readonly currency: { readonly code: string; readonly symbol: string } | undefined;
  /** The measure unit, which may be "percent" or "permille". */
  readonly unit: string | undefined;
  readonly unitWidth: string;
  readonly notation: "simple" | "scientific" | "compact" | "subscript" | "radix";
  /** The base of the notation "radix". */
  readonly radix: number | undefined;
  /** What comes before a raised exponent, if exponents are raised. */
  readonly timesTen: string | undefined;
  /** What may stand for no fraction, or nothing. */
  readonly dash: string;
  /** As written: `undefined` for no grouping. */
  readonly groups: (GroupSizes & { readonly minimum: number }) | undefined;
  /** Those of the locale's pattern, or zeros. */
  readonly localeGroups: GroupSizes;
  readonly minInteger: number;
  readonly minFraction: number;
  readonly alwaysHasDecimal: boolean;
  /** For a positive value, a negative one, zero and negative zero. */
  readonly signs: readonly Sign[];
  /** What goes between a currency's letter and a digit. */
  readonly currencySpacing: string;
  readonly padding: { readonly character: string; readonly position: string } | undefined;
  /** What the input is multiplied by, unless that is one. */
  readonly scale: Decimal | undefined;
  /** Whether the sign goes in the user's affixes rather than in the locale's pattern. */
  readonly ownHasSign: boolean;
  /** The user's affixes, in each plural form. They are outermost. */
  ownAffixes(sign: Sign): Affixes[];
  /** The name of the unit or currency, in the order of PLURAL_CATEGORIES, or only the first if all are alike. */
  names(): Affixes[];
  /** The locale's pattern and each form of each compact one. They are innermost. */
  patterns(sign: Sign): PatternAffixes[];
  /** All that is around the digits in simple notation, unless padding or spacing makes that depend on the digits. */
  fixedAffixes(sign: Sign): { readonly prefix: string; readonly suffix: string } | undefined;
  /** Rounds a scaled value as it would be shown, with no integer digits cut. */
  round(scaled: Decimal): Decimal;
}

/** A unit that may be shown, with the way back to the unit of the input. */
export interface ShownUnit {
  readonly format: Format;
  /** False for a unit that only a person would write: "KiB" where the formatter has decimal prefixes. */
  readonly isWritten: boolean;
  toInput(shown: Ratio): Ratio;
}

export interface FormatterView {
  /** Where the formatter chooses its unit, this is the format of a bare number. */
  readonly format: Format;
  readonly substitutes: Substitutes | undefined;
  /** Whether a value above a bound is written as "99+". */
  readonly hasUpperBound: boolean;
  /** Whether it has a usage or a mixed unit. */
  readonly hasVaryingUnits: boolean;
  /** Whether the unit is converted, chosen by size, or mixed. */
  readonly choosesUnit: boolean;
  /** For a formatter that converts or takes prefixes. Its own unit comes first. */
  shownUnits(): ShownUnit[];
}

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

export function viewOf(formatter: LocalizedNumberFormatter): FormatterView {
  const { plan } = formatter;
  const { features, choosesUnit, unit = "" } = plan;
  return {
    format: formatOf(plan),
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
export function inCurrency(formatter: LocalizedNumberFormatter, code: string): LocalizedNumberFormatter {
  const width = unitWidthOf(formatter.plan);
  const own = { ...settingIn<Symbols>(formatter.features, "symbols"), currencySymbol: undefined };
  return formatter
    .withFeatures(featureOf("symbols", undefined), symbols(own))
    .unitWidth(width === "full-name" || width === "iso-code" ? width : "short")
    .currency(code);
}

/** The same affixes around plain digits, for an input field: the value is written as given, with no scale. */
export function withPlainDigits(formatter: LocalizedNumberFormatter): LocalizedNumberFormatter {
  const kept = "unit perUnit unitWidth unitNames grammaticalCase sign numberingSystem symbols affixes".split(" ");
  const dropped = [...formatter.features.keys()].filter((setting) => !kept.includes(setting));
  return formatter.withFeatures(...dropped.map((setting) => featureOf(setting, undefined)), asGiven());
}

/** A unit's patterns, such as "{0} km", in each width and plural form. None if the locale's units are not loaded. */
export function unitPatternsOf(localeId: string, unit: string): string[] {
  const data = sectionIfPresent(localeId, "units");
  if (!data) return [];
  return (["short", "long", "narrow"] as const).flatMap((width) =>
    [false, true].flatMap((likeKilo) => {
      const forms = data.catalog.unitName({ data, width, likeKilo }, unit);
      return typeof forms === "string" ? forms : Object.values(forms);
    }),
  );
}
