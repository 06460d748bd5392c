// Reads options as ECMA-402 does, with its conversions and its refusals.
import { fail, quote, refuse, requireOneOf } from "@digitsmith/base";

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

function converted<T>(options: IntlOptions, name: keyof IntlOptions, convert: (value: unknown) => T): T | undefined {
  const value = options[name];
  try {
    return value === undefined ? undefined : convert(value);
  } catch {
    fail("INVALID_ARGUMENT", `The option ${name} cannot be ${quote(value)}. Give a string or a number.`);
  }
}

export const textOption = (options: IntlOptions, name: keyof IntlOptions): string | undefined =>
  converted(options, name, (value) => `${value as string}`);

/** What the table has for the option's value. Its first key is the default. */
export function choiceOption<T>(options: IntlOptions, name: keyof IntlOptions, table: Readonly<Record<string, T>>): T {
  const names = Object.keys(table);
  return table[requireOneOf(textOption(options, name) ?? names[0], `option ${name}`, names)]!;
}

export function numberOption(
  options: IntlOptions,
  name: keyof IntlOptions,
  least: number,
  most: number,
): number | undefined {
  const value = converted(options, name, (value) => +(value as number));
  if (value === undefined) return undefined;
  return value >= least && value <= most
    ? Math.floor(value)
    : refuse(`option ${name}`, `from ${least} to ${most}`, options[name]);
}
