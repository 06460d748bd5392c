import {
  type Decimal,
  type NumberInput,
  compare,
  fail,
  quote,
  refuse,
  requireBoolean,
  requireFields,
  requireFinite,
  requireOneOf,
  requireText,
} from "@digitsmith/base";

/**
 * How far a text may differ from what the formatter writes. `strict` reads only the formatter's own symbols and
 * affixes. `lenient` reads any text with one meaning. `loose` also drops words that cannot change the value.
 */
export type ParseMode = "strict" | "lenient" | "loose";

/**
 * How a parser reads. The options say what you know about the source of the texts.
 *
 * @example
 * ```js
 * const options = { signs: { negative: ["DR"] }, decimalMark: "either", min: -100 };
 * const parser = NumberParser.of(NumberFormatter.withLocale("en"), options);
 * parser.parse("15,40 DR"); // => -15.4
 * parser.parse("500 DR"); // throws PARSE
 * ```
 */
export interface ParseOptions {
  /** How far a text may differ from what the formatter writes. By default `lenient`. */
  readonly mode?: ParseMode;
  /** The least value accepted, as it would be passed to `format`. By default there is no limit. */
  readonly min?: NumberInput;
  /** The greatest value accepted, as it would be passed to `format`. By default there is no limit. */
  readonly max?: NumberInput;
  /** Whether only whole numbers are accepted. By default false. */
  readonly integerOnly?: boolean;
  /** Whether the value is rounded as the formatter would round it, before it is checked. By default false. */
  readonly round?: boolean;
  /**
   * With `either`, a dot or a comma that cannot be a group mark is the decimal mark, so English reads `15,40` as 15.4.
   * Text that fits the locale keeps the locale's meaning. By default `locale`.
   */
  readonly decimalMark?: "locale" | "either";
  /**
   * Whether the text must have a decimal mark (true) or must not (false). By default it may. With true, `1,500 ₫` in
   * Vietnamese is 1.5; by default it is refused, since a currency without cents makes 1500 as likely.
   */
  readonly hasDecimalMark?: boolean;
  /** The source's own marks for a sign, before or after the amount, such as `{ negative: ["DR"], positive: ["CR"] }`. */
  readonly signs?: { readonly negative?: readonly string[]; readonly positive?: readonly string[] };
  /** Whether magnitude words are read, as in `1.5M` and `2 million`. By default only for a compact formatter. */
  readonly compact?: boolean;
  /** Whether an exponent is read, as in `1.2E5`. By default true, but in strict mode only in scientific notation. */
  readonly exponent?: boolean;
  /** More spellings of the formatter's currency or unit, such as `["bucks"]`. */
  readonly aliases?: readonly string[];
  /** Whether letter case always counts. By default it counts only where it tells two meanings apart. */
  readonly caseSensitive?: boolean;
  /** Whether exact values keep the zeros that end the text's fraction, as in `"1234.500"`. By default false. */
  readonly keepZeros?: boolean;
}

export interface CheckedOptions extends Omit<ParseOptions, "min" | "max"> {
  readonly min?: Decimal;
  readonly max?: Decimal;
}

const MAX_SPELLINGS = 100;
export const MAX_SPELLING_LENGTH = 100;

function requireSpellings(input: unknown, what: string): string[] {
  if (!Array.isArray(input)) refuse(what, "an array of strings", input);
  if (input.length > MAX_SPELLINGS) fail("LIMIT_EXCEEDED", `The ${what} can have at most ${MAX_SPELLINGS} entries.`);
  return Array.from(input, (entry) => {
    const spelling = requireText(entry, `entry of ${what}`, MAX_SPELLING_LENGTH).trim();
    // Such a spelling would take digits or the decimal mark away from the number.
    return /^[.,']*$|^\d|^[.,]\d/.test(spelling)
      ? refuse(`entry of ${what}`, "a word or a symbol that cannot begin a number", entry)
      : spelling;
  });
}

function requireSigns(input: unknown, what: string): ParseOptions["signs"] {
  const signs = requireFields<NonNullable<ParseOptions["signs"]>>(input, what, {
    negative: (list) => requireSpellings(list, "signs.negative"),
    positive: (list) => requireSpellings(list, "signs.positive"),
  });
  const shared = signs.negative?.find((mark) => signs.positive?.includes(mark));
  if (shared) fail("INVALID_ARGUMENT", `The sign ${quote(shared)} cannot be both negative and positive.`);
  return signs;
}

export function requireParseOptions(input: unknown): CheckedOptions {
  const limit = (unbounded: number) => (value: unknown, what: string) =>
    value === unbounded ? undefined : requireFinite(value, what);
  const options = requireFields<CheckedOptions>(input, "options", {
    mode: (mode, what) => requireOneOf(mode, what, ["strict", "lenient", "loose"] as const),
    min: limit(-Infinity),
    max: limit(Infinity),
    integerOnly: requireBoolean,
    round: requireBoolean,
    decimalMark: (mark, what) => requireOneOf(mark, what, ["locale", "either"] as const),
    hasDecimalMark: requireBoolean,
    signs: requireSigns,
    compact: requireBoolean,
    exponent: requireBoolean,
    aliases: requireSpellings,
    caseSensitive: requireBoolean,
    keepZeros: requireBoolean,
  });
  if (options.min && options.max && compare(options.min, options.max) > 0)
    refuse("max", "at least min", (input as ParseOptions).max);
  return options;
}
