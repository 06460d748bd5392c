// What a formatter is made of, and the function that writes by it.
import { type NumberInput, failSuggesting, nearest, quote, readDecimal } from "@digitsmith/base";
import { type Capitalization, capitalize } from "./capitalization";
import { fractionRule } from "./choose-rule";
import { rounded, withoutNegativeZero } from "./number-parts";
import type { RuleLocale } from "./rule-locale";
import { type RuleSet, type RuleSets, publicNames } from "./rules/model";
import { integerSetOf } from "./write/integer-rules";
import { Writer, writeDecimal } from "./write/writer";

const DEFAULT_SETS = ["spellout-numbering", "digits-ordinal", "duration"];

export interface Settings {
  readonly sets: RuleSets;
  readonly locale: RuleLocale;
  /** Whether the rules write a language's words, which people also say in other ways, or symbols. */
  readonly isWords?: boolean;
  readonly roundsToWhole?: boolean;
  readonly setName?: string | undefined;
  readonly capitalization?: Capitalization | undefined;
}

export function refuseName(name: unknown, what: string, names: readonly string[]): never {
  const suggestion = typeof name === "string" ? nearest(name, names) : undefined;
  failSuggesting(
    "INVALID_ARGUMENT",
    `There is no ${what} ${quote(name)}. There are: ${names.join(", ").slice(0, 4000)}.`,
    suggestion,
  );
}

export const capitalized = (text: string, { capitalization, locale }: Settings): string =>
  capitalization ? capitalize(text, capitalization, locale.language) : text;

export function requireSet(sets: RuleSets, name: unknown): RuleSet {
  const names = publicNames(sets);
  return typeof name === "string" && names.includes(name) ? sets.get(`%${name}`)! : refuseName(name, "rule set", names);
}

export function setOf({ sets, setName }: Settings): RuleSet {
  const usual = DEFAULT_SETS.find((name) => sets.has(`%${name}`));
  return requireSet(sets, setName ?? usual ?? publicNames(sets).pop());
}

export function formatOf(settings: Settings, set = setOf(settings)): (value: NumberInput) => string {
  const { locale, roundsToWhole } = settings;
  const integerSet = fractionRule(set, "x.0", locale.symbols.decimal) ? undefined : integerSetOf(set);
  const write = (input: NumberInput): string => {
    // A safe integer goes to its rules without being read as a decimal.
    if (integerSet && typeof input === "number" && input >= 0 && Number.isSafeInteger(input))
      return new Writer(locale).byInteger(integerSet, input);
    const value = withoutNegativeZero(readDecimal(input));
    return writeDecimal(set, roundsToWhole ? rounded(value, 0, "half-even") : value, locale);
  };
  return settings.capitalization ? (value) => capitalized(write(value), settings) : write;
}
