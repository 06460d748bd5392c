import { type Decimal, MAX_COUNT, type NumberInput, decimalOf, requireCount, requireFactor } from "@digitsmith/base";
import { SettingValue } from "./setting-value";

/** A factor that each value is multiplied by, exactly, before it is rounded. */
export class Scale extends SettingValue<Decimal, "scale"> {
  /** @internal */
  constructor(rule: Decimal) {
    super("scale", rule);
  }

  /** No factor. */
  static none(): Scale {
    return Scale.powerOfTen(0);
  }

  /** Moves the decimal point: with 2, 0.25 gives `25`. */
  static powerOfTen(power: number): Scale {
    return new Scale(decimalOf(false, "1", requireCount(power, "power of ten", -MAX_COUNT)));
  }

  /** Any factor: with `"0.1"`, 3 gives `0.3`. */
  static byValue(factor: NumberInput): Scale {
    return new Scale(requireFactor(factor, "scale"));
  }
}
