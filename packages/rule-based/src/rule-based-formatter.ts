import { fail, failSuggesting, nearest, quote } from "@digitsmith/base";
import type { Locales, NumberInput } from "@digitsmith/core";
import { sectionOf } from "@digitsmith/locale-data/internal";
import { readAmount } from "./amount";
import { durationRules } from "./duration-rules";
import { readText } from "./parse/read";
import { type RuleLocale, ruleLocaleOf } from "./rule-locale";
import { compileRules } from "./rules/compile";
import type { RuleSet, RuleSets } from "./rules/model";
import { writeAmount } from "./write";

const ROOT = "und";
const DEFAULT_SETS = ["spellout-numbering", "digits-ordinal", "duration"];

/** The sets that count things. They differ in gender or case, so a parser of one reads the others too. */
const CARDINAL_SET = /^%spellout-(cardinal|numbering(?!-year|-days))/;

const compiledByText = new Map<string, RuleSets>();

/** For CLDR's texts only, of which there is a fixed number. */
function compileOnce(text: string): RuleSets {
  let sets = compiledByText.get(text);
  if (!sets) compiledByText.set(text, (sets = compileRules(text)));
  return sets;
}

function spelloutTextOf(locale: RuleLocale): string {
  return (
    sectionOf(locale.id, "rules").spellout ??
    fail(
      "MISSING_LOCALE_DATA",
      `CLDR has no rules for numbers in words in "${locale.id}". Choose another locale, or use fromRules.`,
    )
  );
}

function refuseName(name: unknown, what: string, names: readonly string[]): never {
  const suggestion = typeof name === "string" ? nearest(name, names) : undefined;
  failSuggesting(
    "INVALID_ARGUMENT",
    `There is no ${what} ${quote(name)}. There are: ${names.join(", ").slice(0, 4000)}.`,
    suggestion,
  );
}

const publicNames = (sets: RuleSets): string[] =>
  [...sets.keys()].filter((name) => !name.startsWith("%%")).map((name) => name.slice(1));

/** Writes and reads numbers by CLDR's rules, or by yours. It is immutable. */
export class RuleBasedFormatter {
  /** The names that {@link withRuleSet} takes. */
  readonly ruleSets: readonly string[];
  /** Formats a value: `one hundred twenty-three`. It is bound, so `values.map(formatter.format)` works. */
  readonly format: (value: NumberInput) => string;

  readonly #sets: RuleSets;
  readonly #set: RuleSet;
  readonly #locale: RuleLocale;
  readonly #precision: string | undefined;

  private constructor(sets: RuleSets, locale: RuleLocale, name?: string, precision?: string) {
    const names = (this.ruleSets = Object.freeze(publicNames(sets)));
    const chosen = name ?? DEFAULT_SETS.find((usual) => names.includes(usual)) ?? names.at(-1)!;
    const set = (this.#set = sets.get(`%${chosen}`)!);
    this.#sets = sets;
    this.#locale = locale;
    this.#precision = precision;
    this.format = (value) => writeAmount(set, readAmount(value, precision), locale);
    Object.freeze(this);
  }

  /** Numbers in words: `quatre-vingts`. A locale without rules throws `MISSING_LOCALE_DATA`. */
  static spellout(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    return new RuleBasedFormatter(compileOnce(spelloutTextOf(locale)), locale);
  }

  /** Ordinals in digits: `22nd`. A locale without rules throws `MISSING_LOCALE_DATA`. */
  static ordinal(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    const { ordinal } = sectionOf(locale.id, "rules");
    // The root's "22." is right for the languages whose rules leave it so, and a guess for the rest.
    if (ordinal === sectionOf(ROOT, "rules").ordinal) spelloutTextOf(locale);
    return new RuleBasedFormatter(compileOnce(ordinal), locale);
  }

  /** Numerals that are not positional, by rule set (`roman-upper` gives `MCMXCIX`) or by CLDR's name (`hebr`, `jpan`). */
  static numberingSystem(name: string): RuleBasedFormatter {
    const { numberingSystems, numberingSystemRules } = sectionOf(ROOT, "rules");
    const sets = compileOnce(numberingSystems);
    const names = [...publicNames(sets), ...Object.keys(numberingSystemRules)];
    if (!names.includes(name)) refuseName(name, "algorithmic numbering system", names);
    const [set, locale] = (numberingSystemRules[name] ?? name).split("/").reverse();
    return locale
      ? RuleBasedFormatter.spellout(locale).withRuleSet(set!)
      : new RuleBasedFormatter(sets, ruleLocaleOf(ROOT), set);
  }

  /** Seconds as a clock shows them, rounded to whole ones: `1:02:05`, `0:45`. */
  static duration(locales: Locales): RuleBasedFormatter {
    const locale = ruleLocaleOf(locales);
    const rules = durationRules(sectionOf(locale.id, "rules").durations, locale.symbols.minusSign);
    return new RuleBasedFormatter(compileOnce(rules), locale, undefined, "precision-integer");
  }

  /** Your own rules, in ICU's syntax. The locale gives the plural rules and the symbols of patterns. */
  static fromRules(rules: string, locales: Locales): RuleBasedFormatter {
    return new RuleBasedFormatter(compileRules(rules), ruleLocaleOf(locales));
  }

  /**
   * Uses another of {@link ruleSets}: `spellout-ordinal` gives `twenty-first`. The default is `spellout-numbering` or
   * `digits-ordinal`, or else the last public set.
   */
  withRuleSet(name: string): RuleBasedFormatter {
    if (!this.ruleSets.includes(name)) refuseName(name, "rule set", this.ruleSets);
    return new RuleBasedFormatter(this.#sets, this.#locale, name, this.#precision);
  }

  /** The double nearest to what the whole text says, in any letter case. It throws `PARSE` for any other text. */
  parse(text: string): number {
    const exact = this.parseDecimal(text);
    const value = Number(exact);
    if ((!value || !Number.isFinite(value)) && /[1-9]/.test(exact)) {
      fail("PARSE", `Cannot read ${quote(text)}: no double is near it; parseDecimal reads it.`, {
        index: 0,
        reason: "out-of-range",
      });
    }
    return value;
  }

  /** As {@link parse}, but the exact value in plain notation. */
  parseDecimal(text: string): string {
    const own = this.#set;
    const kin = CARDINAL_SET.test(own.name)
      ? [...this.#sets.values()].filter((set) => set !== own && set.isParsed && CARDINAL_SET.test(set.name))
      : [];
    return readText(text, [own, ...kin], this.#locale);
  }
}
