// The pattern grammar of UTS #35 part 3, "Number Format Patterns".
import { decimalOf, plainText } from "@digitsmith/base";
import type { AffixSymbol, PadPosition } from "@digitsmith/core";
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
  tokenize,
} from "../tokens";
import { NUMBER_SYNTAX, affixWidth, symbolSpelled } from "./affix-syntax";
import type { PatternProperties } from "./properties";

interface Subpattern {
  prefix: AffixPieces;
  suffix: AffixPieces;
  /** With its group marks. */
  integer: string;
  separator: string;
  fraction: string;
  exponent: string;
  padding?: { character: string; position: PadPosition };
}

const DIGITS = "0123456789";

const INTEGER_RULES: DigitRules = [
  [/,,/, "a group has no digits"],
  [/\d,?#/, "# cannot follow 0 before the decimal separator"],
  [/\d,?@|@[#,]*\d/, "0 and @ cannot be mixed"],
  [/@,?#[#,]*@/, "# cannot stand between two @"],
];

class Scanner {
  #at = 0;

  constructor(
    readonly pattern: string,
    readonly tokens: readonly Token[],
  ) {}

  get isDone(): boolean {
    return this.#at === this.tokens.length;
  }

  sees(characters: string, ahead = 0): boolean {
    return isSyntax(this.tokens[this.#at + ahead], characters);
  }

  next(): string {
    return this.tokens[this.#at++]!.character;
  }

  take(characters: string): string {
    return this.sees(characters) ? this.next() : "";
  }

  takeAll(characters: string): string {
    let text = "";
    while (this.sees(characters)) text += this.next();
    return text;
  }

  /** `back` counts the characters between the fault and the scanner. */
  refuse(reason: string, back = 0): never {
    refuseDecimalPattern(this.pattern, this.tokens[this.#at - back]?.offset ?? this.pattern.length, reason);
  }
}

function readAffix(scanner: Scanner): AffixPieces {
  const pieces: (string | AffixSymbol)[] = [];
  while (!scanner.isDone && !scanner.sees(NUMBER_SYNTAX)) {
    const spelling = scanner.takeAll("¤") || scanner.take("-+%‰");
    const symbol =
      spelling &&
      (symbolSpelled(spelling) ?? scanner.refuse("a currency takes one, two, three or five ¤", spelling.length));
    pieces.push(symbol ? { symbol } : scanner.next());
  }
  return joinPieces(pieces);
}

function readInteger(scanner: Scanner): string {
  const integer = scanner.takeAll(`#@,${DIGITS}`);
  checkDigits(integer, INTEGER_RULES, (index, reason) => scanner.refuse(reason, integer.length - index));
  if (integer.endsWith(",")) scanner.refuse("a group has no digits", 1);
  return integer;
}

function readNumber(scanner: Scanner): Pick<Subpattern, "integer" | "separator" | "fraction" | "exponent"> {
  const integer = readInteger(scanner);
  const separator = scanner.take(".") || (scanner.sees(`#${DIGITS}`, 1) ? scanner.take("¤") : "");
  if (separator && integer.includes("@")) scanner.refuse("significant digits take no decimal separator", 1);
  const fraction = separator && scanner.takeAll(DIGITS) + scanner.takeAll("#");
  if (separator && scanner.sees(DIGITS)) scanner.refuse("0 cannot follow # after the decimal separator");
  if (scanner.sees("E") && integer.includes(",")) scanner.refuse("scientific notation takes no grouping");
  const mark = scanner.take("E");
  const exponent =
    mark &&
    mark + scanner.take("+") + (scanner.takeAll("0") || scanner.refuse("the exponent needs a 0; quote a literal 'E'"));
  return { integer, separator, fraction, exponent };
}

function readSubpattern(scanner: Scanner): Subpattern {
  let padding: Subpattern["padding"];
  function readPadding(position: PadPosition): void {
    if (!scanner.sees("*")) return;
    if (padding) scanner.refuse("there can be only one padding");
    scanner.next();
    padding = {
      character: scanner.isDone ? scanner.refuse("* needs a character to pad with", 1) : scanner.next(),
      position,
    };
  }
  readPadding("before-prefix");
  const prefix = readAffix(scanner);
  readPadding("after-prefix");
  const number = readNumber(scanner);
  readPadding("before-suffix");
  const suffix = readAffix(scanner);
  readPadding("after-suffix");
  return { prefix, suffix, ...number, padding };
}

type DigitProperties = Pick<
  PatternProperties,
  `${"min" | "max"}${"Integer" | "Fraction" | "Significant"}` | "increment"
>;

function digitProperties(
  { integer: grouped, fraction, exponent }: Subpattern,
  usesCurrencyDigits: boolean,
): DigitProperties {
  const integer = grouped.replaceAll(",", "");
  const unset = {
    maxInteger: undefined,
    minFraction: undefined,
    maxFraction: undefined,
    minSignificant: undefined,
    maxSignificant: undefined,
    increment: undefined,
  };
  const significant = /@+#*/.exec(integer)?.[0];
  if (significant)
    return {
      ...unset,
      minInteger: 1,
      minSignificant: significant.lastIndexOf("@") + 1,
      maxSignificant: significant.length,
    };

  const [wholeDigits, fractionDigits] = [integer, fraction].map((digits) => digits.replaceAll("#", "")) as [
    string,
    string,
  ];
  const integers = {
    // Every number shows some digit: "#.##" an integer one, and ".##" a fraction one.
    minInteger: wholeDigits.length || (exponent || fractionDigits || (!integer && fraction) ? 0 : 1),
    maxInteger: exponent ? integer.length : undefined,
  };
  if (usesCurrencyDigits) return { ...unset, ...integers };
  const step = decimalOf(false, wholeDigits + fractionDigits, -fractionDigits.length);
  return {
    ...unset,
    ...integers,
    minFraction: fractionDigits.length || (!integer && fraction ? 1 : 0),
    maxFraction: fraction.length,
    increment: step.digits ? plainText(step) : undefined,
  };
}

/**
 * With `currencyDecides`, a pattern that has a currency takes that currency's digits and not its own. A localized
 * pattern comes with its tokens translated already.
 */
export function readPattern(pattern: string, currencyDecides: boolean, tokens = tokenize(pattern)): PatternProperties {
  const scanner = new Scanner(pattern, tokens);
  const positive = readSubpattern(scanner);
  const negative = scanner.take(";") && !scanner.isDone ? readSubpattern(scanner) : undefined;
  if (!scanner.isDone) scanner.refuse("this character is syntax, and has no place here; quote it to make it text");

  const { prefix, suffix, integer, separator, fraction, exponent, padding } = positive;
  const affixes = [...prefix, ...suffix];
  const [primaryGroup = 0, secondaryGroup = 0] = integer
    .split(",")
    .slice(1)
    .reverse()
    .map((group) => group.length);
  const digits = digitProperties(positive, currencyDecides && (hasSymbol(affixes, "currency") || separator === "¤"));
  return {
    prefix,
    suffix,
    negativePrefix: negative?.prefix ?? [{ symbol: "minus" }, ...prefix],
    negativeSuffix: negative?.suffix ?? suffix,
    multiplier: multiplierOf(affixes),
    // The empty pattern sets nothing.
    ...(pattern ? digits : { ...digits, minFraction: undefined, maxFraction: undefined }),
    isGrouped: primaryGroup > 0,
    primaryGroup,
    secondaryGroup,
    alwaysHasDecimal: !!separator && !fraction,
    currencyAsDecimal: separator === "¤",
    hasCurrencySign: hasSymbol(negative ? [...affixes, ...negative.prefix, ...negative.suffix] : affixes, "currency"),
    minExponentDigits: exponent.replace(/\D/g, "").length,
    exponentHasPlus: exponent.includes("+"),
    width: padding ? affixWidth(affixes) + (integer + separator + fraction + exponent).length : 0,
    padCharacter: padding?.character ?? " ",
    padPosition: padding?.position ?? "before-prefix",
  };
}
