// Patterns as java.text.DecimalFormat reads and formats them.
import { type AffixSymbol, Notation, NumberFormatter, Precision } from "@digitsmith/core";
import { type Builder, withAffixes, withGroups, withIntegerDigits, withMultiplier } from "../builder-steps";
import {
  type AffixPieces,
  type DigitRules,
  type Token,
  checkDigits,
  hasSymbol,
  isSyntax,
  joinPieces,
  multiplierOf,
  refuseDecimalPattern,
  samePieces,
  tokenize,
} from "../tokens";

interface Subpattern {
  readonly prefix: AffixPieces;
  readonly suffix: AffixPieces;
  /** Java gathers these from the suffix too: "0 m." is "0. m". */
  readonly number: readonly Token[];
  readonly exponentDigits: number;
}

type Refuse = (token: Token | undefined, reason: string) => never;

const NUMBER_SYNTAX = "#0,.";
const SYMBOLS: Readonly<Record<string, AffixSymbol["symbol"]>> = {
  "-": "minus",
  "%": "percent",
  "‰": "permille",
  "¤": "currency",
};

function readSubpattern(tokens: readonly Token[], refuse: Refuse): Subpattern {
  const prefix: (string | AffixSymbol)[] = [];
  const suffix: (string | AffixSymbol)[] = [];
  const number: Token[] = [];
  let exponentDigits = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    const affix = number.length ? suffix : prefix;
    if (isSyntax(token, NUMBER_SYNTAX)) number.push(token);
    else if (isSyntax(token, "E") && number.length && number[number.length - 1] === tokens[at - 1]) {
      if (exponentDigits) refuse(token, "there can be only one exponent");
      for (; isSyntax(tokens[at + 1], "0"); at++) exponentDigits++;
      if (!exponentDigits) refuse(token, "the exponent needs a 0 right after the E");
    } else if (isSyntax(token, "¤") && isSyntax(tokens[at + 1], "¤")) {
      affix.push({ symbol: "currency-code" });
      at++;
    } else if (isSyntax(token, "%‰") && multiplierOf([...prefix, ...suffix]) > 1)
      refuse(token, "there can be only one % or ‰");
    else affix.push(isSyntax(token, "-%‰¤") ? { symbol: SYMBOLS[token.character]! } : token.character);
  }
  return { prefix: joinPieces(prefix), suffix: joinPieces(suffix), number, exponentDigits };
}

const NUMBER_RULES: DigitRules = [
  [/\.[^.]*\./, "there can be only one decimal separator"],
  [/\.[^,]*,/, "a group mark cannot follow the decimal separator"],
  [/^[^.]*0,*#/, "# cannot follow 0 before the decimal separator"],
  [/\.0*#+0/, "0 cannot follow # after the decimal separator"],
  [/,(?=\.|$)/, "a group has no digits"],
];

function withDigits(builder: Builder, { number, exponentDigits }: Subpattern, refuse: Refuse): Builder {
  const text = number.map(({ character }) => character).join("");
  checkDigits(text, NUMBER_RULES, (index, reason) => refuse(number[index], reason));
  let digits = text.replaceAll(",", "");
  if (exponentDigits && !/[#0]/.test(digits)) refuse(number[0], "the mantissa needs a digit");
  // With a separator and no 0, the # next to the separator counts as one.
  if (!digits.includes("0")) digits = digits.replace(/#\.|^\.#/, (found) => found.replace("#", "0"));
  const [integer = "", fraction] = digits.split(".");
  const zerosIn = (part = ""): number => part.replaceAll("#", "").length;
  const [minInteger, minFraction, maxFraction] = [zerosIn(integer), zerosIn(fraction), fraction?.length ?? 0];

  const withSeparator = fraction !== undefined && (!fraction || !integer) ? builder.decimal("always") : builder;
  if (!exponentDigits) {
    const grouped = withGroups(withSeparator, /,([#0]+)(?:\.|$)/.exec(text)?.[1]!.length ?? 0);
    // With no place for a fraction digit, zero has its integer one.
    return withIntegerDigits(grouped, digits === "." ? 1 : minInteger).precision(
      Precision.minMaxFraction(minFraction, maxFraction),
    );
  }
  const notation = Notation.scientific().withMinExponentDigits(exponentDigits);
  const hasInterval = integer.length > Math.max(minInteger, 1);
  return withIntegerDigits(withSeparator, hasInterval ? 1 : minInteger)
    .grouping("off")
    .notation(hasInterval ? notation.withExponentInterval(integer.length) : notation.withIntegerDigits(minInteger))
    .precision(Precision.minMaxSignificantDigits(Math.max(minInteger + minFraction, 1), integer.length + maxFraction));
}

export function javaBuilder(pattern: string, currency: string | undefined): Builder {
  const tokens = tokenize(pattern);
  const refuse: Refuse = (token, reason) => refuseDecimalPattern(pattern, token?.offset ?? 0, reason);
  const [split, extra] = tokens.filter((token) => isSyntax(token, ";"));
  if (extra) refuse(extra, "there can be only one negative pattern");
  const end = split ? tokens.indexOf(split) : tokens.length;
  const positive = readSubpattern(tokens.slice(0, end), refuse);
  if (split && !positive.number.length) refuse(split, "the positive pattern needs a digit");
  const negative = end + 1 < tokens.length ? readSubpattern(tokens.slice(end + 1), refuse) : positive;

  const { prefix, suffix } = positive;
  const isAlike = samePieces(negative.prefix, prefix) && samePieces(negative.suffix, suffix);
  const affixes = {
    prefix,
    suffix,
    negativePrefix: isAlike ? [{ symbol: "minus" } as const, ...prefix] : negative.prefix,
    negativeSuffix: negative.suffix,
  };
  // Java writes NaN without affixes, and its empty pattern has no limit on fraction digits.
  let builder = withDigits(NumberFormatter.with().arithmetic("java"), positive, refuse);
  if (!pattern) builder = builder.precision(Precision.unlimited()).grouping("thousands");
  builder = withMultiplier(
    withAffixes(builder, affixes, { currencySpacing: false, aroundNaN: false }),
    multiplierOf([...prefix, ...suffix]),
  );
  return currency && hasSymbol(Object.values(affixes).flat(), "currency") ? builder.currency(currency) : builder;
}
