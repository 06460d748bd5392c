import { type Memory, type RoundingMode, remember, requireBoolean, requireOneOf } from "@digitsmith/base";
import { NUMBERING_SYSTEMS } from "@digitsmith/locale-data/internal";
import { type CustomCurrency, requireCurrency } from "../settings/currency";
import { type Bounds, type Substitutes, requireBounds, requireSubstitutes } from "../settings/display-settings";
import type { IntegerWidth } from "../settings/integer-width";
import type { Notation } from "../settings/notation";
import {
  DECIMAL_DISPLAYS,
  type DecimalSeparatorDisplay,
  GROUPING_STRATEGIES,
  type GroupingStrategy,
  ROUNDING_MODES,
  SIGN_DISPLAYS,
  type SignDisplay,
  UNIT_WIDTHS,
  type UnitWidth,
} from "../settings/options";
import type { Precision } from "../settings/precision";
import type { Scale } from "../settings/scale";
import { requireValue } from "../settings/setting-value";
import type { Settings } from "../settings/settings";
import {
  type Affixes,
  type GroupSizes,
  type Padding,
  type Symbols,
  requireAffixes,
  requireGroupSizes,
  requirePadding,
  requireSymbols,
} from "../settings/text-settings";
import { requireUnit, requireUsage } from "../settings/unit";
import { writeSkeleton } from "../skeleton/write";

/** The setters that every formatter has. Each returns another formatter, and leaves this one as it is. */
export abstract class NumberFormatterSettings {
  /** @internal */
  readonly settings: Settings;
  #derived: Map<string, Memory<unknown>> | undefined;

  /** @internal */
  constructor(settings: Settings) {
    this.settings = Object.freeze(settings);
  }

  /** @internal */
  abstract withSettings(settings: Settings): this;

  /**
   * The formatters that a setter has derived from this one, by argument.
   * @internal
   */
  memoryOf<T>(setter: string): Memory<T> {
    let memory = (this.#derived ??= new Map<string, Memory<unknown>>()).get(setter);
    if (!memory) this.#derived.set(setter, (memory = new Map()));
    return memory as Memory<T>;
  }

  /** `check` runs only for a key that is new, so equal keys must mean equal values. */
  #set<K extends keyof Settings>(
    setting: K,
    key: unknown,
    check: (key: unknown) => Settings[K],
    setter: string = setting,
  ): this {
    const memory = this.memoryOf<this>(setter);
    return memory.get(key) ?? remember(memory, key, this.withSettings({ ...this.settings, [setting]: check(key) }));
  }

  #setOption<K extends keyof Settings>(setting: K, option: unknown, names: readonly (Settings[K] & string)[]): this {
    return this.#set(setting, option, () => requireOneOf(option, setting, names));
  }

  #setValue<K extends keyof Settings>(setting: K, input: unknown): this {
    const value = requireValue<Settings[K]>(input, setting);
    return this.#set(setting, value.key, () => value.rule);
  }

  #setRecord<K extends keyof Settings>(setting: K, record: Settings[K]): this {
    return this.#set(setting, JSON.stringify(record), () => record, `${setting} record`);
  }

  /** How the number's size is written: `Notation.compactShort()` gives `1.5K`. The default is simple notation. */
  notation(notation: Notation): this {
    return this.#setValue("notation", notation);
  }

  /**
   * Where to round, and how many digits to show: `Precision.fixedFraction(2)` gives `1,234.50`. The default is at
   * most six fraction digits; a currency has its own digits, and compact notation two digits or a whole number.
   */
  precision(precision: Precision): this {
    return this.#setValue("precision", precision);
  }

  /** Which way to round: `"half-up"` takes 2.5 to `3`. The default is `half-even`. */
  roundingMode(mode: RoundingMode): this {
    return this.#setOption("roundingMode", mode, ROUNDING_MODES);
  }

  /**
   * Formats money, in the place of any unit: `"EUR"` gives `€5.00`. It takes an ISO 4217 code, `"regional"` for the
   * currency of the locale's region, or a currency of your own. The default is none.
   */
  currency(currency: string | CustomCurrency): this {
    return typeof currency === "string"
      ? this.#set("unit", currency, requireCurrency, "currency")
      : this.#setRecord("unit", requireCurrency(currency));
  }

  /**
   * Names a unit, in the place of any currency: `"kilometer-per-hour"` gives `5 km/h`, and `"percent"` gives `5%`
   * without multiplying. The default is none.
   */
  unit(unit: string): this {
    return this.#set("unit", unit, requireUnit);
  }

  /** Divides the unit by another: meters with `"second"` give `5 m/s`. The default is none. */
  perUnit(unit: string): this {
    return this.#set("perUnit", unit, requireUnit);
  }

  /**
   * Converts to the unit that the locale's region prefers for a purpose: 1.8 meters with `"person-height"` give
   * `5 ft, 11 in` in the US. By default nothing is converted.
   */
  usage(usage: string): this {
    return this.#set("usage", usage, requireUsage);
  }

  /** Names the unit that values are given in: hours from `"minute"` show 90 as `1.5 hr`. The default is the unit itself. */
  convertFrom(unit: string): this {
    return this.#set("convertFrom", unit, requireUnit);
  }

  /** Picks the prefix that fits: 1536 bytes give `1.5 kB`, or with `"binary"` `1.5 KiB`. By default the unit stays. */
  autoPrefix(kind: "decimal" | "binary"): this {
    return this.#setOption("autoPrefix", kind, ["decimal", "binary"]);
  }

  /** Leaves out the pieces of a mixed unit that are zero: `1h 5s`. By default all are shown. */
  omitZeroUnits(omit = true): this {
    return this.#set("omitZeroUnits", omit, () => requireBoolean(omit, "omitZeroUnits"));
  }

  /** How the currency or unit is written: `"full-name"` gives `3.00 US dollars`. The default is `short`. */
  unitWidth(width: UnitWidth): this {
    return this.#setOption("unitWidth", width, UNIT_WIDTHS);
  }

  /** When to show the sign: `"always"` gives `+5`, `"accounting"` gives `($5.00)`. The default is `auto`. */
  sign(display: SignDisplay): this {
    return this.#setOption("sign", display, SIGN_DISPLAYS);
  }

  /**
   * When and where to group digits: `"off"` gives `12345`, `{ primary: 4 }` gives `1,2345`. The default is `auto`,
   * or `min2` in compact notation.
   */
  grouping(grouping: GroupingStrategy | GroupSizes): this {
    return typeof grouping === "object"
      ? this.#setRecord("grouping", requireGroupSizes(grouping))
      : this.#setOption("grouping", grouping, GROUPING_STRATEGIES);
  }

  /** When to show the decimal separator: `"always"` gives `5.`. The default is `auto`. */
  decimal(display: DecimalSeparatorDisplay): this {
    return this.#setOption("decimal", display, DECIMAL_DISPLAYS);
  }

  /** How many integer digits to show: `IntegerWidth.zeroFillTo(3)` gives `005`. The default is at least one. */
  integerWidth(width: IntegerWidth): this {
    return this.#setValue("integerWidth", width);
  }

  /** Multiplies each value: `Scale.powerOfTen(2)` shows 0.25 as `25`. The default is no scale. */
  scale(scale: Scale): this {
    return this.#setValue("scale", scale);
  }

  /** The digits, and the symbols that go with them: `"deva"` gives `१२३`. The default is the locale's. */
  numberingSystem(name: string): this {
    return this.#setOption("numberingSystem", name, NUMBERING_SYSTEMS);
  }

  /** Replaces some symbols and keeps the rest: `{ group: "_" }` gives `1_234.5`. The default is the locale's. */
  symbols(symbols: Symbols): this {
    return this.#setRecord("symbols", { ...this.settings.symbols, ...requireSymbols(symbols) });
  }

  /** Puts your own text around the number and its unit: `{ suffix: " net" }` gives `$5.00 net`. The default is none. */
  affixes(affixes: Affixes): this {
    return this.#setRecord("affixes", requireAffixes(affixes));
  }

  /** Pads to a width: `{ width: 6, character: "*" }` gives `***-12`. The default is no padding. */
  padding(padding: Padding): this {
    return this.#setRecord("padding", requirePadding(padding));
  }

  /**
   * What a double means. With `"java"` it is scaled in floating point and a tie is judged on its binary value, as in
   * `java.text.DecimalFormat`: 2.675 rounds to `2.67`. The default, `decimal`, takes its shortest decimal: `2.68`.
   */
  arithmetic(kind: "decimal" | "java"): this {
    return this.#set("javaArithmetic", kind, () => requireOneOf(kind, "arithmetic", ["decimal", "java"]) === "java");
  }

  /** Shows a text in the place of zero, null or NaN: `{ zero: "–" }` gives `–`. The default is none. */
  substitutes(substitutes: Substitutes): this {
    return this.#setRecord("substitutes", requireSubstitutes(substitutes));
  }

  /** Shows a limit in the place of values beyond it: `{ tiny: 0.01, max: 99 }` gives `<0.01` and `99+`. The default is none. */
  bounds(bounds: Bounds): this {
    return this.#setRecord("bounds", requireBounds(bounds));
  }

  /** The settings as a skeleton in ICU's normal form. It throws `NOT_A_SKELETON` if one of them has no stem. */
  toSkeleton(): string {
    return writeSkeleton(this.settings);
  }
}
