// The libraries' messages advise a programmer. Here they are put in terms of flags.
import { flagsFor } from "./parse-flags";

const OPTION_ADVICE = /The option `(\w+): (.+)` would read it\.$/;

/** Each is anchored, so that it cannot match inside the user's quoted text. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [
    /The method `parseCurrency` would read it\.$/,
    "Name that currency in the skeleton, or in --currency with a pattern.",
  ],
  [
    /Give a number, a bigint, a Big or a string such as "-1234\.5"\.$/,
    "Write it like -1234.5, or read localized text with --parse.",
  ],
  [/For a fallback, give a list of tags that ends in "en"\.$/, "Choose another --locale."],
  [/Choose another locale, or [\w ]+ fromRules\.$/, "Choose another --locale."],
  [
    /A currency takes no perUnit\. Use affixes\.$/,
    "A currency takes no per-measure-unit. Write the unit in a --pattern.",
  ],
  [/^usage\b.* needs? a measure unit\..*/, "A usage needs a measure unit. Add one, such as unit/meter."],
  [/^The (mode|dialect|currency|min|max) (?=must |")/, "--$1 "],
  [/Parse with a formatter for one fixed unit\.$/, "Give --parse a skeleton with one fixed unit."],
  [/^--max must be at least min\b/, "--max must be at least --min"],
  [/^The decimalMark /, "--decimal-mark "],
  [/^The (?:entry of )?signs\.(negative|positive) /, "--$1 "],
  [/^The (?:entry of )?aliases /, "--alias "],
];

export function inTermsOfFlags(message: string): string {
  return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), message).replace(
    OPTION_ADVICE,
    (_, option: string, value: string) => `${flagsFor(option, JSON.parse(value))} would read it.`,
  );
}
