import type { RoundingMode } from "@digitsmith/base";
import type { CurrencyCode, NumberingSystemName } from "@digitsmith/locale-data/internal";
import type {
  Affixes,
  Bounds,
  CustomCurrency,
  GroupSizesWithFraction,
  Padding,
  Substitutes,
  Symbols,
} from "../features/index";
import * as features from "../features/index";
import type { DecimalSeparatorDisplay, GroupingStrategy, SignDisplay, UnitWidth } from "../option-constants";
import { writeSkeleton } from "../skeleton/write";
import type { IntegerWidth } from "./integer-width";
import type { Notation } from "./notation";
import type { Precision } from "./precision";
import type { Scale } from "./scale";
import { UnitSetters } from "./unit-setters";

/** The setters that every formatter has. Each returns another formatter, and leaves this one as it is. */
export abstract class NumberFormatterSettings extends UnitSetters {
  /**
   * How the number's size is written: `Notation.compactShort()` gives `1.5K`. The default is simple notation.
   *
   * @throws `INVALID_ARGUMENT` for a value that no function of `Notation` made.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").notation(Notation.compactShort()).format(1500); // => "1.5K"
   * ```
   */
  notation(notation: Notation): this {
    return this.setValue("notation", notation);
  }

  /**
   * Where to round, and how many digits to show: `Precision.fixedFraction(2)` gives `1,234.50`. The default is at most
   * six fraction digits; a currency has its own digits, and compact notation two digits or a whole number.
   *
   * @throws `INVALID_ARGUMENT` for a value that no function of `Precision` made.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.fixedFraction(2)).format(1234.5); // => "1,234.50"
   * ```
   */
  precision(precision: Precision): this {
    return this.setValue("precision", precision);
  }

  /**
   * Which way to round: `"half-up"` takes 2.5 to `3`. The default is `half-even`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").roundingMode("floor").format(0.9999999); // => "0.999999"
   * ```
   */
  roundingMode(mode: RoundingMode): this {
    return this.set(features.roundingMode, mode);
  }

  /**
   * Formats money, in the place of any unit: `"EUR"` gives `€5.00`. It takes an ISO 4217 code, `"regional"` for the
   * currency of the locale's region, or a currency of your own. The default is none.
   *
   * @throws `INVALID_ARGUMENT` for a code that is not three letters, or a bad field.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").currency("EUR").format(5); // => "€5.00"
   * ```
   */
  currency(currency: CurrencyCode | CustomCurrency): this {
    return this.set(features.currency, currency);
  }

  /**
   * Takes amounts in the currency's minor unit: 123456 gives `$1,234.56`. `digits` is by default that of ISO 4217, or
   * else the `fractionDigits` of a currency of your own. Without this setting, amounts are in the major unit.
   *
   * @throws `INVALID_ARGUMENT` on first use, if there is no currency or its digits are unknown.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").currency("USD").fromMinorUnits().format(123456); // => "$1,234.56"
   * ```
   */
  fromMinorUnits(digits?: number): this {
    return this.set(features.fromMinorUnits, digits);
  }

  /**
   * How the currency or unit is written: `"full-name"` gives `3.00 US dollars`. The default is `short`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").currency("USD").unitWidth("iso-code").format(3); // => "USD\u00a03.00"
   * ```
   */
  unitWidth(width: UnitWidth): this {
    return this.set(features.unitWidth, width);
  }

  /**
   * When to show the sign: `"always"` gives `+5`, `"accounting"` gives `($5.00)`. The default is `auto`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").sign("always").format(5); // => "+5"
   * ```
   */
  sign(display: SignDisplay): this {
    return this.set(features.sign, display);
  }

  /**
   * When and where to group digits: `"off"` gives `12345`, `{ primary: 4 }` gives `1,2345`. The default is `auto`, or
   * `min2` in compact notation.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name, or a size that is no whole number from 1.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").grouping("off").format(12345); // => "12345"
   * ```
   */
  grouping(grouping: GroupingStrategy | GroupSizesWithFraction): this {
    return this.set(features.grouping, grouping);
  }

  /**
   * When to show the decimal separator: `"always"` gives `5.`. The default is `auto`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").decimal("always").format(5); // => "5."
   * ```
   */
  decimal(display: DecimalSeparatorDisplay): this {
    return this.set(features.decimal, display);
  }

  /**
   * How many integer digits to show: `IntegerWidth.zeroFillTo(3)` gives `005`. The default is at least one.
   *
   * @throws `INVALID_ARGUMENT` for a value that no function of `IntegerWidth` made.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").integerWidth(IntegerWidth.zeroFillTo(3)).format(5); // => "005"
   * ```
   */
  integerWidth(width: IntegerWidth): this {
    return this.setValue("integerWidth", width);
  }

  /**
   * Multiplies each value: `Scale.powerOfTen(2)` shows 0.25 as `25`. The default is no scale.
   *
   * @throws `INVALID_ARGUMENT` for a value that no function of `Scale` made.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").scale(Scale.powerOfTen(2)).format(0.25); // => "25"
   * ```
   */
  scale(scale: Scale): this {
    return this.setValue("scale", scale);
  }

  /**
   * The digits, and the symbols that go with them: `"deva"` gives `१२३`. The default is the locale's.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").numberingSystem("deva").format(123); // => "१२३"
   * ```
   */
  numberingSystem(name: NumberingSystemName): this {
    return this.set(features.numberingSystem, name);
  }

  /**
   * Replaces some symbols and keeps the rest: `{ group: "_" }` gives `1_234.5`. The default is the locale's.
   *
   * @throws `INVALID_ARGUMENT` for an unknown field or a bad value in one.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").symbols({ group: "_" }).format(1234.5); // => "1_234.5"
   * ```
   */
  symbols(symbols: Symbols): this {
    return this.set(features.symbols, symbols);
  }

  /**
   * Puts your own text around the number and its unit: `{ suffix: " net" }` gives `$5.00 net`. The default is none.
   *
   * @throws `INVALID_ARGUMENT` for an unknown field or a bad value in one.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").affixes({ suffix: " net" }).format(5); // => "5 net"
   * ```
   */
  affixes(affixes: Affixes): this {
    return this.set(features.affixes, affixes);
  }

  /**
   * Pads to a width: `{ width: 6, character: "*" }` gives `***-12`. The default is no padding.
   *
   * @throws `INVALID_ARGUMENT` for an unknown field or a bad value in one.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").padding({ width: 6, character: "*" }).format(-12); // => "***-12"
   * ```
   */
  padding(padding: Padding): this {
    return this.set(features.padding, padding);
  }

  /**
   * What a double means. With `"java"` it is scaled in floating point and a tie is judged on its binary value, as in
   * `java.text.DecimalFormat`: 2.675 rounds to `2.67`. The default, `decimal`, takes its shortest decimal: `2.68`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").currency("USD").arithmetic("java").format(2.675); // => "$2.67"
   * ```
   */
  arithmetic(kind: "decimal" | "java"): this {
    return this.set(features.arithmetic, kind);
  }

  /**
   * Shows a text in the place of zero, null, NaN or infinity: `{ zero: "–" }` gives `–`. The default is none.
   *
   * @throws `INVALID_ARGUMENT` for an unknown field or a bad value in one.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").substitutes({ zero: "–" }).format(0); // => "–"
   * ```
   */
  substitutes(substitutes: Substitutes): this {
    return this.set(features.substitutes, substitutes);
  }

  /**
   * Shows a limit in the place of values beyond it: `{ tiny: 0.01, max: 99 }` gives `<0.01` and `99+`. The default is
   * none.
   *
   * @throws `INVALID_ARGUMENT` for an unknown field, or for limits that are out of order.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").bounds({ max: 99 }).format(150); // => "99+"
   * ```
   */
  bounds(bounds: Bounds): this {
    return this.set(features.bounds, bounds);
  }

  /**
   * The settings as a skeleton in ICU's normal form. It throws `NOT_A_SKELETON` if one of them has no stem.
   *
   * @example
   * ```js
   * NumberFormatter.with().currency("EUR").sign("always").toSkeleton(); // => "currency/EUR sign-always"
   * ```
   */
  toSkeleton(): string {
    return writeSkeleton(this.features);
  }
}
