// The shape of a format in a JSON file.
import type { CurrencyCode, NumberingSystemName, UnitId, UnitUsage } from "@digitsmith/locale-data/internal";
import type {
  Affixes,
  Bounds,
  ClockOptions,
  CustomCurrency,
  GroupSizesWithFraction,
  Padding,
  Substitutes,
  Symbols,
} from "../features/index";
import type { Skeleton } from "../skeleton/skeleton-type";

/** A setting's type as TypeScript sees it in an imported JSON file, where every name is just a string. */
export type AsJson<Value> = Value extends string
  ? string
  : Value extends object
    ? { readonly [Field in keyof Value]: AsJson<Value[Field]> }
    : Value;

/**
 * A notation, precision, integer width or scale, as the calls that make it: `{ compactShort: true, withThreshold: 1e5 }`.
 * Each field is a function's name, with `true` for no argument, the argument, or a list of the arguments. A lone call
 * without an argument can be just its name. Without a factory, the calls refine what the skeleton or pattern has.
 */
export type CallsRecord = string | { readonly [name: string]: unknown };

/** A format as plain data: a skeleton, a pattern or a printf format, and on top of it the argument of any setter, under its name. */
export interface FormatRecord {
  /** The skeleton to start from. By default none. */
  readonly skeleton?: Skeleton;
  /** The pattern to start from, in the place of a skeleton. It needs the option `pattern`. */
  readonly pattern?: string;
  /** How the pattern is read: `icu`, the default, or `java`. */
  readonly dialect?: string;
  /** The printf format to start from, in the place of a skeleton. It needs the option `printf`. */
  readonly printf?: string;
  /** Such as `{ scientific: true, outside: [1e-4, 1e9] }`. */
  readonly notation?: CallsRecord;
  /** Such as `{ currency: "cash", trailingZeroDisplay: "dash" }`. */
  readonly precision?: CallsRecord;
  /** Such as `{ zeroFillTo: 2, truncateAt: 2 }`. */
  readonly integerWidth?: CallsRecord;
  /** Such as `{ powerOfTen: 2 }`. */
  readonly scale?: CallsRecord;
  /** Such as `half-up`. */
  readonly roundingMode?: string;
  /** A code, or a currency of your own. */
  readonly currency?: CurrencyCode | CustomCurrency;
  /** `true` for the digits of ISO 4217, or the digits. */
  readonly fromMinorUnits?: boolean | number;
  /** Such as `kilometer`. */
  readonly unit?: UnitId;
  /** Such as `hour`. */
  readonly perUnit?: UnitId;
  /** Such as `road`. */
  readonly usage?: UnitUsage;
  /** Such as `second`. */
  readonly convertFrom?: UnitId;
  /** The kind, such as `binary`, or a list of the kind and the options: `["decimal", { bareSymbol: true }]`. */
  readonly autoPrefix?: string | readonly (string | { readonly bareSymbol?: boolean })[];
  /** For all pieces of a mixed unit, or for those in the list. */
  readonly omitZeroUnits?: boolean | readonly string[];
  /** The most pieces of a mixed unit. */
  readonly maxUnits?: number;
  /** What stands between the pieces of a mixed unit. */
  readonly unitSeparator?: string;
  /** `true`, or the options. */
  readonly clock?: boolean | ClockOptions;
  /** By unit, one pattern or a pattern for each plural form. */
  readonly unitNames?: {
    readonly [unit: string]: string | { readonly [form: string]: string | undefined } | undefined;
  };
  /** Such as `dative`. */
  readonly grammaticalCase?: string;
  /** Such as `full-name`. */
  readonly unitWidth?: string;
  /** Such as `always`. */
  readonly sign?: string;
  /** A strategy such as `off`, or the sizes. */
  readonly grouping?: string | GroupSizesWithFraction;
  /** `auto` or `always`. */
  readonly decimal?: string;
  /** Such as `deva`. */
  readonly numberingSystem?: NumberingSystemName;
  /** Such as `{ group: "_" }`. */
  readonly symbols?: Symbols;
  /** Such as `{ suffix: " net" }`. */
  readonly affixes?: AsJson<Affixes>;
  /** Such as `{ width: 6 }`. */
  readonly padding?: AsJson<Padding>;
  /** `decimal` or `java`. */
  readonly arithmetic?: string;
  /** Such as `{ zero: "–" }`. */
  readonly substitutes?: Substitutes;
  /** Such as `{ max: 99 }`. */
  readonly bounds?: Bounds;
}

/** A spreadsheet's format code. It is no builder, so its record has no other field. */
export interface SpreadsheetRecord {
  /** Such as `#,##0.00;[Red](#,##0.00)`. It needs the option `spreadsheet`. */
  readonly spreadsheet: string;
}
