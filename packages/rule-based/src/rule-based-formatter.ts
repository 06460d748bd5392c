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
import { type Settings, formatOf, refuseName, requireSet, setOf } from "./settings";

/** Writes and reads numbers by CLDR's rules, or by yours. It is immutable. */
export class RuleBasedFormatter {
  /** The names that {@link withRuleSet} takes. */
  readonly ruleSets: readonly string[];
  /**
   * Formats a value. It is bound, so it can be passed to `map`.
   *
   * @throws `INVALID_NUMBER` for a value that is no number, or that has no rule.
   * @example
   * ```js
   * [1, 21].map(RuleBasedFormatter.spellout("en").format); // => ["one", "twenty-one"]
   * ```
   */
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

  /**
   * Numbers in words.
   *
   * @throws `MISSING_LOCALE_DATA` for a locale without rules.
   * @example
   * ```js
   * RuleBasedFormatter.spellout("fr").format(80); // => "quatre-vingts"
   * ```
   */
  static spellout(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    return new RuleBasedFormatter({ sets: spelloutSetsOf(locale.id), locale, isWords: true });
  }

  /**
   * Ordinals in digits.
   *
   * @throws `MISSING_LOCALE_DATA` for a locale without rules.
   * @example
   * ```js
   * RuleBasedFormatter.ordinal("en").format(22); // => "22nd"
   * ```
   */
  static ordinal(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    return new RuleBasedFormatter({ sets: ordinalSetsOf(locale.id), locale });
  }

  /**
   * Numerals that are not positional, by the name of a rule set or by CLDR's name, such as `hebr` or `jpan`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * RuleBasedFormatter.numberingSystem("roman-upper").format(1999); // => "MCMXCIX"
   * ```
   */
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

  /**
   * Seconds as a clock shows them, rounded to whole ones.
   *
   * @throws `MISSING_LOCALE_DATA` for a locale without data.
   * @example
   * ```js
   * RuleBasedFormatter.duration("en").format(3725); // => "1:02:05"
   * ```
   */
  static duration(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    const rules = durationRules(sectionOf(locale.id, "rules").durations, locale.symbols.minusSign);
    return new RuleBasedFormatter({ sets: compileOnce(rules), locale, roundsToWhole: true });
  }

  /**
   * Your own rules, in ICU's syntax. The locale gives the plural rules, the symbols, and rule sets to call.
   *
   * @throws `RULE_SYNTAX`, with the `offset` of the rule at fault.
   * @example
   * ```js
   * RuleBasedFormatter.fromRules("0: =%spellout-numbering= cats;", "en").format(2); // => "two cats"
   * ```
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
   * Uses another of {@link ruleSets}. The default is `spellout-numbering`, `digits-ordinal` or the last public set.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * RuleBasedFormatter.spellout("en").withRuleSet("spellout-ordinal").format(21); // => "twenty-first"
   * ```
   */
  withRuleSet(name: string): RuleBasedFormatter {
    requireSet(this.#settings.sets, name);
    return new RuleBasedFormatter({ ...this.#settings, setName: name });
  }

  /**
   * Adds capitals by the locale's rules of case. By default the text is as the rules have it.
   *
   * @throws `INVALID_ARGUMENT` for anything but `sentence`, `title` and `upper`.
   * @example
   * ```js
   * RuleBasedFormatter.spellout("en").withCapitalization("title").format(21); // => "Twenty-One"
   * ```
   */
  withCapitalization(capitalization: Capitalization): RuleBasedFormatter {
    return new RuleBasedFormatter({ ...this.#settings, capitalization: requireCapitalization(capitalization) });
  }

  /**
   * Amounts of money, for cheques and invoices. A unit that names no rule set takes the one chosen with
   * {@link withRuleSet}, or else the locale's cardinals, in the masculine or common gender.
   *
   * @throws `INVALID_ARGUMENT` for a faulty option.
   * @example
   * ```js
   * RuleBasedFormatter.spellout("en").money({ major: "{0} euros", minor: "fraction" }).format(2.5); // => "two 50/100 euros"
   * ```
   */
  money(options: MoneyOptions): MoneyFormatter {
    return createMoney(options, this.#settings, this.#set);
  }

  /**
   * The double nearest to what the whole text says, in any letter case, and also as people say it.
   *
   * @throws `PARSE` with the `index` of the part at fault, and `LIMIT_EXCEEDED` for over 10,000 characters.
   * @example
   * ```js
   * RuleBasedFormatter.spellout("en").parse("Twelve hundred"); // => 1200
   * ```
   */
  parse(text: string): number {
    const exact = this.parseDecimal(text);
    const value = Number(exact);
    if ((!value || !Number.isFinite(value)) && /[1-9]/.test(exact)) {
      refuseText(text, { cause: "no double is near it; parseDecimal reads it", index: 0, reason: "out-of-range" });
    }
    return value;
  }

  /**
   * Reads and throws as {@link parse} does, but gives the exact value in plain notation.
   *
   * @example
   * ```js
   * RuleBasedFormatter.spellout("en").parseDecimal("minus point five"); // => "-0.5"
   * ```
   */
  parseDecimal(text: string): string {
    const { sets, locale, isWords = false } = this.#settings;
    return plainText(readText(text, { set: this.#set, sets, locale, isWords }));
  }
}
