import type { CurrencyAmount, FieldEdit, FormatDescription, ParseOptions, Parser } from "@digitsmith/parser";
import { type LocalizedNumberFormatter, requireLocalized } from "../builder/formatters";
import { describeFormat } from "../description/describe-format";
import { createParser } from "./create-parser";

/** Parsers of one description share what they learn of it. */
const descriptions = /* @__PURE__ */ new WeakMap<LocalizedNumberFormatter, FormatDescription>();

/**
 * Reads what a formatter writes, and what a person, a bank or a spreadsheet would write for it. It reads the whole
 * text, or refuses it.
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

  /** A parser for this formatter's text. It throws `INVALID_ARGUMENT` for a format that cannot be read back. */
  static of(formatter: LocalizedNumberFormatter, options: ParseOptions = {}): NumberParser {
    if (!descriptions.has(requireLocalized(formatter))) descriptions.set(formatter, describeFormat(formatter));
    return new NumberParser(createParser(descriptions.get(formatter)!, options));
  }

  /** The double nearest to the text's value. It throws `PARSE`, with an `index` and a `reason`. */
  parse(text: string): number {
    return this.#parser.parse(text);
  }

  /** As {@link parse}, but gives `undefined` for a text that cannot be read. */
  tryParse(text: string): number | undefined {
    return this.#parser.tryParse(text);
  }

  /**
   * As {@link parse}, for the UTF-8 bytes from `start` up to `end`, by default all of them. A plain number is read
   * without making a string. An error's `index` counts in the decoded text.
   */
  parseFrom(bytes: Uint8Array, start?: number, end?: number): number {
    return this.#parser.parseFrom(bytes, start, end);
  }

  /** The exact value in plain notation, such as `"-1234.5"`. No digit passes through a double. */
  parseDecimal(text: string): string {
    return this.#parser.parseDecimal(text);
  }

  /** The exact value of a whole number, such as `12345678901234567890n`. Any other value throws `PARSE`. */
  parseBigInt(text: string): bigint {
    return this.#parser.parseBigInt(text);
  }

  /** The amount in whichever currency the text names, or in the formatter's if it names none. */
  parseCurrency(text: string): CurrencyAmount {
    return this.#parser.parseCurrency(text);
  }

  /** Whether more characters at its end could make the text a number. For an input field, use {@link edit}. */
  isPartial(text: string): boolean {
    return this.#parser.isPartial(text);
  }

  /**
   * Tidies an input field after a keystroke: it regroups the digits, keeps the fraction as typed, adds the affixes, and
   * keeps the caret after the same digit. `edit("1234", 4)` is `{ text: "1,234", caret: 5, value: "1234" }`. It gives
   * `undefined` for text that cannot become a number. By default the caret is at the end.
   */
  edit(text: string, caret?: number | null): FieldEdit | undefined {
    return this.#parser.edit(text, caret);
  }
}
