/** The options of `Intl.NumberFormat`, as in ECMA-402. */
export interface IntlOptions {
  /** Checked, and otherwise without effect. */
  readonly localeMatcher?: string | undefined;
  /** A numbering system's name. One that does not exist is ignored. */
  readonly numberingSystem?: string | undefined;
  /** `decimal`, `percent`, `currency` or `unit`. */
  readonly style?: string | undefined;
  /** An ISO 4217 code. */
  readonly currency?: string | undefined;
  /** `symbol`, `narrowSymbol`, `code` or `name`. */
  readonly currencyDisplay?: string | undefined;
  /** `standard` or `accounting`. */
  readonly currencySign?: string | undefined;
  /** One of ECMA-402's units, or two joined by `-per-`. */
  readonly unit?: string | undefined;
  /** `short`, `narrow` or `long`. */
  readonly unitDisplay?: string | undefined;
  /** `standard`, `scientific`, `engineering` or `compact`. */
  readonly notation?: string | undefined;
  /** `short` or `long`. */
  readonly compactDisplay?: string | undefined;
  /** 1 to 21. */
  readonly minimumIntegerDigits?: number | undefined;
  /** 0 to 100. */
  readonly minimumFractionDigits?: number | undefined;
  /** 0 to 100. */
  readonly maximumFractionDigits?: number | undefined;
  /** 1 to 21. */
  readonly minimumSignificantDigits?: number | undefined;
  /** 1 to 21. */
  readonly maximumSignificantDigits?: number | undefined;
  /** In units of the last fraction digit. */
  readonly roundingIncrement?: number | undefined;
  /** By default `halfExpand`. */
  readonly roundingMode?: string | undefined;
  /** `auto`, `morePrecision` or `lessPrecision`. */
  readonly roundingPriority?: string | undefined;
  /** `auto` or `stripIfInteger`. */
  readonly trailingZeroDisplay?: string | undefined;
  /** `auto`, `always`, `min2`, or a boolean. */
  readonly useGrouping?: boolean | string | undefined;
  /** `auto`, `never`, `always`, `exceptZero` or `negative`. */
  readonly signDisplay?: string | undefined;
}
