// ECMA-402's [[AvailableLocales]]: CLDR's locales, and the longer and shorter tags that name the same data.
import { isKnownLocale, sectionIfPresent } from "@digitsmith/locale-data/internal";
import { DEFAULT_REGIONS, IMPLIED_SCRIPTS } from "./built-in";

function defaultContentOwnerOf(tag: string): string | undefined {
  const at = tag.lastIndexOf("-");
  const owner = tag.slice(0, at);
  return at > 0 && ` ${DEFAULT_REGIONS} `.includes(` ${owner}${tag.slice(at + 1)} `) ? owner : undefined;
}

/** The CLDR locale that has the data of exactly this tag: "de" for "de-DE", and none for "de-US". */
export function dataLocaleOf(tag: string): string | undefined {
  // The root is no language.
  if (tag === "und") return undefined;
  const script = Object.keys(IMPLIED_SCRIPTS).find((script) => IMPLIED_SCRIPTS[script]!.split(" ").includes(tag));
  const full = script ? tag.replace("-", `-${script}-`) : tag;
  return isKnownLocale(full) ? full : defaultContentOwnerOf(full);
}

/** The locales that were found to have data. Data is never taken away, and a look-up here is quicker. */
const present = /* @__PURE__ */ new Set<string>();

/** In a bundle, whether the locale's data has been imported or added by now. */
export function hasData(id: string): boolean {
  if (!present.has(id) && sectionIfPresent(id, "numbers")) present.add(id);
  return present.has(id);
}
