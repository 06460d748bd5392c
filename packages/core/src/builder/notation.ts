import type { NumberInput } from "@digitsmith/base";
import { compactLong, compactShort, withMaxMagnitude } from "../features/notation/compact";
import { compactCustom } from "../features/notation/compact-custom";
import { compactSi } from "../features/notation/compact-si";
import { fraction, withGlyphs } from "../features/notation/fraction";
import { withMagnitude } from "../features/notation/magnitude";
import { outside } from "../features/notation/outside";
import { radix } from "../features/notation/radix";
import {
  engineering,
  scientific,
  withExponentInterval,
  withExponentSignDisplay,
  withIntegerDigits,
  withMinExponentDigits,
} from "../features/notation/scientific";
import { simple } from "../features/notation/simple";
import { subscriptZeros } from "../features/notation/subscript-zeros";
import { withSuperscript } from "../features/notation/superscript";
import { withThreshold } from "../features/notation/threshold";
import type { SignDisplay } from "../option-constants";
import { SettingValue, featureIn } from "./setting-value";

/** How a number's size is written: in full, with an exponent, or with a word. */
export class Notation extends SettingValue<"notation"> {
  /**
   * All digits in full: `1,500,000`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.simple()).format(1500000); // => "1,500,000"
   * ```
   */
  static simple(): Notation {
    return SIMPLE;
  }

  /**
   * The locale's abbreviations: `1.5M`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.compactShort()).format(1500000); // => "1.5M"
   * ```
   */
  static compactShort(): CompactNotation {
    return COMPACT_SHORT;
  }

  /**
   * The locale's words: `1.5 million`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.compactLong()).format(1500000); // => "1.5 million"
   * ```
   */
  static compactLong(): CompactNotation {
    return COMPACT_LONG;
  }

  /**
   * Your own patterns, by the power of ten that each divides by: `{ 3: "{0}k", 6: "{0} mn" }` gives `1.5 mn`.
   *
   * @throws `INVALID_ARGUMENT` unless each key is a whole number from 1, and each pattern has one `{0}`.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.compactCustom({ 3: "{0}k", 6: "{0} mn" }));
   * formatter.format(1500000); // => "1.5 mn"
   * ```
   */
  static compactCustom(patterns: Readonly<Record<number, string>>): CompactNotation {
    return new CompactNotation(compactCustom(patterns));
  }

  /**
   * SI's prefixes, with no unit: `1.5k`, `500m`, `1.2µ`. They are the same in every locale.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.compactSi()).format(0.0015); // => "1.5m"
   * ```
   */
  static compactSi(): CompactNotation {
    return COMPACT_SI;
  }

  /**
   * The nearest fraction whose denominator is at most this: with 8, `1 1⁄2`. A precision that is set rounds first.
   *
   * @throws `INVALID_ARGUMENT` unless the denominator is a whole number from 1 to 1e9.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.fraction(8)).format(0.75); // => "3⁄4"
   * ```
   */
  static fraction(maxDenominator: number): FractionNotation {
    return new FractionNotation(fraction(maxDenominator));
  }

  /**
   * One integer digit and an exponent: `1.5E4`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.scientific()).format(15000); // => "1.5E4"
   * ```
   */
  static scientific(): ScientificNotation {
    return SCIENTIFIC;
  }

  /**
   * An exponent that is a multiple of three: `15E3`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.engineering()).format(15000); // => "15E3"
   * ```
   */
  static engineering(): ScientificNotation {
    return ENGINEERING;
  }

  /**
   * Counts the zeros after the point of a value below one, from this many of them on: with 4, `0.0₄1234` but
   * `0.001234`. The precision is as in simple notation, so set one that keeps small values.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.subscriptZeros(4)).format(1.2e-05); // => "0.0₄12"
   * ```
   */
  static subscriptZeros(count: number): Notation {
    return new Notation(subscriptZeros(count));
  }

  /**
   * Whole numbers in a base from 2 to 36: with 16, `ffff`. They are rounded by the rounding mode, and not grouped.
   *
   * @throws `INVALID_ARGUMENT` for another base, or later for fraction digits or a converted unit.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.radix(16)).format(65535); // => "ffff"
   * ```
   */
  static radix(base: number): Notation {
    return new Notation(radix(base));
  }
}

/** Scientific or engineering notation. */
export class ScientificNotation extends Notation {
  /**
   * Pads the exponent with zeros: with 2, `1.5E04`. The default is 1.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.scientific().withMinExponentDigits(2));
   * formatter.format(15000); // => "1.5E04"
   * ```
   */
  withMinExponentDigits(digits: number): ScientificNotation {
    return new ScientificNotation(withMinExponentDigits(featureIn(this), digits));
  }

  /**
   * When the exponent has a sign: with `always`, `1.5E+4`. The default is `auto`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.scientific().withExponentSignDisplay("always"));
   * formatter.format(15000); // => "1.5E+4"
   * ```
   */
  withExponentSignDisplay(display: SignDisplay): ScientificNotation {
    return new ScientificNotation(withExponentSignDisplay(featureIn(this), display));
  }

  /**
   * Makes the exponent a multiple of this: with 4, `15E4`. The default is 1, or 3 for engineering.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.scientific().withExponentInterval(4));
   * formatter.format(150000); // => "15E4"
   * ```
   */
  withExponentInterval(interval: number): ScientificNotation {
    return new ScientificNotation(withExponentInterval(featureIn(this), interval));
  }

  /**
   * Gives the mantissa exactly this many integer digits: with 2, `15E3`. By default the interval decides.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.scientific().withIntegerDigits(2));
   * formatter.format(15000); // => "15E3"
   * ```
   */
  withIntegerDigits(digits: number): ScientificNotation {
    return new ScientificNotation(withIntegerDigits(featureIn(this), digits));
  }

  /**
   * Writes plain digits for zero and for sizes from `low` up to but not including `high`, judged after rounding: with
   * 1e-4 and 1e9, `1,234.5` but `1.5E12`. `low` may be 0, and `high` Infinity. By default every value has an exponent.
   *
   * @throws `INVALID_ARGUMENT` if `low` is negative, or `high` is not above it.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.scientific().outside(1e-4, 1e9));
   * formatter.format(1234.5); // => "1,234.5"
   * ```
   */
  outside(low: NumberInput, high: NumberInput): ScientificNotation {
    return new ScientificNotation(outside(featureIn(this), low, high));
  }

  /**
   * Writes a power of ten, with the locale's multiplication sign: `1.2×10⁻⁴`. The default is `1.2E-4`.
   *
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.scientific().withSuperscript());
   * formatter.format(0.00012); // => "1.2×10⁻⁴"
   * ```
   */
  withSuperscript(): ScientificNotation {
    return new ScientificNotation(withSuperscript(featureIn(this)));
  }
}

/** Compact notation. */
export class CompactNotation extends Notation {
  /**
   * Gives every value but zero the word that this power of ten has, if it has one: with 6, `0.5M` and `2500M`. By
   * default each value has the word for its own size.
   *
   * @throws `INVALID_ARGUMENT` unless it is a whole number. Only SI takes a negative one.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.compactShort().withMagnitude(6)).format(500000); // => "0.5M"
   * ```
   */
  withMagnitude(magnitude: number): CompactNotation {
    return new CompactNotation(withMagnitude(featureIn(this), magnitude));
  }

  /**
   * Uses no word for more than this power of ten: with 6, `25,000M`. By default every word is used.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.compactShort().withMaxMagnitude(6));
   * formatter.format(25e9); // => "25,000M"
   * ```
   */
  withMaxMagnitude(magnitude: number): CompactNotation {
    return new CompactNotation(withMaxMagnitude(featureIn(this), magnitude));
  }

  /**
   * Uses no word below this value: with 1e5, `12,345` and `123K`. By default words start where the locale's do.
   *
   * @throws `INVALID_ARGUMENT` unless the threshold is above zero.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").notation(Notation.compactShort().withThreshold(1e5));
   * formatter.format(12345); // => "12,345"
   * ```
   */
  withThreshold(threshold: NumberInput): CompactNotation {
    return new CompactNotation(withThreshold(featureIn(this), threshold));
  }
}

/** A whole number and a fraction. */
export class FractionNotation extends Notation {
  /**
   * Takes Unicode's single character where there is one: `5⅜`. By default there is a slash.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.fraction(8).withGlyphs()).format(0.375); // => "⅜"
   * ```
   */
  withGlyphs(): FractionNotation {
    return new FractionNotation(withGlyphs(featureIn(this)));
  }
}

const SIMPLE = /* @__PURE__ */ new Notation(/* @__PURE__ */ simple());
const COMPACT_SHORT = /* @__PURE__ */ new CompactNotation(/* @__PURE__ */ compactShort());
const COMPACT_LONG = /* @__PURE__ */ new CompactNotation(/* @__PURE__ */ compactLong());
const COMPACT_SI = /* @__PURE__ */ new CompactNotation(/* @__PURE__ */ compactSi());
const SCIENTIFIC = /* @__PURE__ */ new ScientificNotation(/* @__PURE__ */ scientific());
const ENGINEERING = /* @__PURE__ */ new ScientificNotation(/* @__PURE__ */ engineering());
