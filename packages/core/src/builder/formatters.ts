import { type Cache, type NumberInput, type NumberPart, refuse, remember } from "@digitsmith/base";
import { type Locales, resolveLocale, sectionOf } from "@digitsmith/locale-data/internal";
import { type Description, describe } from "../describe/description";
import { type ResolvedOptions, resolvedOptionsOf } from "../describe/resolved-options";
import { createPlan } from "../engine/create-plan";
import { withFeatures } from "../engine/feature";
import type { Feature, Features, Locale, Plan } from "../engine/plan";
import { planBare, writeBare } from "../fast/bare-bytes";
import { type FastPlan, planFast } from "../fast/fast-plan";
import { stencilOf } from "../fast/find-stencil";
import { fastParts, fastText, textWithoutStencil } from "../fast/format";
import { codesOf } from "../fast/stencil";
import { requireTarget, writeUtf8 } from "../fast/utf8";
import { readSkeleton } from "../skeleton/read";
import type { Skeleton } from "../skeleton/skeleton-type";
import { NumberFormatterSettings } from "./formatter-settings";

/** Settings that have no locale yet, and so cannot format. */
export class UnlocalizedNumberFormatter extends NumberFormatterSettings {
  /** @internal */
  withFeatures(...added: Feature[]): this {
    return unlocalized(withFeatures(this.features, added)) as this;
  }

  /**
   * The locale to format for: `"de"` gives `1.234,5`. There is no default; the host's locale is never read.
   *
   * @throws `INVALID_LOCALE` for a malformed tag, and `MISSING_LOCALE_DATA` if there is no data for it or a bundle has
   * not added it.
   * @example
   * ```js
   * NumberFormatter.with().locale("de").format(1234.5); // => "1.234,5"
   * ```
   */
  locale(locales: Locales): LocalizedNumberFormatter {
    return localize(this, locales);
  }
}

/** Settings with a locale. It makes its plan on first use, and throws then if the settings do not fit together. */
export class LocalizedNumberFormatter extends NumberFormatterSettings {
  readonly #locale: Locale;
  /** In a record of its own: some compilers make private fields properties, and those of a frozen object stay as they are. */
  readonly #planned: { fast: FastPlan | undefined } = { fast: undefined };

  /**
   * Formats a value. It is bound, so `values.map(formatter.format)` works. `null` and `undefined` throw unless there is
   * a substitute for them.
   *
   * @throws `INVALID_NUMBER` for what is no number, and `LIMIT_EXCEEDED` past 10,000 digits.
   * @example
   * ```js
   * [1234.5, "0.1", 5n].map(NumberFormatter.withLocale("en").format); // => ["1,234.5", "0.1", "5"]
   * ```
   */
  readonly format: (value: NumberInput | null | undefined) => string;

  /** @internal */
  constructor(features: Features, locale: Locale) {
    super(features);
    this.#locale = locale;
    let fast: FastPlan | undefined;
    this.format = (value) => fastText((fast ??= this.fast), value);
    Object.freeze(this);
  }

  /** @internal */
  withFeatures(...added: Feature[]): this {
    return new LocalizedNumberFormatter(withFeatures(this.features, added), this.#locale) as this;
  }

  /** @internal */
  get fast(): FastPlan {
    return (this.#planned.fast ??= planFast(createPlan(this.features, this.#locale)));
  }

  /** @internal */
  get plan(): Plan {
    return this.fast.plan;
  }

  /**
   * The same settings for another locale: `"de"` gives `1.234,5`.
   *
   * @throws `INVALID_LOCALE` for a malformed tag, and `MISSING_LOCALE_DATA` if there is no data for it or a bundle has
   * not added it.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").locale("de").format(1234.5); // => "1.234,5"
   * ```
   */
  locale(locales: Locales): LocalizedNumberFormatter {
    return localize(this, locales);
  }

  /**
   * The same settings with no locale.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").sign("always").withoutLocale().locale("de").format(1.5); // => "+1,5"
   * ```
   */
  withoutLocale(): UnlocalizedNumberFormatter {
    const cache = this.cacheOf<UnlocalizedNumberFormatter>("withoutLocale");
    return cache.get(undefined) ?? remember(cache, undefined, unlocalized(this.features));
  }

  /**
   * The CLDR locale whose data is used: `he` for `iw`, `de` for `de-DE`.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("de-DE").resolvedLocale(); // => "de"
   * ```
   */
  resolvedLocale(): string {
    return this.#locale.id;
  }

  /**
   * What the settings and the locale come to, as plain data: the digit limits, symbols and group sizes of an input
   * mask.
   *
   * @throws `INVALID_ARGUMENT` if the settings do not fit together.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").currency("KWD").resolvedOptions().maximumFractionDigits; // => 3
   * ```
   */
  resolvedOptions(): ResolvedOptions {
    return resolvedOptionsOf(this.plan);
  }

  /**
   * A value's text, with the number that it shows and that number's plural category: 1 at `.0` is `1.0` and `other`.
   *
   * @throws `INVALID_NUMBER` for what is no number, and `LIMIT_EXCEEDED` past 10,000 digits.
   * @example
   * ```js
   * NumberFormatter.forSkeleton(".0").locale("en").describe(1); // => { text: "1.0", rounded: "1.0", plural: "other" }
   * ```
   */
  describe(value: NumberInput | null | undefined): Description {
    return describe(this.plan, value);
  }

  /**
   * The text of {@link format} in pieces, as from `Intl.NumberFormat`.
   *
   * @throws `INVALID_NUMBER` for what is no number, and `LIMIT_EXCEEDED` past 10,000 digits.
   * @example
   * ```js
   * NumberFormatter.withLocale("en").formatToParts(-1.5).map(({ value }) => value); // => ["-", "1", ".", "5"]
   * ```
   */
  formatToParts(value: NumberInput | null | undefined): NumberPart[] {
    return fastParts(this.fast, value);
  }

  /**
   * Writes the text of {@link format} as UTF-8, and returns the offset after it. If the text does not fit, it throws
   * `BUFFER_TOO_SMALL` and leaves the target as it was.
   *
   * @example
   * ```js
   * NumberFormatter.withLocale("en").formatInto(1234.5, new Uint8Array(16), 0); // => 7
   * ```
   */
  formatInto(value: NumberInput | null | undefined, target: Uint8Array, offset = 0): number {
    requireTarget(target, offset);
    const { fast } = this;
    const end = typeof value === "number" ? writeBare((fast.bare ??= planBare(fast)), value, target, offset) : 0;
    if (end) return end;
    const stencil = stencilOf(fast, value);
    return writeUtf8(stencil?.codes ?? codesOf(textWithoutStencil(fast, value)), target, offset);
  }
}

const unlocalized = (features: Features): UnlocalizedNumberFormatter =>
  Object.freeze(new UnlocalizedNumberFormatter(features)) as UnlocalizedNumberFormatter;

export const requireLocalized = (input: unknown): LocalizedNumberFormatter =>
  input instanceof LocalizedNumberFormatter ? input : refuse("formatter", "one that has a locale", input);

function localize(formatter: NumberFormatterSettings, locales: Locales): LocalizedNumberFormatter {
  const isTag = typeof locales === "string";
  const byTag = formatter.byTag as Cache<LocalizedNumberFormatter>;
  const known = isTag && byTag.get(locales);
  if (known) return known;
  const resolved = resolveLocale(locales);
  const locale: Locale = { ...resolved, section: (name) => sectionOf(resolved.id, name) };
  // Missing data is reported here, not at the first value.
  locale.section("numbers");
  // Tags that come to the same share a formatter, and with it a plan.
  const key = JSON.stringify(resolved);
  const byLocale = formatter.cacheOf<LocalizedNumberFormatter>("locale");
  const localized =
    byLocale.get(key) ?? remember(byLocale, key, new LocalizedNumberFormatter(formatter.features, locale));
  // Data that is added later can give a list of tags a nearer locale.
  return isTag && !resolved.isFallback ? remember(byTag, locales, localized) : localized;
}

const DEFAULTS = /* @__PURE__ */ unlocalized(/* @__PURE__ */ new Map());
const bySkeleton: Cache<UnlocalizedNumberFormatter> = new Map();

/** Where every formatter starts. */
export const NumberFormatter = /* @__PURE__ */ Object.freeze({
  /**
   * ICU's default settings.
   *
   * @example
   * ```js
   * NumberFormatter.with().locale("en").format(1234.5); // => "1,234.5"
   * ```
   */
  with(): UnlocalizedNumberFormatter {
    return DEFAULTS;
  },

  /**
   * ICU's default settings, for a locale.
   *
   * @throws `INVALID_LOCALE` for a malformed tag, and `MISSING_LOCALE_DATA` if there is no data for it or a bundle has
   * not added it.
   * @example
   * ```js
   * NumberFormatter.withLocale("de").format(1234.5); // => "1.234,5"
   * ```
   */
  withLocale(locales: Locales): LocalizedNumberFormatter {
    return DEFAULTS.locale(locales);
  },

  /**
   * The settings of an ICU number skeleton, such as `"currency/EUR .00"`.
   *
   * @throws `SKELETON_SYNTAX` for a typo, with its `offset` and the nearest stem.
   * @example
   * ```js
   * NumberFormatter.forSkeleton("compact-short").locale("en").format(1500); // => "1.5K"
   * ```
   */
  forSkeleton(skeleton: Skeleton): UnlocalizedNumberFormatter {
    return bySkeleton.get(skeleton) ?? remember(bySkeleton, skeleton, unlocalized(readSkeleton(skeleton)));
  },
});
