import { fail, quote, requireText } from "@digitsmith/base";
import { ALIASES, LIKELY_SCRIPTS, LOCALES } from "./built-in";
import type { ResolvedLocale } from "./resolved-locale";

export { type ResolvedLocale, keywordOf, regionOf } from "./resolved-locale";

/** A BCP 47 or POSIX locale tag, or a list of them of which the first that CLDR has is taken. */
export type Locales = string | readonly string[];

const MAX_TAG_LENGTH = 255;
const MAX_TAGS = 100;

// An extended language subtag (zh-yue) replaces its prefix, and a POSIX suffix (.UTF-8, @euro) is dropped.
const TAG =
  /^(?:[a-z]{2}-(?=[a-z]{3}\b))?([a-z]{2,3}|root|[a-z]{5,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-([a-z\d]{5,8}|\d[a-z\d]{3}))*(-[a-z\d](?:-[a-z\d]{1,8})+)?(?:\.[a-z\d][a-z\d-]*)?(?:@[a-z]+)?$/;

let known: Set<string> | undefined;

export const knownLocales = (): ReadonlySet<string> =>
  (known ??= new Set(
    LOCALES.split("|").flatMap((run) =>
      run
        .slice(1)
        .split(" ")
        .flatMap((entry) => {
          const [rest, ...subtags] = entry.match(/(?<=,)[^,]+|[a-z]+|[A-Z]{2}/g)!;
          const language = run[0] + rest;
          return [language, ...subtags.map((subtag) => `${language}-${subtag}`)];
        }),
    ),
  ));

const likelyScriptOf = (tag: string): string | undefined =>
  Object.keys(LIKELY_SCRIPTS).find((script) => ` ${LIKELY_SCRIPTS[script]} `.includes(` ${tag} `));

const capitalize = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

function resolveTag(tag: unknown): ResolvedLocale | undefined {
  const text = requireText(tag, "locale tag", MAX_TAG_LENGTH, "INVALID_LOCALE");
  const [, typedLanguage, typedScript, typedRegion, variant, extensions] =
    TAG.exec(text.trim().replaceAll("_", "-").toLowerCase()) ??
    fail("INVALID_LOCALE", `${quote(tag)} is not a locale tag. Write one such as "de" or "pt-BR".`);

  const [language, implied = ""] = (ALIASES[typedLanguage!] ?? typedLanguage!).split("-");
  let region = typedRegion?.toUpperCase() ?? (implied.length === 2 ? implied : undefined);
  region &&= ALIASES[region] ?? region;
  const regional = `${language}-${region}`;
  const usualScript = likelyScriptOf(language!);
  const script = typedScript
    ? capitalize(typedScript)
    : implied.length === 4
      ? implied
      : (likelyScriptOf(regional) ?? usualScript);

  const scripted = `${language}-${script}`;
  const id = [
    `${scripted}-${region}`,
    script !== usualScript && scripted,
    `${regional}-${variant}`,
    regional,
    ALIASES[regional],
    `${language}-${variant}`,
    language,
  ].find((candidate) => candidate && knownLocales().has(candidate));
  const keywords = /-u((?:-\w{2,})+)/.exec(extensions?.split("-x-")[0] ?? "")?.[1] ?? "";
  return id ? { id, region, keywords } : undefined;
}

export function resolveLocale(locales: Locales): ResolvedLocale {
  const tags: readonly unknown[] = Array.isArray(locales) ? locales : [locales];
  if (tags.length > MAX_TAGS) fail("LIMIT_EXCEEDED", `A list of locales has at most ${MAX_TAGS} tags.`);
  if (!tags.length) fail("INVALID_LOCALE", 'The list of locales is empty. Give it a tag such as "en".');
  return (
    Array.from(tags, resolveTag).find(Boolean) ??
    fail(
      "MISSING_LOCALE_DATA",
      `CLDR has no data for ${quote(tags.join())}. For a fallback, give a list of tags that ends in "en".`,
    )
  );
}
