import type { NumberInput } from "@digitsmith/base";
import { byValue, powerOfTen } from "../features/scale";
import { SettingValue } from "./setting-value";

/** A factor that each value is multiplied by, exactly, before it is rounded. */
export class Scale extends SettingValue<"scale"> {
  /**
   * No factor.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").scale(Scale.none()).format(5); // => "5"
   * ```
   */
  static none(): Scale {
    return Scale.powerOfTen(0);
  }

  /**
   * Moves the decimal point: with 2, 0.25 gives `25`.
   *
   * @throws `INVALID_ARGUMENT` unless the power is a whole number from -999, and `LIMIT_EXCEEDED` above 999.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").scale(Scale.powerOfTen(2)).format(0.25); // => "25"
   * ```
   */
  static powerOfTen(power: number): Scale {
    return new Scale(powerOfTen(power));
  }

  /**
   * Any factor: with `"0.1"`, 3 gives `0.3`.
   *
   * @throws `INVALID_ARGUMENT` unless the factor is a finite number.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").scale(Scale.byValue("0.1")).format(3); // => "0.3"
   * ```
   */
  static byValue(factor: NumberInput): Scale {
    return new Scale(byValue(factor));
  }
}
