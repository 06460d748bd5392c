import type { CurrencyAmount, FieldEdit, FormatDescription, ParseOptions, Parser } from "@digitsmith/parser";
import { type LocalizedNumberFormatter, requireLocalized } from "../builder/formatters";
import { describeFormat } from "../description/describe-format";
import { createParser } from "./create-parser";

/** Parsers of one description share what they learn of it. */
const descriptions = /* @__PURE__ */ new WeakMap<LocalizedNumberFormatter, FormatDescription>();

/**
 * Reads what a formatter writes, and what a person, a bank or a spreadsheet would write for it. It reads the whole
 * text, or refuses it. A text of more than 100,000 characters, or a value past the limit on digits, throws
 * `LIMIT_EXCEEDED`.
 */
export class NumberParser {
  readonly #parser: Parser;

  private constructor(parser: Parser) {
    this.#parser = parser;
    // These two are often handed to `map`, as a formatter's `format` is.
    this.parse = this.parse.bind(this);
    this.tryParse = this.tryParse.bind(this);
    Object.freeze(this);
  }

  /**
   * A parser for this formatter's text, by default in the mode `lenient`. It throws `INVALID_ARGUMENT` for a bad option,
   * and for a format that cannot be read back, such as one with a `usage`.
   *
   * @example
   * ```js
   * const euros = NumberFormatter.withLocale("de").currency("EUR");
   * NumberParser.of(euros).parse("1.234,50 €"); // => 1234.5
   * ```
   */
  static of(formatter: LocalizedNumberFormatter, options: ParseOptions = {}): NumberParser {
    if (!descriptions.has(requireLocalized(formatter))) descriptions.set(formatter, describeFormat(formatter));
    return new NumberParser(createParser(descriptions.get(formatter)!, options));
  }

  /**
   * The double nearest to the text's value. It throws `PARSE`, with an `index` and a `reason`.
   *
   * @example
   * ```js
   * const parser = NumberParser.of(NumberFormatter.withLocale("en"));
   * parser.parse("(1,234.50)"); // => -1234.5
   * parser.parse("15,40"); // throws PARSE
   * ```
   */
  parse(text: string): number {
    return this.#parser.parse(text);
  }

  /**
   * As {@link parse}, but gives `undefined` for a text that cannot be read.
   *
   * @example
   * ```js
   * ["1,5", "abc"].map(NumberParser.of(NumberFormatter.withLocale("de")).tryParse); // => [1.5, undefined]
   * ```
   */
  tryParse(text: string): number | undefined {
    return this.#parser.tryParse(text);
  }

  /**
   * As {@link parse}, for the UTF-8 bytes from `start` up to `end`, by default all of them. A plain number in ASCII
   * digits is read without making a string. An error's `index` counts in the decoded text.
   *
   * @example
   * ```js
   * const row = new TextEncoder().encode("tea;1,234.5;kg");
   * NumberParser.of(NumberFormatter.withLocale("en")).parseFrom(row, 4, 11); // => 1234.5
   * ```
   */
  parseFrom(bytes: Uint8Array, start?: number, end?: number): number {
    return this.#parser.parseFrom(bytes, start, end);
  }

  /**
   * The exact value in plain notation. No digit passes through a double. It throws `PARSE`.
   *
   * @example
   * ```js
   * const parser = NumberParser.of(NumberFormatter.withLocale("en"));
   * parser.parseDecimal("12,345,678,901,234,567.89"); // => "12345678901234567.89"
   * ```
   */
  parseDecimal(text: string): string {
    return this.#parser.parseDecimal(text);
  }

  /**
   * The exact value of a whole number. Any other value throws `PARSE`.
   *
   * @example
   * ```js
   * const parser = NumberParser.of(NumberFormatter.withLocale("en"));
   * parser.parseBigInt("9,007,199,254,740,993"); // => 9007199254740993n
   * ```
   */
  parseBigInt(text: string): bigint {
    return this.#parser.parseBigInt(text);
  }

  /**
   * The amount in whichever currency the text names, or else in the formatter's. It throws `PARSE` if neither has one.
   *
   * @example
   * ```js
   * const parser = NumberParser.of(NumberFormatter.withLocale("en").currency("USD"));
   * parser.parseCurrency("€5.50"); // => { value: "5.5", currency: "EUR" }
   * ```
   */
  parseCurrency(text: string): CurrencyAmount {
    return this.#parser.parseCurrency(text);
  }

  /**
   * Whether more characters at its end could make the text a number. For an input field, use {@link edit}.
   *
   * @example
   * ```js
   * const parser = NumberParser.of(NumberFormatter.withLocale("en"));
   * ["-", "1,", "1x"].map((text) => parser.isPartial(text)); // => [true, true, false]
   * ```
   */
  isPartial(text: string): boolean {
    return this.#parser.isPartial(text);
  }

  /**
   * Tidies an input field after a keystroke: it regroups the digits, keeps the fraction as typed, adds the affixes, and
   * keeps the caret after the same digit. It gives `undefined` for text that cannot become a number. By default, or with
   * `null`, the caret is at the end. A caret outside the text throws `INVALID_ARGUMENT`.
   *
   * @example
   * ```js
   * const parser = NumberParser.of(NumberFormatter.withLocale("en"));
   * parser.edit("1234", 4); // => { text: "1,234", caret: 5, value: "1234" }
   * ```
   */
  edit(text: string, caret?: number | null): FieldEdit | undefined {
    return this.#parser.edit(text, caret);
  }
}
