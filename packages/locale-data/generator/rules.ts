// The rules section of a locale.
import { type Table, mapTable } from "@digitsmith/base";
import type { RulesData } from "../src/sections";
import { ROOT, parentOf, readOptionalText, readSupplemental } from "./cldr";
import { pluralRulesOf } from "./plurals";
import { durationOf } from "./unit-names";

const SYSTEM_RULES = mapTable(
  readSupplemental<Table<Table<string>>>("numberingSystems", "numberingSystems"),
  ({ _rules }) => _rules?.replace("/SpelloutRules", "").replace("_", "-"),
);

/** A group of rule sets is inherited as a whole. */
function rulesOf(locale: string | undefined, group: string): string | undefined {
  if (!locale) return undefined;
  const file = `cldr-rbnf/rbnf/${locale === ROOT ? "root" : locale.replaceAll("-", "_")}-${group}.txt`;
  // The lenient-parse set holds collation rules, not number rules.
  const own = readOptionalText(file)
    ?.replace(/%%lenient-parse:[^%]*/, "")
    .replaceAll(/([;:])\n/g, "$1");
  return own ?? rulesOf(parentOf(locale), group);
}

export function ruleSectionOf(locale: string): RulesData {
  const spellout = rulesOf(locale, "SpelloutRules");
  return {
    // The root spells numbers with digits, which is no answer.
    spellout: spellout === rulesOf(ROOT, "SpelloutRules") ? undefined : spellout,
    ordinal: rulesOf(locale, "OrdinalRules")!,
    numberingSystems: rulesOf(locale, "NumberingSystemRules")!,
    numberingSystemRules: SYSTEM_RULES,
    ordinalPlurals: pluralRulesOf(locale, "ordinal"),
    durations: { hms: durationOf(locale, "hms"), ms: durationOf(locale, "ms") },
  };
}
