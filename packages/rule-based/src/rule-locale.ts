// What rules take from a locale: symbols, plural rules, and formatters for their patterns.
import {
  type Locales,
  type LocalizedNumberFormatter,
  NumberFormatter,
  type UnlocalizedNumberFormatter,
} from "@digitsmith/core";
import {
  type NumberSymbols,
  PLURAL_CATEGORIES,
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
  localize(builder: UnlocalizedNumberFormatter): LocalizedNumberFormatter;
  pluralText(choice: PluralChoice, count: bigint): string;
}

export function ruleLocaleOf(given: Locales): RuleLocale {
  const locale = resolveLocale(given);
  const locales = typeof given === "string" ? given : [...given];
  const { id } = locale;
  return {
    id,
    symbols: systemDataOf(locale, numberingSystemOf(locale)).symbols,
    localize: (builder) => builder.locale(locales),
    pluralText({ type, forms }, count) {
      const rules = type === "cardinal" ? sectionOf(id, "numbers").plurals : sectionOf(id, "rules").ordinalPlurals;
      const digits = String(count);
      const category = PLURAL_CATEGORIES[selectPlural(rules, pluralOperandOf(digits), 0, 0, 0)]!;
      const form = forms.get(`=${digits}`) ?? forms.get(category) ?? forms.get("other")!;
      // As in MessageFormat, # stands for the count.
      return form.replace("#", () => NumberFormatter.withLocale(locales).format(count));
    },
  };
}
