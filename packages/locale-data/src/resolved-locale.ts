// What is left of a tag once it is read. This file needs no list of locales.

export interface ResolvedLocale {
  /** The CLDR locale that has the data. It is one of a fixed list, so it is safe in a path. */
  readonly id: string;
  readonly region: string | undefined;
  /** The `-u-` keywords that bear on numbers, in lower case, as in `-cu-usd-nu-thai`. */
  readonly keywords: string;
  /** Set where a list's first choice had no data. Data that is added later may change the result, so no cache keeps it. */
  readonly isFallback?: true;
}

/** The value of a `-u-` keyword, such as `latn` for `nu`. */
export const keywordOf = (locale: ResolvedLocale, key: string): string | undefined =>
  locale.keywords.split(`-${key}-`)[1]?.split("-")[0];

/** The region whose currency and units apply: that of `-u-rg-`, else the tag's own. */
export const regionOf = (locale: ResolvedLocale): string | undefined =>
  keywordOf(locale, "rg")?.slice(0, 2).toUpperCase() ?? locale.region;
