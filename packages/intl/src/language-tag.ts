// ECMA-402's IsWellFormedLanguageTag and CanonicalizeUnicodeLocaleId. Core takes more spellings of a locale than these.
import { canonicalLanguageOf, canonicalRegionOf } from "@digitsmith/locale-data/internal";
import { VARIANT_ALIASES } from "./built-in";

export interface LanguageTag {
  /** The whole tag, in canonical form. */
  readonly text: string;
  /** Its language, script, region and variants. */
  readonly subtags: readonly string[];
  /** The value of `-u-nu-`. */
  readonly numberingSystem: string | undefined;
}

const LANGUAGE_ID =
  /^([a-z]{2,3}|[a-z]{5,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)$/;
const SINGLETON = /-(?=.(?:-|$))/;
const EXTENSION = /^.(-\w{2,8})+$/;
const PRIVATE_USE = /^(-x(-\w{1,8})+)?$/;
const KEYWORD = /-(?=..(?:-|$))/;
const FIELD = /-(?=[a-z]\d(?:-|$))/;

const hasRepeats = (list: readonly unknown[]): boolean => new Set(list).size < list.length;

const titleCase = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

function canonicalSubtags(id: string): string[] | undefined {
  const [, typedLanguage, typedScript, typedRegion, typedVariants = ""] = LANGUAGE_ID.exec(id) ?? [];
  let variants = typedVariants.split("-").slice(1);
  if (!typedLanguage || hasRepeats(variants)) return undefined;
  let language = typedLanguage;
  let script = typedScript;
  let region = typedRegion;

  /** What an alias adds gives way to what the tag has. */
  function replace(alias: string): void {
    const [first, ...rest] = alias.toLowerCase().split("-");
    if (first !== "und") language = first!;
    for (const subtag of rest) {
      if (subtag.length > 4) variants.push(subtag);
      else if (subtag.length === 4) script ??= subtag;
      else region ??= subtag;
    }
  }

  replace(canonicalLanguageOf(language));
  for (const [alias, replacement] of Object.entries(VARIANT_ALIASES)) {
    const [aliased, ...needed] = alias.split("-");
    if ((aliased !== "und" && aliased !== language) || !needed.every((variant) => variants.includes(variant))) continue;
    variants = variants.filter((variant) => !needed.includes(variant));
    replace(replacement);
  }
  script &&= titleCase(script);
  region &&= canonicalRegionOf(region, language) ?? region.toUpperCase();
  return [language, script, region, ...new Set(variants.sort())].filter((subtag) => subtag !== undefined);
}

/** Sorted by key. Of two with one key, the first counts. */
function byKey(entries: readonly string[]): string[] {
  const firsts = new Map([...entries].reverse().map((entry) => [entry.slice(0, 2), entry]));
  return [...firsts.values()].sort();
}

function canonicalUnicodeExtension(extension: string): string | undefined {
  const [head, ...keywords] = extension.split(KEYWORD);
  if (keywords.some((keyword) => /^.\d/.test(keyword))) return undefined;
  const attributes = [...new Set(head!.split("-").slice(1))].sort();
  const shortened = keywords.map((keyword) => keyword.replace(/^(..)-true$|^(k[bchkn])-yes$/, "$1$2"));
  return ["u", ...attributes, ...byKey(shortened)].join("-");
}

function canonicalTransformExtension(extension: string): string | undefined {
  const [head, ...fields] = extension.split(FIELD);
  const source = head === "t" ? [] : canonicalSubtags(head!.slice(2));
  if (!source || !fields.every((field) => /^..(-\w{3,8})+$/.test(field))) return undefined;
  return ["t", ...source, ...byKey(fields)].join("-").toLowerCase();
}

function canonicalExtension(extension: string): string | undefined {
  if (!EXTENSION.test(extension) || extension[0] === "x") return undefined;
  if (extension[0] === "u") return canonicalUnicodeExtension(extension);
  return extension[0] === "t" ? canonicalTransformExtension(extension) : extension;
}

/** Nothing, if the tag is not well formed. */
export function readLanguageTag(typed: string): LanguageTag | undefined {
  if (/[^a-z\d-]/i.test(typed)) return undefined;
  const lower = typed.toLowerCase();
  const publicPart = lower.split("-x-", 1)[0]!;
  const privateUse = lower.slice(publicPart.length);
  const [id, ...typedExtensions] = publicPart.split(SINGLETON);
  const subtags = canonicalSubtags(id!);
  const extensions = typedExtensions.map(canonicalExtension).sort();
  if (!subtags || extensions.includes(undefined) || !PRIVATE_USE.test(privateUse)) return undefined;
  if (hasRepeats(typedExtensions.map((extension) => extension[0]))) return undefined;
  const keywords = extensions.find((extension) => extension![0] === "u")?.split(KEYWORD);
  return {
    text: [...subtags, ...extensions].join("-") + privateUse,
    subtags,
    numberingSystem: keywords?.find((keyword) => keyword.startsWith("nu-"))?.slice(3),
  };
}
