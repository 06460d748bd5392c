// Reads the ways in which devices write a locale: BCP 47, POSIX, Java's and ICU's identifiers, and HTTP's header.
import { TAG_ALIASES } from "./built-in";
import { currentRegionOf } from "./regions";

/** In lower case, and as typed: no alias of a single subtag is replaced yet. */
export interface Subtags {
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  readonly variant: string | undefined;
  /** As in a `-u-` extension: `-nu-thai-ca-roc`. */
  readonly keywords: string;
}

export const MAX_TAG_LENGTH = 255;

/** Nearly every tag is like this. Compiling the expressions for the rest would delay a program's first text. */
const PLAIN_TAG = /^([a-z]{2})(?:-([A-Z]{2}))?$/;
const TAG =
  /^([a-z]{2,3}|root|[a-z]{5,8})(?:-([a-z]{4}))?(?:-([a-z]{2,3}|\d{3}))?(?:-([a-z\d]{5,8}|\d[a-z\d]{3}))*(-[a-z\d](?:-[a-z\d]{1,8})+)?(?:@([a-z]+)|@((?:\w+=[\w/+-]+(?:;|$))+))?$/;
const SCRIPT_MODIFIER = /^(latn|cyrl|deva|arab|han[st]|shaw)$/;
const WEIGHT = /;\s*q=(0(?:\.\d*)?|1(?:\.0*)?)\s*$/i;

/** BCP 47's names for POSIX's modifiers, and for ICU's keys and values. Other values are only cut to eight letters. */
const SHORT_NAMES = /* @__PURE__ */ new Map([
  ["latin", "latn"],
  ["cyrillic", "cyrl"],
  ["devanagari", "deva"],
  ["arabic", "arab"],
  ["numbers", "nu"],
  ["currency", "cu"],
  ["measure", "ms"],
  ["imperial", "uksystem"],
]);

const shortNameOf = (name: string): string => SHORT_NAMES.get(name) ?? name.slice(0, 8);

/** Rewrites all but a POSIX or ICU `@` suffix in BCP 47's order and signs. */
function respell(tag: string): string {
  const text = tag
    // Android's resources have zh-rTW and b+sr+Latn.
    .replace(/-r(?=[A-Z]{2}$)/, "-")
    .replace(/^b\+.*/, (all) => all.slice(2).replace(/\+/g, "-"))
    .toLowerCase()
    .replace(/__?/g, "-")
    // POSIX has a character set, and Java puts the script and the extensions after a #.
    .replace(/\.[a-z\d][a-z\d-]*(?=@|$)/, "")
    .replace(/^(\w+)(.*)-#([a-z]{4})\b/, "$1-$3$2")
    .replace("-#", "-");
  const legacy = Object.keys(TAG_ALIASES).find((alias) => `${text}-`.startsWith(`${alias}-`));
  return (
    (legacy ? TAG_ALIASES[legacy] + text.slice(legacy.length) : text)
      // An extended language subtag (zh-yue) replaces its prefix.
      .replace(/^[a-z]{2}-(?=([a-z]{3})\b)/, (prefix, next: string) => (currentRegionOf(next) ? prefix : ""))
  );
}

/** Gives undefined for what is no tag. */
export function subtagsOf(tag: string): Subtags | undefined {
  const plain = PLAIN_TAG.exec(tag);
  if (plain)
    return { language: plain[1]!, script: undefined, region: plain[2]?.toLowerCase(), variant: "", keywords: "" };
  const match = tag.length <= MAX_TAG_LENGTH && TAG.exec(respell(tag.trim()));
  if (!match) return undefined;
  const [, language, script, region, variant, extensions = "", modifier = "", pairs = ""] = match;
  if (/[a-z]{3}/.test(region ?? "") && !currentRegionOf(region!)) return undefined;
  const unicode = /-u((?:-\w{2,})+)/.exec(extensions.split("-x-")[0]!)?.[1] ?? "";
  const fromPairs = pairs.split(/[=;]/).map((name) => `-${shortNameOf(name)}`);
  const added = shortNameOf(modifier);
  return {
    language: language!,
    script: script ?? SCRIPT_MODIFIER.exec(added)?.[0],
    region,
    variant: variant ?? added,
    keywords: unicode + fromPairs.join(""),
  };
}

/** The entries of an `Accept-Language` header, the most wanted first. A lone tag is such a header too. */
export function byWeight(header: string): string[] {
  if (!header.includes(";")) return header.split(",");
  return (
    header
      .split(",")
      .map((entry, index) => ({ tag: entry.replace(WEIGHT, ""), weight: +(WEIGHT.exec(entry)?.[1] ?? 1), index }))
      .filter(({ weight }) => weight)
      // Hermes's sort is not stable.
      .sort((a, b) => b.weight - a.weight || a.index - b.index)
      .map(({ tag }) => tag)
  );
}
