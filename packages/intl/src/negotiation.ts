// ECMA-402's CanonicalizeLocaleList and its lookup of a locale by prefix.
import { type Cache, quote, remember } from "@digitsmith/base";
import { NUMBERING_SYSTEMS } from "@digitsmith/locale-data/internal";
import { dataLocaleOf, hasData } from "./available-locales";
import { readLanguageTag } from "./language-tag";

/** A prefix of a requested tag for which CLDR has data. */
export interface Candidate {
  readonly locale: string;
  /** The CLDR locale that has the data. */
  readonly id: string;
  readonly region: string | undefined;
  /** What the tag has for `-u-nu-`, if that system exists. */
  readonly numberingSystem: string | undefined;
  /** Equal keys mean equal candidates. */
  readonly key: string;
}

export interface RequestedLocale {
  readonly tag: string;
  /** The longest prefix comes first. */
  readonly candidates: readonly Candidate[];
}

/** No locale has more than a language, a script or a region, and one subtag more. */
const MAX_SUBTAGS = 3;

const requests: Cache<RequestedLocale> = /* @__PURE__ */ new Map();

function readRequest(typed: string): RequestedLocale {
  const tag = readLanguageTag(typed);
  if (!tag)
    throw new RangeError(`${quote(typed)} is not a well-formed language tag. Write one such as "de" or "pt-BR".`);
  const subtags = tag.subtags.slice(0, MAX_SUBTAGS);
  const numberingSystem = NUMBERING_SYSTEMS.find((system) => system === tag.numberingSystem);
  const candidates: Candidate[] = [];
  for (let count = subtags.length; count > 0; count--) {
    const prefix = subtags.slice(0, count);
    const locale = prefix.join("-");
    const id = dataLocaleOf(locale);
    const region = prefix.slice(1).find((subtag) => subtag.length < 4);
    if (id) candidates.push({ locale, id, region, numberingSystem, key: `${locale} ${numberingSystem}` });
  }
  return { tag: tag.text, candidates };
}

export const requestOf = (typed: string): RequestedLocale =>
  requests.get(typed) ?? remember(requests, typed, readRequest(typed));

/** The tag of an `Intl.Locale`. Only that class's own method can tell one from any other object. */
function tagOfLocaleObject(value: unknown): string | undefined {
  if (typeof value !== "object" || Array.isArray(value)) return undefined;
  try {
    return globalThis.Intl.Locale.prototype.toString.call(value) || undefined;
  } catch {
    return undefined;
  }
}

/** The list may have repeats. */
export function requestedLocales(locales: unknown): RequestedLocale[] {
  if (locales === undefined) return [];
  if (locales === null) throw new TypeError("The locales must be a language tag or a list of them, not null.");
  const only = typeof locales === "string" ? locales : tagOfLocaleObject(locales);
  const list = (only === undefined ? Object(locales) : [only]) as ArrayLike<unknown>;
  const length = Math.min(Math.trunc(+list.length), Number.MAX_SAFE_INTEGER);
  const requested: RequestedLocale[] = [];
  for (let index = 0; index < length; index++) {
    if (!(index in list)) continue;
    const element = list[index];
    if (typeof element !== "string" && Object(element) !== element)
      throw new TypeError(`A locale must be a string or an object, not ${quote(element)}.`);
    requested.push(requestOf(tagOfLocaleObject(element) ?? `${element as string}`));
  }
  return requested;
}

export const lookUp = ({ candidates }: RequestedLocale): Candidate | undefined =>
  candidates.find(({ id }) => hasData(id));

/** The first of the locales, or of their prefixes, that has data. */
export function findLocale(locales: unknown): Candidate | undefined {
  const request = typeof locales === "string" ? requestOf(locales) : requestedLocales(locales).find(lookUp);
  return request && lookUp(request);
}

/** The calls of `install` that are in force, in their order, each with the default locale that it named. */
export const installations: { readonly locale: string | undefined }[] = [];

/** English is built in, so it always has data. */
export const defaultLocale = (): Candidate =>
  findLocale(installations.reduce((last, { locale }) => locale ?? last, "en"))!;
