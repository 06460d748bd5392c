import { truncateAt, zeroFillTo } from "../features/integer-width";
import { SettingValue, featureIn } from "./setting-value";

/** How many digits stand before the decimal separator. */
export class IntegerWidth extends SettingValue<"integerWidth"> {
  /** Pads with zeros to this many digits: with 3, `005`; with 0, `.5`. */
  static zeroFillTo(digits: number): IntegerWidth {
    return new IntegerWidth(zeroFillTo(digits));
  }

  /** Drops the digits beyond this many: with 2, 1999 gives `99`. The default, also written -1, drops none. */
  truncateAt(digits: number): IntegerWidth {
    return new IntegerWidth(truncateAt(featureIn(this), digits));
  }
}
