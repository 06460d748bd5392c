import type { NumberInput } from "@digitsmith/base";
import type { CurrencyCode } from "@digitsmith/locale-data/internal";
import { asGiven } from "../features/precision/as-given";
import { withBelowOne } from "../features/precision/below-one";
import { currencyPrecision, withCurrency } from "../features/precision/currency-precision";
import {
  minFraction,
  minMaxFraction,
  minMaxSignificantDigits,
  minSignificantDigits,
  withMaxDigits,
  withMinDigits,
  withSignificantDigits,
} from "../features/precision/digits";
import { increment as incrementOf, withMinFraction } from "../features/precision/increment";
import { trailingZeroDisplay } from "../features/precision/trailing-zeros";
import type { CurrencyUsage, RoundingPriority, TrailingZeroDisplay } from "../option-constants";
import { SettingValue, featureIn, requireValue } from "./setting-value";

// Inline chains call the factories for every value. Sharing the results lets the builder recognise them at once.
const SHARED_COUNTS = 32;
const sharedFractions: FractionPrecision[] = [];
const sharedSignificants: Precision[] = [];

function shared<T>(store: T[], min: number, max: number, create: () => T): T {
  const isSmall = (count: number): boolean => Number.isInteger(count) && count >= 0 && count < SHARED_COUNTS;
  return isSmall(min) && isSmall(max) ? (store[max * SHARED_COUNTS + min] ??= create()) : create();
}

/** Where a number is rounded, and how many digits it shows at least. */
export class Precision extends SettingValue<"precision"> {
  /**
   * Every digit: `1,234.56789012`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.unlimited()).format(1234.56789012); // => "1,234.56789012"
   * ```
   */
  static unlimited(): Precision {
    return Precision.minFraction(0);
  }

  /**
   * Every digit, with the trailing zeros that a decimal string was written with: `"5.50"` gives `5.50`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.asGiven()).format("5.50"); // => "5.50"
   * ```
   */
  static asGiven(): Precision {
    return new Precision(asGiven());
  }

  /**
   * No fraction digits: `1,235`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.integer()).format(1234.6); // => "1,235"
   * ```
   */
  static integer(): FractionPrecision {
    return Precision.fixedFraction(0);
  }

  /**
   * Exactly this many fraction digits: with 2, `5.00`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.fixedFraction(2)).format(5); // => "5.00"
   * ```
   */
  static fixedFraction(digits: number): FractionPrecision {
    return Precision.minMaxFraction(digits, digits);
  }

  /**
   * At least this many fraction digits, and no rounding: with 2, `5.00` and `5.125`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.minFraction(2)).format(5.125); // => "5.125"
   * ```
   */
  static minFraction(digits: number): FractionPrecision {
    return new FractionPrecision(minFraction(digits));
  }

  /**
   * At most this many fraction digits: with 2, `5` and `5.13`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.maxFraction(2)).format(5.126); // => "5.13"
   * ```
   */
  static maxFraction(digits: number): FractionPrecision {
    return Precision.minMaxFraction(0, digits);
  }

  /**
   * Between `min` and `max` fraction digits: with 1 and 2, `5.0` and `5.13`.
   *
   * @throws `INVALID_ARGUMENT` unless both are whole numbers from 0, with `min` at most `max`, and `LIMIT_EXCEEDED`
   * above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.minMaxFraction(1, 2)).format(5); // => "5.0"
   * ```
   */
  static minMaxFraction(min: number, max: number): FractionPrecision {
    return shared(sharedFractions, min, max, () => new FractionPrecision(minMaxFraction(min, max)));
  }

  /**
   * Exactly this many significant digits: with 3, `5.00` and `1,230`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.fixedSignificantDigits(3)).format(5); // => "5.00"
   * ```
   */
  static fixedSignificantDigits(digits: number): Precision {
    return Precision.minMaxSignificantDigits(digits, digits);
  }

  /**
   * At least this many significant digits, and no rounding: with 3, `5.00` and `1,234.5`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.minSignificantDigits(3)).format(1234.5); // => "1,234.5"
   * ```
   */
  static minSignificantDigits(digits: number): Precision {
    return new Precision(minSignificantDigits(digits));
  }

  /**
   * At most this many significant digits: with 3, `5` and `1,230`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.maxSignificantDigits(3)).format(1234.5); // => "1,230"
   * ```
   */
  static maxSignificantDigits(digits: number): Precision {
    return Precision.minMaxSignificantDigits(1, digits);
  }

  /**
   * Between `min` and `max` significant digits: with 2 and 3, `5.0` and `1,230`.
   *
   * @throws `INVALID_ARGUMENT` unless both are whole numbers from 1, with `min` at most `max`, and `LIMIT_EXCEEDED`
   * above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.minMaxSignificantDigits(2, 3)).format(5); // => "5.0"
   * ```
   */
  static minMaxSignificantDigits(min: number, max: number): Precision {
    return shared(sharedSignificants, min, max, () => new Precision(minMaxSignificantDigits(min, max)));
  }

  /**
   * The nearest multiple, shown with the increment's own fraction digits: with `"0.50"`, 1.3 gives `1.50`.
   *
   * @throws `INVALID_ARGUMENT` unless the increment is above zero.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.increment("0.50")).format(1.3); // => "1.50"
   * ```
   */
  static increment(increment: NumberInput): IncrementPrecision {
    return new IncrementPrecision(incrementOf(increment));
  }

  /**
   * The digits of the formatter's currency: `$1.23`, `¥1`, and for cash `CHF 1.25`. The default usage is `standard`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").currency("CHF").precision(Precision.currency("cash"));
   * formatter.format(1.23); // => "CHF\u00a01.25"
   * ```
   */
  static currency(usage: CurrencyUsage = "standard"): CurrencyPrecision {
    return new CurrencyPrecision(currencyPrecision(usage));
  }

  /**
   * A whole number is `5` with `hide-if-whole`, and `5.–` with `dash`. The default is `auto`, for `5.00`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").precision(Precision.fixedFraction(2).trailingZeroDisplay("hide-if-whole"));
   * formatter.format(5); // => "5"
   * ```
   */
  trailingZeroDisplay(display: TrailingZeroDisplay): Precision {
    return new Precision(trailingZeroDisplay(featureIn(this), display));
  }

  /**
   * Another precision for values between -1 and 1: `1,234.57` but `0.000012`. By default there is only one.
   *
   * @throws `INVALID_ARGUMENT` for anything but a precision.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").precision(Precision.integer().withBelowOne(Precision.maxFraction(4)));
   * formatter.format(0.0012); // => "0.0012"
   * ```
   */
  withBelowOne(precision: Precision): Precision {
    return new Precision(withBelowOne(featureIn(this), featureIn(requireValue(precision, "precision"))));
  }
}

/** A precision by fraction digits, which significant digits can refine. */
export class FractionPrecision extends Precision {
  /**
   * Rounds later where needed to keep this many significant digits: integer with 2 gives `123` and `1.2`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").precision(Precision.integer().withMinDigits(2)).format(1.23); // => "1.2"
   * ```
   */
  withMinDigits(digits: number): Precision {
    return new Precision(withMinDigits(featureIn(this), digits));
  }

  /**
   * Rounds earlier where needed to keep no more significant digits: two fraction digits with 2 give `120.00`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").precision(Precision.fixedFraction(2).withMaxDigits(2));
   * formatter.format(123.4); // => "120.00"
   * ```
   */
  withMaxDigits(digits: number): Precision {
    return new Precision(withMaxDigits(featureIn(this), digits));
  }

  /**
   * Applies these significant digits or the fraction digits, as the priority says: ECMA-402's `roundingPriority`.
   *
   * @throws `INVALID_ARGUMENT` unless both are whole numbers from 1, with `min` at most `max`, and `LIMIT_EXCEEDED`
   * above 999.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").precision(Precision.integer().withSignificantDigits(1, 3, "relaxed"));
   * formatter.format(1.234); // => "1.23"
   * ```
   */
  withSignificantDigits(min: number, max: number, priority: RoundingPriority): Precision {
    return new Precision(withSignificantDigits(featureIn(this), min, max, priority));
  }
}

/** A precision by an increment. */
export class IncrementPrecision extends Precision {
  /**
   * Shows at least this many fraction digits: 0.5 with 2 gives `1.50`. The default is the increment's own.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").precision(Precision.increment(0.5).withMinFraction(2));
   * formatter.format(1.3); // => "1.50"
   * ```
   */
  withMinFraction(digits: number): Precision {
    return new Precision(withMinFraction(featureIn(this), digits));
  }
}

/** A precision by a currency's rules. */
export class CurrencyPrecision extends Precision {
  /**
   * Takes the digits of another currency: dollars with JPY give `$13`. The default is the formatter's currency.
   *
   * @throws `INVALID_ARGUMENT` unless the code is three letters.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").currency("USD").precision(Precision.currency().withCurrency("JPY"));
   * formatter.format(12.7); // => "$13"
   * ```
   */
  withCurrency(code: CurrencyCode): Precision {
    return new Precision(withCurrency(featureIn(this), code));
  }
}
