import { type CurrencyAmount, NumberParser, type ParseOptions } from "@digitsmith/core";
import type { Properties } from "../icu/properties";
import { DecimalFormatAccessors } from "./accessors";
import { requireFlag } from "./setter-arguments";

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

/** The parsing of {@link DecimalFormat}, with its getters and setters. */
export abstract class DecimalFormatParsing extends DecimalFormatAccessors {
  #cached: { readonly properties: Properties; readonly parser: NumberParser } | undefined;

  /**
   * Reads the whole text, or throws `PARSE`. Java's reads only as far as it can. The value is a number; after
   * `setParseBigDecimal(true)` it is a string, and TypeScript is told so by `parse<string>(text)`.
   */
  parse<Value extends number | string = number>(text: string): Value {
    const parser = this.#parser();
    return (this.isParseBigDecimal() ? parser.parseDecimal(text) : parser.parse(text)) as Value;
  }

  /** Reads an amount in whichever currency the text names. */
  parseCurrency(text: string): CurrencyAmount {
    return this.#parser().parseCurrency(text);
  }

  /** Whether parsing accepts only this format's own symbols and affixes. */
  isParseStrict(): boolean {
    return this.properties.parseStrict ?? false;
  }

  /** Makes parsing strict, so that `5` is refused for `$5`. The default is false. */
  setParseStrict(value: boolean): void {
    this.change({ parseStrict: requireFlag(value) });
  }

  /** Whether parsing accepts only whole numbers. */
  isParseIntegerOnly(): boolean {
    return this.properties.parseIntegerOnly ?? false;
  }

  /** Makes parsing refuse `2.5`, where Java would stop at the point. The default is false. */
  setParseIntegerOnly(value: boolean): void {
    this.change({ parseIntegerOnly: requireFlag(value) });
  }

  /** Whether parsing refuses an exponent. */
  isParseNoExponent(): boolean {
    return this.properties.parseNoExponent ?? false;
  }

  /** Makes parsing refuse `1.2E3`, where Java would stop at the `E`. The default is false. */
  setParseNoExponent(value: boolean): void {
    this.change({ parseNoExponent: requireFlag(value) });
  }

  /** Whether letter case always counts in parsing. */
  isParseCaseSensitive(): boolean {
    return this.properties.parseCaseSensitive ?? false;
  }

  /** Makes letter case count, so that `5 KG` is refused for `0 kg`. The default is false. */
  setParseCaseSensitive(value: boolean): void {
    this.change({ parseCaseSensitive: requireFlag(value) });
  }

  /** Whether {@link parse} gives an exact string. */
  isParseBigDecimal(): boolean {
    return this.properties.parseBigDecimal ?? false;
  }

  /** Makes {@link parse} give an exact string, such as `"0.1"`, in the place of Java's `BigDecimal`. The default is false. */
  setParseBigDecimal(value: boolean): void {
    this.change({ parseBigDecimal: requireFlag(value) });
  }

  /** Whether a text must have a decimal separator just if the pattern has one. */
  isDecimalPatternMatchRequired(): boolean {
    return this.properties.decimalPatternMatchRequired ?? false;
  }

  /** Makes parsing refuse `5` for `0.00`, and `5.5` for `0`. The default is false. */
  setDecimalPatternMatchRequired(value: boolean): void {
    this.change({ decimalPatternMatchRequired: requireFlag(value) });
  }

  #parser(): NumberParser {
    const { properties } = this;
    if (this.#cached?.properties !== properties)
      this.#cached = { properties, parser: NumberParser.of(this.toNumberFormatter(), parseOptionsOf(properties)) };
    return this.#cached.parser;
  }
}
