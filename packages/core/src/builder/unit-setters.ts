import * as features from "../features/units/index";
import { checkedConvertFrom, checkedPerUnit, checkedUnit, checkedUsage } from "../skeleton/checked-units";
import { FeatureHolder } from "./feature-holder";

/** The setters for units of measure, which every formatter inherits. */
export abstract class UnitSetters extends FeatureHolder {
  /**
   * Names a unit, in the place of any currency: `"kilometer-per-hour"` gives `5 km/h`, and `"percent"` gives `5%`
   * without multiplying. The default is none.
   */
  unit(unit: string): this {
    return this.set(checkedUnit, unit);
  }

  /** Divides the unit by another: meters with `"second"` give `5 m/s`. The default is none. */
  perUnit(unit: string): this {
    return this.set(checkedPerUnit, unit);
  }

  /**
   * Converts to the unit that the locale's region prefers for a purpose: 1.8 meters with `"person-height"` give
   * `5 ft, 11 in` in the US. By default nothing is converted.
   */
  usage(usage: string): this {
    return this.set(checkedUsage, usage);
  }

  /** Names the unit that values are given in: hours from `"minute"` show 90 as `1.5 hr`. The default is the unit itself. */
  convertFrom(unit: string): this {
    return this.set(checkedConvertFrom, unit);
  }

  /** Picks the prefix that fits: 1536 bytes give `1.5 kB`, or with `"binary"` `1.5 KiB`. By default the unit stays. */
  autoPrefix(kind: "decimal" | "binary"): this {
    return this.set(features.autoPrefix, kind);
  }

  /** Leaves out the pieces of a mixed unit that are zero: `1h 5s`. By default all are shown. */
  omitZeroUnits(omit = true): this {
    return this.set(features.omitZeroUnits, omit);
  }
}
