// Turns the arguments into the conversion of one value.
import { type LocalizedNumberFormatter, NumberFormatter, NumberParser, type ParseMode } from "@digitsmith/core";
import { type PatternOptions, fromPattern } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";
import { type Arguments, UsageError } from "./arguments";

export interface Job {
  convert(text: string): string;
  readonly values: readonly string[];
}

/** A decimal of up to 15 digits is the shortest decimal of its double. */
const FITS_DOUBLE = /^-?(?=.{1,15}$)\d+(?:\.\d+)?$/;

function ruleBasedOf({ flags, values }: Arguments, locale: string): RuleBasedFormatter | undefined {
  const ruleSet = values.get("rule-set");
  const style = (["spellout", "ordinal"] as const).find((name) => flags.has(name));
  if (!style) return ruleSet === undefined ? undefined : RuleBasedFormatter.numberingSystem(ruleSet);
  const formatter = RuleBasedFormatter[style](locale);
  return ruleSet === undefined ? formatter : formatter.withRuleSet(ruleSet);
}

function checkCombination({ flags, values }: Arguments): void {
  const has = (name: string): boolean => flags.has(name) || values.has(name);
  const refuse = (message: string): never => {
    throw new UsageError(message);
  };
  const hasRules = ["spellout", "ordinal", "rule-set"].some(has);
  if ((has("spellout") && has("ordinal")) || (hasRules && has("pattern")))
    refuse("Give only one of --pattern, --spellout and --ordinal.");
  for (const name of ["dialect", "currency"])
    if (has(name) && !has("pattern")) refuse(`--${name} goes with --pattern.`);
  if (has("mode") && (!has("parse") || hasRules)) refuse("--mode goes with --parse, for a skeleton or a pattern.");
}

function conversionOf(formatter: LocalizedNumberFormatter, { flags, values }: Arguments): Job["convert"] {
  if (flags.has("parse")) {
    const parser = NumberParser.of(formatter, { mode: values.get("mode") as ParseMode | undefined });
    return (text) => parser.parseDecimal(text);
  }
  const { format } = formatter;
  if (values.get("dialect") !== "java") return format;
  // Java's dialect is about doubles, so there a value is one wherever that loses no digit.
  const isDouble = (text: string): boolean => FITS_DOUBLE.test(text.trim()) || String(Number(text)) === text.trim();
  return (text) => format(isDouble(text) ? Number(text) : text);
}

export function jobOf(given: Arguments): Job {
  checkCombination(given);
  const { flags, values, positionals } = given;
  const locale = values.get("locale") ?? "en";
  const ruleBased = ruleBasedOf(given, locale);
  if (ruleBased)
    return {
      convert: flags.has("parse") ? (text) => ruleBased.parseDecimal(text) : ruleBased.format,
      values: positionals,
    };

  const pattern = values.get("pattern");
  if (pattern !== undefined) {
    const options = { dialect: values.get("dialect"), currency: values.get("currency") } as PatternOptions;
    return { convert: conversionOf(fromPattern(pattern, options).locale(locale), given), values: positionals };
  }
  const [skeleton = flags.has("parse") ? "" : undefined, ...rest] = positionals;
  if (skeleton === undefined)
    throw new UsageError("Give a skeleton ('' for the default format), --pattern, --spellout or --ordinal.");
  return { convert: conversionOf(NumberFormatter.forSkeleton(skeleton).locale(locale), given), values: rest };
}
