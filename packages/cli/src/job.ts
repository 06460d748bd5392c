// Turns the arguments into the conversion of one value. A library is loaded only if they need it, for a quick start.
import { existsSync } from "node:fs";
import { type LocalizedNumberFormatter, NumberFormatError, NumberFormatter, NumberParser } from "@digitsmith/core";
import type { PatternOptions } from "@digitsmith/pattern-compat";
import type { RuleBasedFormatter } from "@digitsmith/rule-based";
import type { Arguments } from "./arguments";
import { rethrowWithCause } from "./causes";
import { quoted, refuseUsage, refuseValue } from "./errors";
import { javaValueOf } from "./java-value";
import { PARSE_SWITCHES, PARSE_VALUES, parseOptionsOf } from "./parse-flags";

type Conversion = (text: string) => string;

export interface Job {
  readonly convert: Conversion;
  readonly accepts: (text: string) => boolean;
  /** The mark that is read as parting groups, if one is. */
  readonly groupMark: string | undefined;
  /** The arguments after the skeleton: values, or with --column a file. */
  readonly operands: readonly string[];
}

const TABLE_FILE = /\.(?:csv|tsv|txt)$/i;

export const localeOf = (given: Arguments): string => given.value("locale") ?? "en";

async function ruleBasedOf(given: Arguments): Promise<RuleBasedFormatter | undefined> {
  const ruleSet = given.value("rule-set");
  const style = (["spellout", "ordinal"] as const).find(given.has);
  if (!style && ruleSet === undefined) return undefined;
  const { RuleBasedFormatter } = await import("@digitsmith/rule-based");
  if (!style) return RuleBasedFormatter.numberingSystem(ruleSet!);
  const formatter = RuleBasedFormatter[style](localeOf(given));
  return ruleSet === undefined ? formatter : formatter.withRuleSet(ruleSet);
}

function checkCombination({ has, positionals }: Arguments): void {
  const hasRules = ["spellout", "ordinal", "rule-set"].some(has);
  if ((has("spellout") && has("ordinal")) || (hasRules && has("pattern")))
    refuseUsage("Give only one of --pattern, --spellout and --ordinal.");
  for (const [name, needed] of Object.entries({
    dialect: "pattern",
    currency: "pattern",
    delimiter: "column",
    header: "column",
  }))
    if (has(name) && !has(needed)) refuseUsage(`--${name} goes with --${needed}.`);
  const file = has("column") ? undefined : positionals.find((word) => TABLE_FILE.test(word) && existsSync(word));
  if (file) refuseUsage(`${quoted(file)} is a file. Give --column for its cells, or put < before it for its lines.`);
  const forParser = [...PARSE_VALUES, ...PARSE_SWITCHES].find(has);
  if (forParser && (!has("parse") || hasRules))
    refuseUsage(`--${forParser} goes with --parse, for a skeleton or a pattern.`);
}

function conversionOf(formatter: LocalizedNumberFormatter, given: Arguments): Conversion {
  if (given.has("parse")) {
    const parser = NumberParser.of(formatter, parseOptionsOf(given.has, given.values));
    return (text) => parser.parseDecimal(text);
  }
  const { format } = formatter;
  return given.value("dialect") === "java" ? (text) => format(javaValueOf(text)) : format;
}

interface Choice {
  readonly conversion: Conversion;
  /** Rules have none. */
  readonly formatter?: LocalizedNumberFormatter;
  readonly operands: readonly string[];
}

async function choiceOfFormat(given: Arguments): Promise<Choice> {
  const { has, value, positionals } = given;
  const ruleBased = await ruleBasedOf(given);
  if (ruleBased)
    return {
      conversion: has("parse") ? (text) => ruleBased.parseDecimal(text) : ruleBased.format,
      operands: positionals,
    };

  const pattern = value("pattern");
  if (pattern !== undefined) {
    const { fromPattern } = await import("@digitsmith/pattern-compat");
    const options = { dialect: value("dialect"), currency: value("currency") } as PatternOptions;
    const formatter = fromPattern(pattern, options).locale(localeOf(given));
    return { conversion: conversionOf(formatter, given), formatter, operands: positionals };
  }
  const [first] = positionals;
  const hasSkeleton = first !== undefined && !(has("column") && TABLE_FILE.test(first));
  if (!hasSkeleton && !has("parse"))
    refuseUsage("Give a skeleton ('' for the default format), --pattern, --spellout or --ordinal.");
  const formatter = NumberFormatter.forSkeleton(hasSkeleton ? first : "").locale(localeOf(given));
  return { conversion: conversionOf(formatter, given), formatter, operands: positionals.slice(hasSkeleton ? 1 : 0) };
}

/** The parser takes the Arabic comma and the ASCII one alike. */
const groupMarkOf = (formatter: LocalizedNumberFormatter): string =>
  formatter.resolvedOptions().symbols.group.replace("\u060c", ",");

export async function jobOf(given: Arguments): Promise<Job> {
  checkCombination(given);
  const { conversion, formatter, operands } = await choiceOfFormat(given);
  const parses = given.has("parse");
  function convert(text: string): string {
    // Loose parsing would drop what the decoder could not read, and might change the number.
    if (text.includes("\ufffd"))
      refuseValue("The text has bytes that cannot be decoded. Name the file's --encoding, or save it as UTF-8.");
    try {
      return conversion(text);
    } catch (error) {
      if (parses) throw error;
      rethrowWithCause(error, text);
    }
  }
  function accepts(text: string): boolean {
    try {
      convert(text);
      return true;
    } catch (error) {
      if (error instanceof NumberFormatError) return false;
      throw error;
    }
  }
  const groupMark = parses ? groupMarkOf(formatter ?? NumberFormatter.withLocale(localeOf(given))) : undefined;
  return { convert, accepts, groupMark, operands };
}
