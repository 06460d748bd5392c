// What rules take from a locale: symbols, plural rules, and formatters for their patterns.
import { PLURAL_CATEGORIES, decimalOfRatio, minus, plainText, ratioOf } from "@digitsmith/base";
import {
  type Locales,
  type LocalizedNumberFormatter,
  NumberFormatter,
  type UnlocalizedNumberFormatter,
} from "@digitsmith/core";
import {
  type NumberSymbols,
  type PluralRules,
  digitsOf,
  numberingSystemOf,
  pluralOperandOf,
  resolveLocale,
  sectionOf,
  selectPlural,
  systemDataOf,
} from "@digitsmith/locale-data/internal";
import type { PluralChoice } from "./rules/model";

/** Plural rules take a whole number below this as it is. */
const SHORT_OPERAND = 1e6;

export interface RuleLocale {
  readonly id: string;
  readonly language: string;
  readonly symbols: NumberSymbols;
  readonly digits: readonly string[];
  localize(builder: UnlocalizedNumberFormatter): LocalizedNumberFormatter;
  /** A `count` that is text is in plain notation, with the fraction digits that are shown. */
  pluralCategory(type: PluralChoice["type"], count: string | number): string;
}

export function ruleLocaleOf(given: Locales): RuleLocale {
  const locale = resolveLocale(given);
  // The caller may change a list later.
  const locales: Locales = Array.isArray(given) ? [...given] : given;
  const { id } = locale;
  const system = numberingSystemOf(locale);
  const cardinals = sectionOf(id, "numbers").plurals;
  let ordinals: PluralRules | undefined;
  return {
    id,
    language: id.split("-")[0]!,
    symbols: systemDataOf(locale, system).symbols,
    digits: digitsOf(system),
    localize: (builder) => builder.locale(locales),
    pluralCategory(type, count) {
      const rules = type === "cardinal" ? cardinals : (ordinals ??= sectionOf(id, "rules").ordinalPlurals);
      if (typeof count === "number" && count < SHORT_OPERAND)
        return PLURAL_CATEGORIES[selectPlural(rules, count, 0, 0, 0)]!;
      const [whole = "", fraction = ""] = String(count).split(".");
      const category = selectPlural(rules, pluralOperandOf(whole), fraction.length, pluralOperandOf(fraction), 0);
      return PLURAL_CATEGORIES[category]!;
    },
  };
}

function countLessOffset(count: string, { offset }: PluralChoice): string {
  if (!offset) return count;
  const [difference] = decimalOfRatio(minus(ratioOf(count), offset), 0);
  return plainText(difference, count.split(".")[1]?.length);
}

/** As in MessageFormat, `=1` matches the count itself, while the category and `#` go by the count less the offset. */
export function pluralText(choice: PluralChoice, count: string, locale: RuleLocale): string {
  const { forms, type } = choice;
  const rest = countLessOffset(count, choice);
  const category = locale.pluralCategory(type, rest[0] === "-" ? rest.slice(1) : rest);
  const form = forms.get(`=${count}`) ?? forms.get(category) ?? forms.get("other")!;
  return form.includes("#") ? form.split("#").join(locale.localize(NumberFormatter.with()).format(rest)) : form;
}

export function pluralTextOfInteger(choice: PluralChoice, count: number, locale: RuleLocale): string {
  if (!choice.isByCategory) return pluralText(choice, String(count), locale);
  return choice.forms.get(locale.pluralCategory(choice.type, count)) ?? choice.forms.get("other")!;
}
