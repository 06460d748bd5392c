import type { UnitId, UnitUsage } from "@digitsmith/locale-data/internal";
import type { Feature } from "../engine/plan";
import type { AutoPrefixOptions, ClockOptions, GrammaticalCase, PrefixKind, UnitNames } from "../features/units/index";
import * as features from "../features/units/index";
import { checkedBy, checkedConvertFrom, checkedPerUnit, checkedUnit, checkedUsage } from "../skeleton/checked-units";
import { FeatureHolder } from "./feature-holder";

const autoPrefixWith = (given: [PrefixKind, AutoPrefixOptions]): Feature => features.autoPrefix(...given);
const checkedUnitNames = (names: UnitNames): Feature => checkedBy("requireOwnNames", features.unitNames(names));
const checkedCase = (name: GrammaticalCase): Feature => checkedBy("requireCase", features.grammaticalCase(name));

/** The setters for units of measure, which every formatter inherits. */
export abstract class UnitSetters extends FeatureHolder {
  /**
   * Names a unit, in the place of any currency: `"kilometer-per-hour"` gives `5 km/h`, and `"percent"` gives `5%`
   * without multiplying. The default is none.
   *
   * @throws `INVALID_ARGUMENT` for an unknown unit. A bundle also needs the locale's `units` section, or gets
   * `MISSING_LOCALE_DATA`.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("kilometer-per-hour").format(5); // => "5 km/h"
   * ```
   */
  unit(unit: UnitId): this {
    return this.set(checkedUnit, unit);
  }

  /**
   * Divides the unit by another: meters with `"second"` give `5 m/s`. The default is none.
   *
   * @throws `INVALID_ARGUMENT` for an unknown unit, or beside a currency.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("meter").perUnit("second").format(5); // => "5 m/s"
   * ```
   */
  perUnit(unit: UnitId): this {
    return this.set(checkedPerUnit, unit);
  }

  /**
   * Converts to the unit that the locale's region prefers for a purpose: 1.8 meters with `"person-height"` give `5 ft,
   * 11 in` in the US. By default nothing is converted.
   *
   * @throws `INVALID_ARGUMENT` for an unknown usage, or a unit that CLDR has no preferences for.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("meter").usage("person-height").format(1.8); // => "5 ft, 11 in"
   * ```
   */
  usage(usage: UnitUsage): this {
    return this.set(checkedUsage, usage);
  }

  /**
   * Names the unit that values are given in: hours from `"minute"` show 90 as `1.5 hr`. The default is the unit itself.
   *
   * @throws `INVALID_ARGUMENT` for an unknown unit, or one that measures something else.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("hour").convertFrom("minute").format(90); // => "1.5 hr"
   * ```
   */
  convertFrom(unit: UnitId): this {
    return this.set(checkedConvertFrom, unit);
  }

  /**
   * Picks the prefix that fits: 1536 bytes give `1.5 kB`, with `"binary"` `1.5 KiB`, and with `"jedec"` `1.5 KB`. By
   * default the unit stays.
   *
   * @throws `INVALID_ARGUMENT` for an unknown kind, or on first use for a unit that takes no prefixes.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("byte").autoPrefix("binary").format(1536); // => "1.5 KiB"
   * ```
   */
  autoPrefix(kind: PrefixKind, options?: AutoPrefixOptions): this {
    return options === undefined ? this.set(features.autoPrefix, kind) : this.set(autoPrefixWith, [kind, options]);
  }

  /**
   * Leaves out the pieces of a mixed unit that are zero: `1h 5s`. With a list such as `["day"]`, it leaves out only
   * those: `1h 0m 5s`. By default all are shown.
   *
   * @throws `INVALID_ARGUMENT` on first use, for a listed unit that is no piece.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("hour-and-minute").omitZeroUnits().format(0.5); // => "30 min"
   * ```
   */
  omitZeroUnits(omit: boolean | readonly string[] = true): this {
    return this.set(features.omitZeroUnits, omit);
  }

  /**
   * Shows up to this many pieces of a mixed unit, from the largest that is not zero: with 2, 93,599 seconds give `1d
   * 2h`. The last is rounded to a whole number, unless a precision is set. By default all are shown.
   *
   * @throws `INVALID_ARGUMENT` on first use, without a mixed unit or a usage.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("hour-and-minute").maxUnits(1).format(1.9); // => "2 hr"
   * ```
   */
  maxUnits(count: number): this {
    return this.set(features.maxUnits, count);
  }

  /**
   * Puts this text between the pieces of a mixed unit: with `""`, `1h1m1s`. The default is the locale's list pattern.
   *
   * @throws `INVALID_ARGUMENT` on first use, without a mixed unit or a usage.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("hour-and-minute").unitSeparator(" ").format(1.5); // => "1 hr 30 min"
   * ```
   */
  unitSeparator(text: string): this {
    return this.set(features.unitSeparator, text);
  }

  /**
   * Writes a mixed unit of time in the locale's pattern for durations: `1:05:00`. By default each piece has its name.
   *
   * @throws `INVALID_ARGUMENT` on first use, unless the last pieces are two or three neighbours of hours, minutes and
   * seconds.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").unit("hour-and-minute").clock().format(1.5); // => "1:30"
   * ```
   */
  clock(options?: ClockOptions): this {
    return this.set(features.clock, options);
  }

  /**
   * Puts your own words in the place of CLDR's, in every width: `{ day: { one: "{0} night", other: "{0} nights" } }`
   * gives `2 nights`. The default is none.
   *
   * @throws `INVALID_ARGUMENT` for an unknown unit, or a form `other` without one `{0}`.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("en").unit("day").unitNames({ day: { one: "{0} night", other: "{0} nights" } });
   * formatter.format(2); // => "2 nights"
   * ```
   */
  unitNames(names: UnitNames): this {
    return this.set(checkedUnitNames, names);
  }

  /**
   * Inflects a unit's full name: German days in the `"dative"` give `3 Tagen`. A bundle must add the locale's
   * `unit-cases` section. The default is the nominative.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * const formatter = NumberFormatter.withLocale("de").unit("day").unitWidth("full-name").grammaticalCase("dative");
   * formatter.format(3); // => "3 Tagen"
   * ```
   */
  grammaticalCase(name: GrammaticalCase): this {
    return this.set(checkedCase, name);
  }
}
