import { type NumberInput, fail, remember } from "@digitsmith/base";
import { type LocalizedNumberFormatter, requireLocalized } from "../builder/formatters";
import { type FastRange, fastRangeParts, fastRangeText, planFastRange } from "./fast-range";
import type { NumberRangePart, RangeCollapse } from "./join";
import { type RangeIdentity, type RangeIdentityFallback, layOutRange, requireCollapse, requireFallback } from "./range";

interface RangeSettings {
  readonly start: LocalizedNumberFormatter;
  readonly end: LocalizedNumberFormatter;
  readonly collapse: RangeCollapse;
  readonly fallback: RangeIdentityFallback;
}

/** A formatter remembers the plans of its own ranges, so that an inline chain finds its models again. */
function planOf({ start, end, collapse, fallback }: RangeSettings): FastRange {
  const plan = (): FastRange => planFastRange(start.fast, end.fast, collapse, fallback);
  if (start !== end) return plan();
  const [cache, key] = [start.cacheOf<FastRange>("range"), `${collapse} ${fallback}`];
  return cache.get(key) ?? remember(cache, key, plan());
}

/** Formats ranges such as `3–5 km`. It is immutable. */
export class NumberRangeFormatter {
  readonly #settings: RangeSettings;
  readonly #planned: { fast: FastRange | undefined } = { fast: undefined };

  private constructor(settings: RangeSettings) {
    this.#settings = settings;
    Object.freeze(this);
  }

  /**
   * Formats both ends with one formatter, or each with its own: `500 m – 2 km`. The two must have one locale.
   *
   * @throws `INVALID_ARGUMENT` unless both have the same locale.
   * @example
   * ```js
   * const range = NumberRangeFormatter.of(NumberFormatter.forSkeleton("unit/meter").locale("en"));
   * range.formatRange(3, 5); // => "3–5 m"
   * ```
   */
  static of(formatter: LocalizedNumberFormatter, endFormatter?: LocalizedNumberFormatter): NumberRangeFormatter {
    const start = requireLocalized(formatter);
    // `formatters.map(NumberRangeFormatter.of)` passes an index.
    const end = endFormatter === undefined || typeof endFormatter === "number" ? start : requireLocalized(endFormatter);
    const [first, second] = [start.resolvedLocale(), end.resolvedLocale()];
    if (first !== second)
      fail("INVALID_ARGUMENT", `The ends of a range need one locale, not "${first}" and "${second}".`);
    return new NumberRangeFormatter({ start, end, collapse: "auto", fallback: "approximately" });
  }

  /**
   * What is written only once: `all` gives `3–5K`, `none` gives `3 m – 5 m`. The default is `auto`.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * const range = NumberRangeFormatter.of(NumberFormatter.forSkeleton("compact-short").locale("en"));
   * range.collapse("all").formatRange(3000, 5000); // => "3–5K"
   * ```
   */
  collapse(collapse: RangeCollapse): NumberRangeFormatter {
    return new NumberRangeFormatter({ ...this.#settings, collapse: requireCollapse(collapse) });
  }

  /**
   * What is written when the ends look alike: `single-value` gives `5`. The default, `approximately`, gives `~5`. Ends
   * that have a formatter each are always both written.
   *
   * @throws `INVALID_ARGUMENT` for an unknown name.
   * @example
   * ```js
   * const range = NumberRangeFormatter.of(NumberFormatter.forSkeleton("precision-integer").locale("en"));
   * range.identityFallback("single-value").formatRange(4.9, 5.1); // => "5"
   * ```
   */
  identityFallback(fallback: RangeIdentityFallback): NumberRangeFormatter {
    return new NumberRangeFormatter({ ...this.#settings, fallback: requireFallback(fallback) });
  }

  /**
   * The range from `start` to `end`, in the order given. Neither may be NaN.
   *
   * @throws `INVALID_NUMBER` if an end is NaN or no number.
   * @example
   * ```js
   * const range = NumberRangeFormatter.of(NumberFormatter.forSkeleton("currency/USD").locale("en"));
   * range.formatRange(3, 5); // => "$3.00 – $5.00"
   * ```
   */
  formatRange(start: NumberInput, end: NumberInput): string {
    return fastRangeText(this.#fast(), start, end);
  }

  /**
   * The text of {@link formatRange} in pieces, as from `Intl.NumberFormat`.
   *
   * @throws `INVALID_NUMBER` if an end is NaN or no number.
   * @example
   * ```js
   * const range = NumberRangeFormatter.of(NumberFormatter.forSkeleton("").locale("en"));
   * range.formatRangeToParts(3, 5).map(({ source }) => source); // => ["startRange", "shared", "endRange"]
   * ```
   */
  formatRangeToParts(start: NumberInput, end: NumberInput): NumberRangePart[] {
    return fastRangeParts(this.#fast(), start, end);
  }

  /**
   * Whether the ends come out equal: as integers, 4.9 and 5.1 are `equal-after-rounding`.
   *
   * @throws `INVALID_NUMBER` if an end is NaN or no number.
   * @example
   * ```js
   * const range = NumberRangeFormatter.of(NumberFormatter.forSkeleton("precision-integer").locale("en"));
   * range.identityResult(4.9, 5.1); // => "equal-after-rounding"
   * ```
   */
  identityResult(start: NumberInput, end: NumberInput): RangeIdentity {
    return layOutRange(this.#fast().range, start, end).identity;
  }

  #fast(): FastRange {
    return (this.#planned.fast ??= planOf(this.#settings));
  }
}
