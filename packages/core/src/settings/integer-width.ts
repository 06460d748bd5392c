import { type DigitRange, NO_MAX, digitRange } from "./precision-rules";
import { SettingValue } from "./setting-value";

/** How many digits stand before the decimal separator. */
export class IntegerWidth extends SettingValue<DigitRange, "integerWidth"> {
  /** @internal */
  constructor(rule: DigitRange) {
    super("integerWidth", rule);
  }

  /** Pads with zeros to this many digits: with 3, `005`; with 0, `.5`. */
  static zeroFillTo(digits: number): IntegerWidth {
    return new IntegerWidth(digitRange("integer", digits, NO_MAX));
  }

  /** Drops the digits beyond this many: with 2, 1999 gives `99`. The default, also written -1, drops none. */
  truncateAt(digits: number): IntegerWidth {
    return new IntegerWidth(digitRange("integer", this.rule[0], digits === -1 ? NO_MAX : digits));
  }
}
