import { truncateAt, zeroFillTo } from "../features/integer-width";
import { SettingValue, featureIn } from "./setting-value";

/** How many digits stand before the decimal separator. */
export class IntegerWidth extends SettingValue<"integerWidth"> {
  /**
   * Pads with zeros to this many digits: with 3, `005`; with 0, `.5`.
   *
   * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").integerWidth(IntegerWidth.zeroFillTo(3)).format(5); // => "005"
   * ```
   */
  static zeroFillTo(digits: number): IntegerWidth {
    return new IntegerWidth(zeroFillTo(digits));
  }

  /**
   * Drops the digits beyond this many: with 2, 1999 gives `99`. The default, also written -1, drops none.
   *
   * @throws `INVALID_ARGUMENT` for fewer digits than are filled with zeros.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").integerWidth(IntegerWidth.zeroFillTo(2).truncateAt(2)).format(1999); // => "99"
   * ```
   */
  truncateAt(digits: number): IntegerWidth {
    return new IntegerWidth(truncateAt(featureIn(this), digits));
  }
}
