// Picks one of an application's locales for a visitor. It needs the table of languages, and no locale's data.
import { fail, quote, refuse } from "@digitsmith/base";
import { ALL_LANGUAGES, TAG_ALIASES } from "./built-in";
import { type Language, findLanguage } from "./language";
import { type Locales, type Placement, placeTag, requestOf } from "./locale-tag";
import { regionCodes } from "./regions";
import { type Subtags, subtagsOf } from "./tag-syntax";

/** An application may have a language that CLDR lacks, which then matches only itself. */
const placementOf = (typed: Subtags): Placement =>
  placeTag(ALL_LANGUAGES, typed) ?? { lineage: [typed.language], region: typed.region?.toUpperCase() };

interface Offer<T> extends Placement {
  readonly tag: T;
  readonly script: string | undefined;
}

function offerOf<T extends string>(tag: T): Offer<T> {
  const typed = typeof tag === "string" && subtagsOf(tag);
  return typed
    ? { tag, script: typed.script, ...placementOf(typed) }
    : fail("INVALID_LOCALE", `The supported locale ${quote(tag)} is no tag. Write one such as "de" or "pt-BR".`);
}

function nearestOffer<T>(tag: string, offers: readonly Offer<T>[]): T | undefined {
  const typed = subtagsOf(tag);
  if (!typed) return undefined;
  const wanted = placementOf(typed);
  // Of the offers under one parent, the parent itself is best. "zh", "zh-CN" and "zh-Hans" have the same data, so
  // the region decides between them, and then the script as it was typed.
  const distanceOf = ({ lineage, region, script }: Offer<T>): number =>
    100 * lineage.length + 10 * (region === wanted.region ? 0 : region ? 2 : 1) + (script === typed.script ? 0 : 1);
  for (const parent of wanted.lineage) {
    const related = offers.filter(({ lineage }) => lineage.includes(parent));
    if (related.length) return related.reduce((best, next) => (distanceOf(next) < distanceOf(best) ? next : best)).tag;
  }
  return undefined;
}

/**
 * Picks the locale to show a visitor, from those that an application supports. The first request whose language and
 * script are supported wins. It gets the supported locale with which it shares the nearest parent in CLDR. This needs no
 * added data, so a server and a page agree.
 *
 * @param requested - What `locale` takes, such as `navigator.languages` or an `Accept-Language` header.
 * @param supported - The application's tags. The first is the result when nothing matches.
 * @returns One of `supported`, spelled as it is there.
 * @throws `INVALID_ARGUMENT` if `supported` is empty, and `INVALID_LOCALE` if one of its entries is no tag.
 * @example
 * ```js
 * matchLocale(["de-AT", "en"], ["en", "de-CH", "de"]); // => "de"
 * ```
 */
export function matchLocale<const T extends string>(requested: Locales | null | undefined, supported: readonly T[]): T {
  if (!Array.isArray(supported) || !supported.length)
    refuse("supported locales", "a list of at least one tag", supported);
  const offers = Array.from(supported, offerOf<T>);
  // A request may well lack the header.
  for (const tag of requestOf(requested ?? []).tags) {
    const nearest = nearestOffer(tag, offers);
    if (nearest !== undefined) return nearest;
  }
  return supported[0]!;
}

/** What `matchLocale` gives for one tag, or undefined where it would go on to the next request. */
export const nearestSupported = <T extends string>(tag: string, supported: readonly T[]): T | undefined =>
  nearestOffer(tag, supported.map(offerOf));

/**
 * In lower case, the first subtags that can lead to a language, and the later subtags that can change what its tags
 * match. With `nearestSupported`, a compiler can work out matching ahead of time.
 *
 * @param regions - Those of the supported tags, in upper case.
 */
export function subtagsFor(code: string, regions: readonly string[] = []): { languages: string[]; others: string[] } {
  const language: Language = findLanguage(ALL_LANGUAGES, code) ?? { codes: code };
  const codes = language.codes.split(" ");
  const aliases = Object.entries(TAG_ALIASES)
    .filter((pair) => pair.some((tag) => codes.includes(tag.split("-")[0]!)))
    .map(([alias]) => alias.split("-"));
  const { locales = {}, regionalScripts = {}, regionalParents = {}, successors = {}, script, region } = language;
  const named = [Object.values(locales), Object.values(regionalScripts), Object.keys(regionalParents)].flat();
  const own = [...named, ...Object.keys(successors), ...regions, script ?? [], region ?? []]
    .flat()
    .flatMap((subtags) => subtags.toLowerCase().split(/[ -]/));
  const regionAliases = [...regionCodes()].filter(([, current]) => own.includes(current)).map(([alias]) => alias);
  return {
    languages: [...new Set([...codes, ...aliases.map(([first]) => first!)])],
    others: [...new Set([...own, ...regionAliases, ...aliases.flatMap((alias) => alias.slice(1))])],
  };
}
