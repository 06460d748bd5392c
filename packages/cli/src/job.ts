// Turns the arguments into the conversion of one value. A library is loaded only if they need it, for a quick start.
import { existsSync } from "node:fs";
import {
  type LocalizedNumberFormatter,
  NumberFormatError,
  NumberFormatter,
  NumberParser,
  type UnlocalizedNumberFormatter,
} from "@digitsmith/core";
import type { PatternOptions } from "@digitsmith/pattern-compat";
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

const SYNTAX_FLAGS = ["pattern", "spreadsheet", "printf"];
const RULE_FLAGS = ["spellout", "ordinal", "rule-set"];
const NEEDED_FLAGS = { dialect: "pattern", currency: "pattern", delimiter: "column", header: "column" };
const TABLE_FILE = /\.(?:csv|tsv|txt)$/i;

export const localeOf = (given: Arguments): string => given.value("locale") ?? "en";

function checkCombination({ has, positionals }: Arguments): void {
  const hasRules = RULE_FLAGS.some(has);
  const formats = [...SYNTAX_FLAGS, "spellout", "ordinal"].filter(has);
  if (formats.length > 1 || (hasRules && SYNTAX_FLAGS.some(has)))
    refuseUsage("Give only one of --pattern, --spreadsheet, --printf, --spellout and --ordinal.");
  for (const [name, needed] of Object.entries(NEEDED_FLAGS))
    if (has(name) && !has(needed)) refuseUsage(`--${name} goes with --${needed}.`);
  const file = has("column") ? undefined : positionals.find((word) => TABLE_FILE.test(word) && existsSync(word));
  if (file) refuseUsage(`${quoted(file)} is a file. Give --column for its cells, or put < before it for its lines.`);
  if (has("parse") && has("spreadsheet"))
    refuseUsage("--parse takes no --spreadsheet code. Give it a skeleton or a --pattern.");
  const forParser = [...PARSE_VALUES, ...PARSE_SWITCHES].find(has);
  if (forParser && (!has("parse") || hasRules))
    refuseUsage(`--${forParser} goes with --parse, for a skeleton or a pattern.`);
}

interface Converter {
  readonly conversion: Conversion;
  /** The one that a parser goes by. */
  readonly formatter?: LocalizedNumberFormatter;
}

async function converterOfRules(given: Arguments): Promise<Converter> {
  const { RuleBasedFormatter } = await import("@digitsmith/rule-based");
  const ruleSet = given.value("rule-set");
  const style = (["spellout", "ordinal"] as const).find(given.has);
  let rules = style ? RuleBasedFormatter[style](localeOf(given)) : RuleBasedFormatter.numberingSystem(ruleSet!);
  if (style && ruleSet !== undefined) rules = rules.withRuleSet(ruleSet);
  return { conversion: given.has("parse") ? (text) => rules.parseDecimal(text) : rules.format };
}

function converterOf(builder: UnlocalizedNumberFormatter, given: Arguments): Converter {
  const formatter = builder.locale(localeOf(given));
  if (given.has("parse")) {
    const parser = NumberParser.of(formatter, parseOptionsOf(given.has, given.values));
    return { conversion: (text) => parser.parseDecimal(text), formatter };
  }
  const { format } = formatter;
  // Java and C round a double's binary value.
  const takesDoubles = given.value("dialect") === "java" || given.has("printf");
  return { conversion: takesDoubles ? (text) => format(javaValueOf(text)) : format };
}

async function converterOfSyntax(given: Arguments): Promise<Converter> {
  const { fromPattern, fromPrintf, fromSpreadsheet } = await import("@digitsmith/pattern-compat");
  const [pattern, code, printf] = SYNTAX_FLAGS.map(given.value);
  if (code !== undefined) return { conversion: fromSpreadsheet(code).locale(localeOf(given)).format };
  const options = { dialect: given.value("dialect"), currency: given.value("currency") } as PatternOptions;
  return converterOf(printf === undefined ? fromPattern(pattern!, options) : fromPrintf(printf), given);
}

/** Takes the skeleton off the operands. */
function converterOfSkeleton(given: Arguments, operands: string[]): Converter {
  const hasSkeleton = operands.length > 0 && !(given.has("column") && TABLE_FILE.test(operands[0]!));
  if (!hasSkeleton && !given.has("parse"))
    refuseUsage("Give a skeleton ('' for the default format), or a format such as --pattern or --spellout.");
  return converterOf(NumberFormatter.forSkeleton(hasSkeleton ? operands.shift()! : ""), given);
}

/** The parser takes the Arabic comma and the ASCII one alike. */
const groupMarkOf = (formatter: LocalizedNumberFormatter): string =>
  formatter.resolvedOptions().symbols.group.replace("\u060c", ",");

export async function jobOf(given: Arguments): Promise<Job> {
  checkCombination(given);
  const operands = [...given.positionals];
  const byFlags = RULE_FLAGS.some(given.has) ? converterOfRules : SYNTAX_FLAGS.some(given.has) && converterOfSyntax;
  const { conversion, formatter } = byFlags ? await byFlags(given) : converterOfSkeleton(given, operands);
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
