import { type CurrencyAmount, NumberParser, type ParseOptions } from "@digitsmith/core";
import type { Properties } from "../icu/properties";
import { requireFlag } from "./setter-arguments";
import { DecimalFormatAccessors } from "./text-accessors";
import { refuseAmbiguousGroup } from "./ungrouped";

function parseOptionsOf(properties: Properties): ParseOptions {
  // As in ICU, every pattern but one that allows no fraction counts as having the separator.
  const hasSeparator = properties.alwaysHasDecimal || properties.maxFraction !== 0;
  return {
    mode: properties.parseStrict ? "strict" : "lenient",
    integerOnly: properties.parseIntegerOnly,
    exponent: !properties.parseNoExponent,
    caseSensitive: properties.parseCaseSensitive || undefined,
    hasDecimalMark: properties.decimalPatternMatchRequired ? hasSeparator : undefined,
  };
}

interface Reader {
  /** What the reader was made from. A setter replaces them. */
  readonly properties: Properties;
  readonly parser: NumberParser;
  /** Set where the format has no groups. */
  readonly checkGroups: ((text: string, read: (text: string) => string) => void) | undefined;
}

/** The parsing of {@link DecimalFormat}, with its getters and setters. */
export abstract class DecimalFormatParsing extends DecimalFormatAccessors {
  #cached: Reader | undefined;

  /**
   * Reads the whole text, or throws `PARSE`, where Java reads as far as it can. The result is a number. After
   * `setParseBigDecimal(true)` it is a string; in TypeScript, write `parse<string>(text)`.
   *
   * @example
   * ```js
   * new DecimalFormat("#,##0.00", "de").parse("1.234,5"); // => 1234.5
   * ```
   */
  parse<Value extends number | string = number>(text: string): Value {
    const { parser, checkGroups } = this.#reader();
    const value = this.isParseBigDecimal() ? parser.parseDecimal(text) : parser.parse(text);
    checkGroups?.(text, (each) => parser.parseDecimal(each));
    return value as Value;
  }

  /**
   * Reads an amount in whichever currency the text names, or throws `PARSE`.
   *
   * @example
   * ```js
   * new DecimalFormat("¤0.00", "en-US").parseCurrency("€5.00").currency; // => "EUR"
   * ```
   */
  parseCurrency(text: string): CurrencyAmount {
    const { parser, checkGroups } = this.#reader();
    const amount = parser.parseCurrency(text);
    checkGroups?.(text, (each) => parser.parseCurrency(each).value);
    return amount;
  }

  /**
   * Whether parsing accepts only this format's own symbols and affixes.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").isParseStrict(); // => false
   * ```
   */
  isParseStrict(): boolean {
    return this.properties.parseStrict ?? false;
  }

  /**
   * Makes parsing accept only this format's own symbols and affixes. The default is false. It throws `INVALID_ARGUMENT`
   * unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("$0", "en");
   * format.setParseStrict(true);
   * format.parse("5"); // throws PARSE
   * ```
   */
  setParseStrict(value: boolean): void {
    this.change({ parseStrict: requireFlag(value) });
  }

  /**
   * Whether parsing accepts only whole numbers.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").isParseIntegerOnly(); // => false
   * ```
   */
  isParseIntegerOnly(): boolean {
    return this.properties.parseIntegerOnly ?? false;
  }

  /**
   * Makes parsing refuse a fraction, where Java would stop at the separator. The default is false. It throws
   * `INVALID_ARGUMENT` unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setParseIntegerOnly(true);
   * format.parse("2.5"); // throws PARSE
   * ```
   */
  setParseIntegerOnly(value: boolean): void {
    this.change({ parseIntegerOnly: requireFlag(value) });
  }

  /**
   * Whether parsing refuses an exponent.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").isParseNoExponent(); // => false
   * ```
   */
  isParseNoExponent(): boolean {
    return this.properties.parseNoExponent ?? false;
  }

  /**
   * Makes parsing refuse an exponent, where Java would stop at the `E`. The default is false. It throws
   * `INVALID_ARGUMENT` unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setParseNoExponent(true);
   * format.parse("1.2E3"); // throws PARSE
   * ```
   */
  setParseNoExponent(value: boolean): void {
    this.change({ parseNoExponent: requireFlag(value) });
  }

  /**
   * Whether letter case always counts in parsing.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").isParseCaseSensitive(); // => false
   * ```
   */
  isParseCaseSensitive(): boolean {
    return this.properties.parseCaseSensitive ?? false;
  }

  /**
   * Makes letter case count in parsing. The default is false. It throws `INVALID_ARGUMENT` unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0 kg", "en");
   * format.setParseCaseSensitive(true);
   * format.parse("5 KG"); // throws PARSE
   * ```
   */
  setParseCaseSensitive(value: boolean): void {
    this.change({ parseCaseSensitive: requireFlag(value) });
  }

  /**
   * Whether {@link parse} gives an exact string.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").isParseBigDecimal(); // => false
   * ```
   */
  isParseBigDecimal(): boolean {
    return this.properties.parseBigDecimal ?? false;
  }

  /**
   * Makes {@link parse} give an exact string, in the place of Java's `BigDecimal`. The default is false. It throws
   * `INVALID_ARGUMENT` unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0", "en");
   * format.setParseBigDecimal(true);
   * format.parse("0.1"); // => "0.1"
   * ```
   */
  setParseBigDecimal(value: boolean): void {
    this.change({ parseBigDecimal: requireFlag(value) });
  }

  /**
   * Whether a text must have a decimal separator exactly when the pattern has one.
   *
   * @example
   * ```js
   * new DecimalFormat("0", "en").isDecimalPatternMatchRequired(); // => false
   * ```
   */
  isDecimalPatternMatchRequired(): boolean {
    return this.properties.decimalPatternMatchRequired ?? false;
  }

  /**
   * Makes parsing ask for a decimal separator exactly when the pattern has one. The default is false. It throws
   * `INVALID_ARGUMENT` unless given true or false.
   *
   * @example
   * ```js
   * const format = new DecimalFormat("0.00", "en");
   * format.setDecimalPatternMatchRequired(true);
   * format.parse("5"); // throws PARSE
   * ```
   */
  setDecimalPatternMatchRequired(value: boolean): void {
    this.change({ decimalPatternMatchRequired: requireFlag(value) });
  }

  #reader(): Reader {
    const { properties } = this;
    if (this.#cached?.properties === properties) return this.#cached;
    const formatter = this.toNumberFormatter();
    const { groupSizes } = formatter.resolvedOptions();
    const prefixes = [this.getPositivePrefix(), this.getNegativePrefix()];
    return (this.#cached = {
      properties,
      parser: NumberParser.of(formatter, parseOptionsOf(properties)),
      checkGroups: groupSizes.primary ? undefined : (text, read) => refuseAmbiguousGroup(text, prefixes, read),
    });
  }
}
