// The settings that put the user's own text or sizes in the place of the locale's.
import {
  type Checks,
  refuse,
  requireBoolean,
  requireCount,
  requireFields,
  requireOneOf,
  requireText,
} from "@digitsmith/base";
import type { NumberSymbols } from "@digitsmith/locale-data/internal";
import { PAD_POSITIONS, type PadPosition } from "./options";

/** Replacements for a locale's symbols. Each is literal text. */
export interface Symbols {
  /** The decimal separator. */
  readonly decimal?: string;
  /** The group separator. */
  readonly group?: string;
  /** The minus sign. */
  readonly minusSign?: string;
  /** The plus sign. */
  readonly plusSign?: string;
  /** The percent sign. */
  readonly percentSign?: string;
  /** The per mille sign. */
  readonly perMilleSign?: string;
  /** The sign of a range whose ends are equal. */
  readonly approximatelySign?: string;
  /** What stands between mantissa and exponent. */
  readonly exponentSeparator?: string;
  /** Infinity, without its sign. */
  readonly infinity?: string;
  /** Not a number. */
  readonly nan?: string;
  /** The symbol of the formatter's currency. */
  readonly currencySymbol?: string;
  /** The decimal separator of currency amounts, if it differs from `decimal`. */
  readonly currencyDecimal?: string;
  /** The group separator of currency amounts, if it differs from `group`. */
  readonly currencyGroup?: string;
  /** Ten different characters, from zero to nine. */
  readonly digits?: string | readonly string[];
}

const AFFIX_SYMBOLS = [
  "minus",
  "plus",
  "percent",
  "permille",
  "currency",
  "currency-code",
  "currency-name",
  "currency-narrow",
] as const;

/** A place in an affix for one of the locale's symbols. */
export interface AffixSymbol {
  /** Which symbol. */
  readonly symbol:
    "minus" | "plus" | "percent" | "permille" | "currency" | "currency-code" | "currency-name" | "currency-narrow";
}

/** Literal text, or a list of literal texts and symbols. */
export type Affix = string | readonly (string | AffixSymbol)[];

/** Text around the number. */
export interface Affixes {
  /** Before the number. */
  readonly prefix?: Affix;
  /** After the number. */
  readonly suffix?: Affix;
  /** Before a negative number. With either negative affix, no minus sign is added. By default the `prefix`. */
  readonly negativePrefix?: Affix;
  /** After a negative number. By default the `suffix`. */
  readonly negativeSuffix?: Affix;
  /** Whether a space parts a currency's letters from the digits: `CHF 5`. By default true. */
  readonly currencySpacing?: boolean;
  /** Whether the currency's symbol stands in the place of the decimal separator: `12€50`. By default false. */
  readonly currencyAsDecimal?: boolean;
}

/** Padding to a fixed width. */
export interface Padding {
  /** The least length of the whole text, in code points. */
  readonly width: number;
  /** One character. By default a space. */
  readonly character?: string;
  /** By default `before-prefix`. */
  readonly position?: PadPosition;
}

/** Group sizes of your own. */
export interface GroupSizes {
  /** The digits in the group next to the decimal separator. */
  readonly primary: number;
  /** The digits in each further group. By default as `primary`. */
  readonly secondary?: number;
  /** The digits that the first group needs before anything is grouped. By default 1. */
  readonly minimum?: number;
}

/** The limit on any literal text in a setting. */
const MAX_TEXT = 1000;
export const requireLiteral = (input: unknown, what: string): string => requireText(input, what, MAX_TEXT);

// A separator or a digit is repeated for every digit of a value, so these are kept short.
const MAX_SYMBOL = 50;
const requireSymbol = (input: unknown, what: string): string => requireText(input, what, MAX_SYMBOL);
const requireMark = (input: unknown, what: string): string =>
  requireSymbol(input, what) || refuse(what, "some text", input);

function requireCharacter(input: unknown, what: string): string {
  return [...requireSymbol(input, what)].length === 1 ? (input as string) : refuse(what, "one character", input);
}

function requireDigits(input: unknown, what: string): readonly string[] {
  const digits = Array.isArray(input) ? (input as unknown[]) : [...requireSymbol(input, what)];
  if (digits.length !== 10 || new Set(digits).size !== 10) refuse(what, "ten different characters", input);
  return Array.from(digits, (digit) => requireCharacter(digit, "digit"));
}

const SYMBOL_CHECKS: Checks<Symbols> & Checks<NumberSymbols> = {
  decimal: requireMark,
  group: requireSymbol,
  minusSign: requireMark,
  plusSign: requireSymbol,
  percentSign: requireSymbol,
  perMilleSign: requireSymbol,
  approximatelySign: requireSymbol,
  exponentSeparator: requireMark,
  infinity: requireSymbol,
  nan: requireSymbol,
  currencySymbol: requireSymbol,
  currencyDecimal: requireMark,
  currencyGroup: requireSymbol,
  digits: requireDigits,
};

export const requireSymbols = (input: unknown): Symbols => requireFields<Symbols>(input, "symbols", SYMBOL_CHECKS);

function requireAffix(input: unknown, what: string): Affix {
  if (!Array.isArray(input)) return requireLiteral(input, what);
  requireCount(input.length, `length of the ${what}`);
  const pieces = Array.from(input, (piece: unknown) =>
    typeof piece === "string"
      ? requireLiteral(piece, what)
      : { symbol: requireOneOf((piece as AffixSymbol | undefined)?.symbol, "symbol", AFFIX_SYMBOLS) },
  );
  requireLiteral(pieces.filter((piece) => typeof piece === "string").join(""), what);
  return pieces;
}

export const requireAffixes = (input: unknown): Affixes =>
  requireFields<Affixes>(input, "affixes", {
    prefix: requireAffix,
    suffix: requireAffix,
    negativePrefix: requireAffix,
    negativeSuffix: requireAffix,
    currencySpacing: requireBoolean,
    currencyAsDecimal: requireBoolean,
  });

export function requirePadding(input: unknown): Required<Padding> {
  const {
    width,
    character = " ",
    position = "before-prefix",
  } = requireFields<Padding>(input, "padding", {
    width: requireCount,
    character: requireCharacter,
    position: (position, what) => requireOneOf(position, what, PAD_POSITIONS),
  });
  return { width: requireCount(width, "width"), character, position };
}

export function requireGroupSizes(input: unknown): Required<GroupSizes> {
  const size = (input: unknown, what: string): number => requireCount(input, `${what} group size`, 1);
  const given = requireFields<GroupSizes>(input, "grouping", { primary: size, secondary: size, minimum: size });
  const primary = size(given.primary, "primary");
  return { primary, secondary: given.secondary ?? primary, minimum: given.minimum ?? 1 };
}
