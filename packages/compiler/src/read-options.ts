// Checks the options. A locale is held to more than a visitor's tag is: a subtag that means nothing is a typo.
import {
  NumberFormatError,
  fail,
  failSuggesting,
  nearest,
  quote,
  refuse,
  requireFields,
  requireOneOf,
} from "@digitsmith/base";
import { currentRegionOf, knownLocales, nearestSupported, resolveLocale } from "@digitsmith/locale-data/internal";

/** What {@link compile} needs beyond the formats. */
export interface CompileOptions {
  /** The application's locales, such as `["en", "de", "pt-BR"]`. A visitor who wants none of them gets the first. */
  readonly locales: readonly string[];
  /** The codes that `currency(code)` of a currency format takes, beside its own. By default it has no such method. */
  readonly currencies?: readonly string[] | undefined;
  /**
   * What the application has installed, for a format that has to import the library: the one package `digitsmith`, or
   * the scoped ones. By default the kind that this compiler came with.
   */
  readonly packageName?: "digitsmith" | "@digitsmith" | undefined;
}

/** No locale has these in its name, because each is the only script of its languages, or changes no data. */
const UNNAMED_SUBTAGS = "armn ethi geor grek gujr hebr jpan khmr knda kore laoo mlym mymr posix sinh taml thai tibt";

function isUsable(tag: string, namedSubtags: ReadonlySet<string>): boolean {
  try {
    resolveLocale(tag);
  } catch (error) {
    if (error instanceof NumberFormatError) return false;
    throw error;
  }
  const [name] = tag.toLowerCase().split(/[-_]\w[-_]|[.@]/);
  const [, ...subtags] = name!.split(/[-_]/);
  return !/[,;\s]/.test(tag) && subtags.every((subtag) => namedSubtags.has(subtag) || currentRegionOf(subtag));
}

/** The nearest locale, or the tag's own language with its nearest region: "en-US" for "en-USS". */
function suggestionFor(tag: string, known: readonly string[]): string | undefined {
  const [language = "", region = ""] = tag.split(/[-_]/);
  const cut = `${language}-${region.slice(0, 2).toUpperCase()}`;
  const tags = known.includes(language) && currentRegionOf(region.slice(0, 2).toLowerCase()) ? [...known, cut] : known;
  const lowerCase = tags.map((each) => each.toLowerCase());
  return tags[lowerCase.indexOf(nearest(tag.slice(0, 20), lowerCase) ?? "")];
}

function requireLocales(input: unknown): string[] {
  if (!Array.isArray(input) || !input.length) refuse("locales", 'a list such as ["en", "de"]', input);
  const known = knownLocales();
  const namedSubtags = new Set(`${known.join(" ")} ${UNNAMED_SUBTAGS}`.toLowerCase().match(/\w{4,}|\d{3}/g));
  for (const tag of input as unknown[]) {
    if (typeof tag !== "string") refuse("locale", 'a tag such as "pt-BR"', tag);
    if (!isUsable(tag, namedSubtags))
      failSuggesting("INVALID_LOCALE", `There is no locale ${quote(tag)}.`, suggestionFor(tag, known));
  }
  const locales = [...new Set(input as string[])];
  const ids = locales.map((tag) => resolveLocale(tag).id);
  for (const [at, tag] of locales.entries()) {
    const picked = nearestSupported(
      tag,
      locales.filter((_, other) => ids[other] === ids[at]),
    );
    if (picked !== tag)
      fail("INVALID_LOCALE", `The locale ${quote(tag)} would never be picked, since it matches ${quote(picked)}.`);
  }
  return locales;
}

function requireCurrencies(input: unknown): string[] {
  if (!Array.isArray(input)) refuse("currencies", 'a list such as ["USD", "JPY"]', input);
  return (input as unknown[]).map((code) =>
    typeof code === "string" && /^[a-z]{3}$/i.test(code)
      ? code.toUpperCase()
      : refuse("currency", 'three letters, such as "EUR"', code),
  );
}

/** The build of the package digitsmith renames the scoped packages wherever they are named, and so here. */
const IS_SCOPED = "@digitsmith/compiler".startsWith("@");

export function readOptions(input: unknown): { locales: string[]; currencies: readonly string[]; isScoped: boolean } {
  const {
    locales,
    currencies = [],
    packageName,
  } = requireFields<CompileOptions>(input, "options", {
    locales: (tags) => tags as string[],
    currencies: requireCurrencies,
    packageName: (name, what) => requireOneOf(name, what, ["digitsmith", "@digitsmith"] as const),
  });
  return {
    locales: requireLocales(locales),
    currencies,
    isScoped: packageName ? packageName === "@digitsmith" : IS_SCOPED,
  };
}
