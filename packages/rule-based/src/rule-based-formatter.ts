import { plainText } from "@digitsmith/base";
import type { Locales, NumberInput } from "@digitsmith/core";
import { sectionOf } from "@digitsmith/locale-data/internal";
import { type Capitalization, requireCapitalization } from "./capitalization";
import { durationRules } from "./duration-rules";
import { ROOT, compileOnce, localeSetOf, numeralSets, ordinalSetsOf, spelloutSetsOf } from "./locale-rules";
import { type MoneyFormatter, type MoneyOptions, createMoney } from "./money";
import { readText, refuseText } from "./parse/read";
import { ruleLocaleOf } from "./rule-locale";
import { compileRules } from "./rules/compile";
import { type RuleSet, publicNames } from "./rules/model";
import { type Settings, capitalized, formatOf, refuseName, requireSet, setOf } from "./settings";

/** Before a noun, these take the place of the set for counting aloud: "ein Euro", not "eins Euro". */
const SETS_BEFORE_NOUNS = [
  "spellout-cardinal",
  "spellout-cardinal-masculine",
  "spellout-cardinal-common",
  "spellout-cardinal-reale",
];

/** Writes and reads numbers by CLDR's rules, or by yours. It is immutable. */
export class RuleBasedFormatter {
  /** The names that {@link withRuleSet} takes. */
  readonly ruleSets: readonly string[];
  /** Formats a value: `one hundred twenty-three`. It is bound, so `values.map(formatter.format)` works. */
  readonly format: (value: NumberInput) => string;

  readonly #settings: Settings;
  readonly #set: RuleSet;

  private constructor(settings: Settings) {
    this.ruleSets = Object.freeze(publicNames(settings.sets));
    this.#settings = settings;
    this.#set = setOf(settings);
    this.format = formatOf(settings, this.#set);
    Object.freeze(this);
  }

  /** Numbers in words: `quatre-vingts`. A locale without rules throws `MISSING_LOCALE_DATA`. */
  static spellout(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    return new RuleBasedFormatter({ sets: spelloutSetsOf(locale.id), locale, isWords: true });
  }

  /** Ordinals in digits: `22nd`. A locale without rules throws `MISSING_LOCALE_DATA`. */
  static ordinal(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    return new RuleBasedFormatter({ sets: ordinalSetsOf(locale.id), locale });
  }

  /** Numerals that are not positional, by rule set (`roman-upper` gives `MCMXCIX`) or by CLDR's name (`hebr`, `jpan`). */
  static numberingSystem(name: string): RuleBasedFormatter {
    const { numberingSystemRules } = sectionOf(ROOT, "rules");
    const sets = numeralSets();
    const names = [...publicNames(sets), ...Object.keys(numberingSystemRules)];
    if (!names.includes(name)) refuseName(name, "algorithmic numbering system", names);
    const [setName, locale] = (numberingSystemRules[name] ?? name).split("/").reverse();
    return locale
      ? RuleBasedFormatter.spellout(locale).withRuleSet(setName!)
      : new RuleBasedFormatter({ sets, locale: ruleLocaleOf(ROOT), setName });
  }

  /** Seconds as a clock shows them, rounded to whole ones: `1:02:05`, `0:45`. */
  static duration(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    const rules = durationRules(sectionOf(locale.id, "rules").durations, locale.symbols.minusSign);
    return new RuleBasedFormatter({ sets: compileOnce(rules), locale, roundsToWhole: true });
  }

  /**
   * Your own rules, in ICU's syntax. The locale gives the plural rules, the symbols of patterns, and rule sets to call:
   * `0: =%spellout-numbering= cats;` gives `two cats`.
   */
  static fromRules(rules: string, locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    let isWords = false;
    const sets = compileRules(rules, (name) => {
      isWords ||= name.startsWith("%spellout-");
      return localeSetOf(locale.id, name);
    });
    return new RuleBasedFormatter({ sets, locale, isWords });
  }

  /**
   * Uses another of {@link ruleSets}: `spellout-ordinal` gives `twenty-first`. The default is `spellout-numbering` or
   * `digits-ordinal`, or else the last public set.
   */
  withRuleSet(name: string): RuleBasedFormatter {
    requireSet(this.#settings.sets, name);
    return new RuleBasedFormatter({ ...this.#settings, setName: name });
  }

  /**
   * Capitals by the locale's rules of case: `sentence` gives `Twenty-one`, `title` gives `Twenty-One`, and `upper`
   * gives `TWENTY-ONE`. By default the text is as the rules have it.
   */
  withCapitalization(capitalization: Capitalization): RuleBasedFormatter {
    return new RuleBasedFormatter({ ...this.#settings, capitalization: requireCapitalization(capitalization) });
  }

  /**
   * Amounts of money, for cheques and invoices: `one dollar and one cent`. A unit that names no rule set takes the one
   * chosen with {@link withRuleSet}, or else the locale's cardinals, in the masculine or common gender.
   *
   * ```ts
   * const major = { one: "{0} dollar", other: "{0} dollars" };
   * RuleBasedFormatter.spellout("en").money({ major, minor: "fraction", join: "{0} and {1}" }).format(1.5);
   * // "one and 50/100 dollars"
   * ```
   */
  money(options: MoneyOptions): MoneyFormatter {
    const settings = this.#settings;
    const isCountingAloud = !settings.setName && this.#set.name === "%spellout-numbering";
    const usual = isCountingAloud ? SETS_BEFORE_NOUNS.find((name) => this.ruleSets.includes(name)) : undefined;
    return createMoney(options, {
      locale: settings.locale,
      setFor: (name = usual) => (name === undefined ? this.#set : requireSet(settings.sets, name)),
      capitalize: (text) => capitalized(text, settings),
    });
  }

  /**
   * The double nearest to what the whole text says, in any letter case, and as people say it: `a thousand`,
   * `twelve hundred`. It throws `PARSE` for any other text, with the `index` of the part at fault.
   */
  parse(text: string): number {
    const exact = this.parseDecimal(text);
    const value = Number(exact);
    if ((!value || !Number.isFinite(value)) && /[1-9]/.test(exact)) {
      refuseText(text, { cause: "no double is near it; parseDecimal reads it", index: 0, reason: "out-of-range" });
    }
    return value;
  }

  /** As {@link parse}, but the exact value in plain notation. */
  parseDecimal(text: string): string {
    const { sets, locale, isWords = false } = this.#settings;
    return plainText(readText(text, { set: this.#set, sets, locale, isWords }));
  }
}
