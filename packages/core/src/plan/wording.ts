// Chooses the patterns and names that go around the digits.
import { PLURAL_CATEGORIES, type PluralForms, fill, pluralForm } from "@digitsmith/base";
import { type NumberPattern, type ResolvedLocale, type SystemData, sectionOf } from "@digitsmith/locale-data/internal";
import { type CustomCurrency, REGIONAL } from "../settings/currency";
import type { Settings } from "../settings/settings";
import type { AffixSymbol } from "../settings/text-settings";
import { isFraction, measureUnitOf, nameWidthOf } from "../settings/unit";
import { type AffixPattern, type SymbolParts, hasPart, patternOfAffixes, patternOfTemplate } from "./affix-pattern";
import { currencyFormatOf, currencyNamesOf, currencySymbolOf, resolveCurrency } from "./money";
import { type Layer, NO_LAYER, type Parts, layerOf, partOf } from "./part";
import { type PlannedSymbols, planSymbols } from "./symbols";

export interface Wording {
  readonly symbols: PlannedSymbols;
  readonly currency: CustomCurrency | undefined;
  /** The locale's pattern, which also has its group sizes. */
  readonly numberPattern: NumberPattern;
  /** Whether that pattern has the currency's symbol, so that compact patterns must have it too. */
  readonly hasCurrencyPattern: boolean;
  readonly variesByPlural: boolean;
  /** A pattern of the locale's, with its symbols in place. */
  patternOf(template: string, textType: "literal" | "compact"): AffixPattern;
  /** The name of the unit or the currency. */
  nameFor(plural: number): Layer;
  /** The user's affixes. */
  ownFor(plural: number): AffixPattern;
  /** Whether the sign goes in the user's affixes rather than in the locale's pattern. */
  readonly ownHasSign: boolean;
}

function unitNamesOf(unit: string, settings: Settings, locale: ResolvedLocale): PluralForms {
  const data = sectionOf(locale.id, "units");
  return data.catalog.unitName({ data, width: nameWidthOf(settings), likeKilo: !!settings.autoPrefix }, unit);
}

export function planWording(
  settings: Settings,
  locale: ResolvedLocale,
  system: string,
  systemData: SystemData,
): Wording {
  const { affixes = {}, unitWidth = "short", symbols: ownSymbols = {} } = settings;
  const ownTokens = Object.values(affixes).flatMap((affix) =>
    Array.isArray(affix) ? affix.map((piece: AffixSymbol) => piece.symbol ?? "") : [],
  );
  const ownHasCurrency = affixes.currencyAsDecimal || ownTokens.some((symbol) => symbol.startsWith("currency"));
  const unit = measureUnitOf(settings, locale.id);
  const given = typeof settings.unit === "object" ? settings.unit : ownHasCurrency ? { code: REGIONAL } : undefined;
  const currency = given && resolveCurrency({ ...given, symbol: ownSymbols.currencySymbol ?? given.symbol }, locale);
  const currencyFormat = currency && currencyFormatOf(currency, locale);
  const asDecimal = affixes.currencyAsDecimal && {
    currencyDecimal: currencySymbolOf(currency!, locale, unitWidth) || undefined,
  };
  const symbols = planSymbols(systemData.symbols, system, { ...ownSymbols, ...asDecimal }, currencyFormat);

  // Symbols that the user's affixes place are not written a second time.
  const isFullName = unitWidth === "full-name";
  const isCompact = settings.notation?.kind === "compact";
  const showsCurrency = !!currency && !ownHasCurrency;
  const showsUnit = !!unit && !ownTokens.includes(unit as "percent");
  // A compact pattern takes the place of the percent pattern, so then percent is written as any other unit.
  const hasPercentPattern = showsUnit && isFraction(unit) && !isFullName && !isCompact;
  const hasCurrencyPattern = showsCurrency && !isFullName;
  const style = hasPercentPattern
    ? "percent"
    : !hasCurrencyPattern
      ? "decimal"
      : settings.sign?.startsWith("accounting")
        ? "accounting"
        : "currency";

  const unitNames = showsUnit && !hasPercentPattern ? unitNamesOf(unit, settings, locale) : undefined;
  const namePatterns = showsCurrency && isFullName ? sectionOf(locale.id, "currency-names").patterns : undefined;
  const currencyNames = namePatterns || ownTokens.includes("currency-name") ? currencyNamesOf(currency!, locale) : "";

  const symbolParts =
    (plural: number): SymbolParts =>
    (symbol): Parts => {
      if (symbol === "minus" || symbol === "plus") return partOf(`${symbol}Sign`, symbols[`${symbol}Sign`]);
      if (symbol === "permille" || (symbol === "percent" && unit === "permille"))
        return partOf("perMilleSign", symbols.perMilleSign);
      if (symbol === "percent") return partOf(settings.percentIsUnit ? "unit" : "percentSign", symbols.percentSign);
      if (symbol === "currency-name") return partOf("currency", pluralForm(currencyNames, PLURAL_CATEGORIES[plural]!));
      const width = symbol === "currency" ? unitWidth : symbol === "currency-code" ? "iso-code" : "narrow";
      return partOf("currency", currencySymbolOf(currency!, locale, width));
    };
  const ownFor = (plural: number): AffixPattern => patternOfAffixes(affixes, symbolParts(plural));
  const own = ownFor(0);

  return {
    symbols,
    currency,
    numberPattern: (hasCurrencyPattern && currencyFormat!.pattern) || systemData.patterns[style],
    hasCurrencyPattern,
    variesByPlural: [unitNames, namePatterns, currencyNames].some((forms) => typeof forms === "object"),
    patternOf: (template, textType) => patternOfTemplate(template, textType, symbolParts(0)),
    nameFor(plural) {
      const form = (forms: PluralForms): string => pluralForm(forms, PLURAL_CATEGORIES[plural]!);
      if (unitNames) return layerOf(form(unitNames), "unit");
      if (!namePatterns) return NO_LAYER;
      // The name goes in after the split, since a custom one may hold anything.
      const [prefix, suffix] = form(namePatterns)
        .split("{0}")
        .map((side) => partOf("currency", fill(side, "", form(currencyNames))));
      return { prefix: prefix!, suffix: suffix!, isSpaced: true };
    },
    ownFor,
    ownHasSign:
      !!own.negative || hasPart(own.positive, "plusSign") || (own.positive.prefix.length > 0 && style !== "accounting"),
  };
}
