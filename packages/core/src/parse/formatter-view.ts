// All that the parser knows of a formatter. No other file of the parser looks inside one.
import { type Decimal, PLURAL_CATEGORIES, type Ratio, UNLIMITED, pluralForm } from "@digitsmith/base";
import { type NumberSymbols, sectionIfPresent, sectionOf } from "@digitsmith/locale-data/internal";
import { type LocalizedNumberFormatter, requireLocalized } from "../builder/formatters";
import { NO_HINTS, layOut, shownValue } from "../format/layout";
import { settingsFor } from "../format/unit-layout";
import { MINUS, NO_SIGN, PLUS, signedLayer } from "../plan/affix-pattern";
import { COMPACT_FORMS, frameFor } from "../plan/frame";
import { currencySymbolOf } from "../plan/money";
import type { NumberPart } from "../plan/part";
import { type Plan, createPlan } from "../plan/plan";
import { Precision } from "../settings/precision";
import { measureUnitOf } from "../settings/unit";

export { type LocalizedNumberFormatter, type NumberPart, requireLocalized };
export { nearestDouble } from "../shortcut/double-rounding";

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
  readonly notation: "simple" | "scientific" | "compact";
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
  readonly substitutes: { readonly zero?: string; readonly nan?: string } | undefined;
  /** Whether a value above a bound is written as "99+". */
  readonly hasUpperBound: boolean;
  /** Whether it has a usage or a mixed unit. */
  readonly hasVaryingUnits: boolean;
  /** Whether the unit is converted, chosen by size, or mixed. */
  readonly choosesUnit: boolean;
  /** For a formatter that converts or takes prefixes. Its own unit comes first. */
  shownUnits(): ShownUnit[];
}

const SIGNS = { "": NO_SIGN, "-": MINUS, "+": PLUS } as const;

function formatOf(plan: Plan): Format {
  const { settings, locale, symbols, wording, bands, groups } = plan;
  const { currency } = wording;
  const { unitWidth = "short" } = settings;
  const plurals = wording.variesByPlural ? [...PLURAL_CATEGORIES.keys()] : [0];
  const [, primary, secondary] = wording.numberPattern;
  return {
    localeId: locale.id,
    symbols,
    currency: currency && { code: currency.code, symbol: currencySymbolOf(currency, locale, unitWidth) },
    unit: measureUnitOf(settings),
    unitWidth,
    notation: bands.scientific ? "scientific" : settings.notation?.kind === "compact" ? "compact" : "simple",
    groups: groups.primary === UNLIMITED ? undefined : groups,
    localeGroups: { primary, secondary },
    minInteger: plan.minInteger,
    minFraction: plan.rounding.minFraction,
    alwaysHasDecimal: plan.alwaysHasDecimal,
    signs: plan.signs.map((sign) => (sign === MINUS ? "-" : sign === PLUS ? "+" : "")),
    currencySpacing: plan.currencySpacing,
    padding: settings.padding,
    scale: plan.scale,
    ownHasSign: wording.ownHasSign,
    ownAffixes: (sign) => plurals.map((plural) => signedLayer(wording.ownFor(plural), SIGNS[sign], false, symbols)),
    names: () => plurals.map((plural) => wording.nameFor(plural)),
    patterns: (sign) =>
      [...new Set(bands.compact)].flatMap(({ forms = "", exponent, inner }) =>
        [...new Set(COMPACT_FORMS.map((form) => pluralForm(forms, form)))].map((template) => {
          const pattern = wording.patternOf(template || wording.numberPattern[0], template ? "compact" : "literal");
          return { ...signedLayer(pattern, SIGNS[sign], false, symbols), exponent, inner };
        }),
      ),
    fixedAffixes(sign) {
      const frame = frameFor(plan, bands.plain, 0, 0, SIGNS[sign]);
      return frame.isReady ? frame : undefined;
    },
    round: (scaled) => shownValue(layOut({ ...plan, maxInteger: UNLIMITED }, scaled, NO_HINTS)),
  };
}

export function viewOf(formatter: LocalizedNumberFormatter): FormatterView {
  const { settings, plan, choosesUnit } = formatter.program;
  const unit = measureUnitOf(settings) ?? "";
  return {
    format: formatOf(plan),
    substitutes: settings.substitutes,
    hasUpperBound: !!settings.bounds?.max,
    hasVaryingUnits: !!settings.usage || unit.includes("-and-"),
    choosesUnit,
    shownUnits() {
      const { autoPrefix, convertFrom } = settings;
      const data = sectionOf(plan.locale.id, "units");
      const { catalog } = data;
      const input = catalog.mixedUnit(data, convertFrom ?? unit).largest;
      const prefixed = (kind: typeof autoPrefix): string[] =>
        kind ? catalog.prefixedUnits(data, unit, kind).map((choice) => choice.unit) : [];
      const written = [unit, ...prefixed(autoPrefix)];
      const kindred = autoPrefix && /bit|byte/.test(unit) ? [...prefixed("decimal"), ...prefixed("binary")] : [];
      return [...new Set([...written, ...kindred])].map((shown) => ({
        format: formatOf(createPlan(settingsFor(settings, { unit: shown }), plan.locale)),
        isWritten: written.includes(shown),
        toInput: catalog.conversion(data, shown, input),
      }));
    },
  };
}

/** The same formatter for another currency. A symbol of the user's, or a narrow one, would make all look alike. */
export function inCurrency(formatter: LocalizedNumberFormatter, code: string): LocalizedNumberFormatter {
  const { symbols, unitWidth } = formatter.settings;
  return formatter
    .withSettings({
      ...formatter.settings,
      symbols: { ...symbols, currencySymbol: undefined },
      unitWidth: unitWidth === "full-name" || unitWidth === "iso-code" ? unitWidth : "short",
    })
    .currency(code);
}

/** The same affixes around plain digits, for an input field: the value is written as given, with no scale. */
export function withPlainDigits(formatter: LocalizedNumberFormatter): LocalizedNumberFormatter {
  const { unit, perUnit, unitWidth, sign, numberingSystem, symbols, affixes } = formatter.settings;
  return formatter
    .withSettings({ unit, perUnit, unitWidth, sign, numberingSystem, symbols, affixes })
    .precision(Precision.asGiven());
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
