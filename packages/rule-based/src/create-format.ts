// For a page that only formats. A class keeps all its methods in a bundle, and the parser is the largest part of this package.
import { requireFields, requireText } from "@digitsmith/base";
import type { Locales, NumberInput } from "@digitsmith/core";
import { type Capitalization, requireCapitalization } from "./capitalization";
import { ordinalSetsOf, spelloutSetsOf } from "./locale-rules";
import { ruleLocaleOf } from "./rule-locale";
import type { RuleSets } from "./rules/model";
import { formatOf } from "./settings";

/** What `withRuleSet` and `withCapitalization` set on a `RuleBasedFormatter`. */
export interface RuleBasedOptions {
  /** By default `spellout-numbering` or `digits-ordinal`. */
  readonly ruleSet?: string | undefined;
  /** By default the text is as the rules have it. */
  readonly capitalization?: Capitalization | undefined;
}

const MAX_NAME_LENGTH = 1000;

function create(setsOf: (id: string) => RuleSets, locales: Locales, options: unknown): (value: NumberInput) => string {
  const { ruleSet, capitalization } = requireFields<RuleBasedOptions>(options, "options", {
    ruleSet: (name) => requireText(name, "rule set", MAX_NAME_LENGTH),
    capitalization: requireCapitalization,
  });
  const locale = ruleLocaleOf(locales);
  return formatOf({ sets: setsOf(locale.id), locale, setName: ruleSet, capitalization });
}

/**
 * The `format` of `RuleBasedFormatter.spellout`, for a page that does not need the parser.
 *
 * @throws `MISSING_LOCALE_DATA` for a locale without rules, and `INVALID_ARGUMENT` for a faulty option.
 * @example
 * ```js
 * createSpellout("en", { capitalization: "sentence" })(21); // => "Twenty-one"
 * ```
 */
export function createSpellout(locales: Locales, options: RuleBasedOptions = {}): (value: NumberInput) => string {
  return create(spelloutSetsOf, locales, options);
}

/**
 * The `format` of `RuleBasedFormatter.ordinal`, for a page that does not need the parser.
 *
 * @throws `MISSING_LOCALE_DATA` for a locale without rules, and `INVALID_ARGUMENT` for a faulty option.
 * @example
 * ```js
 * createOrdinal("en")(21); // => "21st"
 * ```
 */
export function createOrdinal(locales: Locales, options: RuleBasedOptions = {}): (value: NumberInput) => string {
  return create(ordinalSetsOf, locales, options);
}
