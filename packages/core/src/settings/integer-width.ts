import { UNLIMITED, requireCount } from "./arguments";
import type { DigitRange } from "./precision";
import { SettingValue } from "./setting-value";

/** How many digits stand before the decimal separator. */
export class IntegerWidth extends SettingValue<DigitRange> {
  /** Pads with zeros to this many digits: with 3, `005`; with 0, `.5`. */
  static zeroFillTo(digits: number): IntegerWidth {
    return new IntegerWidth([requireCount(digits, "minimum of integer digits"), UNLIMITED]);
  }

  /** Drops the digits beyond this many: with 2, 1999 gives `99`. The default, also written -1, drops none. */
  truncateAt(digits: number): IntegerWidth {
    const [min] = this.rule;
    return new IntegerWidth([min, digits === -1 ? UNLIMITED : requireCount(digits, "maximum of integer digits", min)]);
  }
}
