// The rule language of UTS #35 part 3, "Rule-Based Number Formatting", as ICU reads it.
import { type Operand, type Rule, type RuleSet, type RuleSets, substitutionsOf } from "./model";
import { type Context, type SetFinder, readPieces } from "./pieces";
import { type RuleSource, type SetSource, refuseRule, splitRules } from "./source";

const FRACTION_DESCRIPTOR = /^(x[.,]x|0[.,]x|x[.,]0)$/;
const BASE_DESCRIPTOR = /^(\d[\d,. ]*)(?:\/(\d[\d,. ]*))?(>*)$/;
const MAX_BASE_DIGITS = 100;

const ARROWS: Readonly<Record<string, string>> = { "←": "<", "→": ">" };

/** The body without and with its optional text. A `|` in the brackets begins what stands there instead. */
function optionalText(source: RuleSource): [without: string | undefined, including: string] {
  const body = source.body.replace(/[←→]/g, (arrow) => ARROWS[arrow]!);
  const [open, close] = [body.indexOf("["), body.indexOf("]")];
  if (open < 0 && close < 0) return [undefined, body];
  if (open < 0 || close < open) refuseRule(source, "its brackets do not match");
  const [including = "", instead = ""] = body.slice(open + 1, close).split("|");
  return [instead, including].map((middle) => body.slice(0, open) + middle + body.slice(close + 1)) as [string, string];
}

function readBase(source: RuleSource, fallback: bigint): Pick<Rule, "base" | "divisor"> {
  const [, baseText, radixText = "10", lowered = ""] =
    source.descriptor === undefined
      ? []
      : (BASE_DESCRIPTOR.exec(source.descriptor) ??
        refuseRule(source, "it must begin with a number, -x, x.x, 0.x, x.0, Inf or NaN"));
  const numberOf = (text: string): bigint =>
    text.length <= MAX_BASE_DIGITS
      ? BigInt(text.replace(/\D/g, ""))
      : refuseRule(source, `a base has at most ${MAX_BASE_DIGITS} digits`);
  const [base, radix] = [baseText ? numberOf(baseText) : fallback, numberOf(radixText)];
  if (radix < 2) refuseRule(source, "a radix is at least 2");
  let divisor = 1n;
  while (divisor * radix <= base) divisor *= radix;
  for (let powers = lowered.length; powers > 0; powers--) divisor /= radix;
  return divisor ? { base, divisor } : refuseRule(source, "it has more > than its base has powers of the radix");
}

function addRule(source: RuleSource, set: RuleSet, findSet: SetFinder): void {
  const { descriptor = "" } = source;
  const previous = set.rules[set.rules.length - 1];
  function ruleOf(body: string, operands: Context["operands"], base = 0n, divisor = 1n): Rule {
    const pieces = readPieces(body, { source, operands, set, findSet, previous });
    return {
      base,
      divisor,
      pieces,
      hasRemainder: substitutionsOf(pieces).some(({ operand }) => operand === "remainder"),
    };
  }
  const [without, including] = optionalText(source);

  if (["-x", "Inf", "NaN"].includes(descriptor)) {
    set.special.set(descriptor, ruleOf(including, descriptor === "-x" ? { ">": "absolute" } : {}));
  } else if (FRACTION_DESCRIPTOR.test(descriptor)) {
    const point = descriptor[1]!;
    const operands = { "<": "whole", ">": "fraction" } as const;
    const splits = without !== undefined && descriptor[0] === "x";
    // The optional text is left out for a value under one in x.x, and for a whole number in x.0.
    if (splits) set.special.set(descriptor.endsWith("x") ? `0${point}x` : descriptor, ruleOf(without, operands));
    set.special.set(splits ? `x${point}x` : descriptor, ruleOf(including, operands));
  } else {
    const least = previous ? previous.base + (set.isForFractions ? 0n : 1n) : 0n;
    const { base, divisor } = readBase(source, least);
    if (base < least) refuseRule(source, "the rules are not in ascending order");
    if (set.isForFractions && !base) refuseRule(source, "a rule for fractions needs a denominator above 0");
    const operands: Record<string, Operand> = set.isForFractions
      ? { "<": "numerator" }
      : { "<": "quotient", ">": "remainder" };
    // The optional text is left out for a multiple of the divisor, which makes two rules of one.
    const splits = without !== undefined && base > 0 && base % divisor === 0n;
    if (splits) set.rules.push(ruleOf(without, operands, base, divisor));
    set.rules.push(ruleOf(including, operands, splits && !set.isForFractions ? base + 1n : base, divisor));
  }
}

/** A set is for fractions if another set's fraction rule hands the fraction to it. */
function fractionSetNames(sources: readonly SetSource[]): Set<string | undefined> {
  return new Set(
    sources.flatMap(({ name, rules }) =>
      rules
        .filter(({ descriptor = "" }) => FRACTION_DESCRIPTOR.test(descriptor))
        .map(({ body }) => /[>→](%[^>→]+)[>→]/.exec(body)?.[1])
        .filter((target) => target !== name),
    ),
  );
}

/** `findOutside` is asked for the sets that the text calls and does not have. */
export function compileRules(text: unknown, findOutside?: SetFinder): RuleSets {
  const sources = splitRules(text);
  const forFractions = fractionSetNames(sources);
  const sets = new Map<string, RuleSet>(
    sources.map(({ name, isParsed }) => [
      name,
      { name, isParsed, rules: [], special: new Map(), isForFractions: forFractions.has(name) },
    ]),
  );
  const findSet: SetFinder = (name) => sets.get(name) ?? findOutside?.(name);
  for (const { name, rules } of sources) for (const rule of rules) addRule(rule, sets.get(name)!, findSet);
  return sets;
}
