// What rules take from a locale: symbols, plural rules, and formatters for their patterns.
import { PLURAL_CATEGORIES } from "@digitsmith/base";
import {
  type Locales,
  type LocalizedNumberFormatter,
  NumberFormatter,
  type UnlocalizedNumberFormatter,
} from "@digitsmith/core";
import {
  type NumberSymbols,
  digitsOf,
  numberingSystemOf,
  pluralOperandOf,
  resolveLocale,
  sectionOf,
  selectPlural,
  systemDataOf,
} from "@digitsmith/locale-data/internal";
import type { PluralChoice } from "./rules/model";

export interface RuleLocale {
  readonly id: string;
  readonly symbols: NumberSymbols;
  readonly digits: readonly string[];
  localize(builder: UnlocalizedNumberFormatter): LocalizedNumberFormatter;
  /** `count` is in plain notation, with the fraction digits that are shown. */
  pluralText(choice: PluralChoice, count: string): string;
}

export function ruleLocaleOf(given: Locales): RuleLocale {
  const locale = resolveLocale(given);
  const locales = typeof given === "string" ? given : [...given];
  const { id } = locale;
  const system = numberingSystemOf(locale);
  return {
    id,
    symbols: systemDataOf(locale, system).symbols,
    digits: digitsOf(system),
    localize: (builder) => builder.locale(locales),
    pluralText({ type, forms }, count) {
      const rules = type === "cardinal" ? sectionOf(id, "numbers").plurals : sectionOf(id, "rules").ordinalPlurals;
      const [whole = "", fraction = ""] = count.split(".");
      const category =
        PLURAL_CATEGORIES[selectPlural(rules, pluralOperandOf(whole), fraction.length, pluralOperandOf(fraction), 0)]!;
      const form = forms.get(`=${count}`) ?? forms.get(category) ?? forms.get("other")!;
      // As in MessageFormat, # stands for the count.
      return form.replace("#", () => NumberFormatter.withLocale(locales).format(count));
    },
  };
}
