// The libraries' messages advise a programmer. Here they are put in terms of flags.
import { NumberFormatError } from "@digitsmith/core";
import { flagsFor } from "./parse-flags";

const OPTION_ADVICE = /The option `(\w+): (.+)` would read it\.$/;

/** Each is anchored, so that it cannot match inside the user's quoted text. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [
    /The method `parseCurrency` would read it\.$/,
    "Name that currency in the skeleton, or in --currency with a pattern.",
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

/** The message of a refusal. Any other error is a fault of the command, and is thrown again. */
export function complaintOf(error: unknown): string {
  if (!(error instanceof NumberFormatError)) throw error;
  return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), error.message).replace(
    OPTION_ADVICE,
    (_, option: string, value: string) => `${flagsFor(option, JSON.parse(value))} would read it.`,
  );
}
