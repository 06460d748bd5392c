// Each type includes TypeScript's own, so it fits wherever that is expected, whichever `lib` a project has.
import type { IntlOptions } from "@digitsmith/core";

/** A language tag, an `Intl.Locale`, or a list of them in order of preference. */
export type RequestedLocales = string | Intl.Locale | readonly (string | Intl.Locale)[];

/** A piece of a formatted range. */
export interface RangePart {
  /** What the piece is. */
  type: Intl.NumberFormatPartTypes | "approximatelySign";
  /** Its text. */
  value: string;
  /** Which end it belongs to. */
  source: "startRange" | "endRange" | "shared";
}

/** The locale and options of a {@link NumberFormat}, with their defaults filled in. */
export type ResolvedOptions = Intl.ResolvedNumberFormatOptions &
  Pick<IntlOptions, "roundingIncrement" | "roundingMode" | "roundingPriority" | "trailingZeroDisplay">;

/** An instance of ECMA-402's `Intl.NumberFormat`. A string is formatted with all its digits. */
export type NumberFormat = {
  /** The value as text, such as `1.234,50 €`. It is bound, so `values.map(formatter.format)` works. */
  format(value: number | bigint | string): string;
  /** The text of `format` in pieces. */
  formatToParts(value?: number | bigint | string): Intl.NumberFormatPart[];
  /** A range such as `3–5 km`, or `~3` if both ends look alike. */
  formatRange(start: number | bigint | string, end: number | bigint | string): string;
  /** The text of `formatRange` in pieces. */
  formatRangeToParts(start: number | bigint | string, end: number | bigint | string): RangePart[];
  /** The locale that was chosen, and every option that applies. */
  resolvedOptions(): ResolvedOptions;
} & Intl.NumberFormat;

/** The type of {@link NumberFormat:var | NumberFormat} itself. */
export interface NumberFormatConstructor {
  /** Formats for the first of the locales that has data, or else for the default locale. */
  new (locales?: RequestedLocales, options?: IntlOptions): NumberFormat;
  /** The same as with `new`. */
  (locales?: RequestedLocales, options?: IntlOptions): NumberFormat;
  /**
   * The locales that have data, in canonical form.
   *
   * @throws A `RangeError` for a malformed tag.
   * @example
   * ```js
   * NumberFormat.supportedLocalesOf(["xx", "DE-ch"]); // => ["de-CH"]
   * ```
   */
  supportedLocalesOf(locales?: RequestedLocales, options?: Pick<IntlOptions, "localeMatcher">): string[];
  /** What instances inherit. */
  readonly prototype: NumberFormat;
}
