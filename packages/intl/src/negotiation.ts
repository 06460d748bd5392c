// ECMA-402's CanonicalizeLocaleList and its lookup of a locale by prefix.
import { type Memory, quote, remember } from "@digitsmith/base";
import { NUMBERING_SYSTEMS } from "@digitsmith/locale-data/internal";
import { dataLocaleOf, hasData } from "./available-locales";
import { isolated } from "./isolated";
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
  readonly shorter: Candidate | undefined;
}

export interface RequestedLocale {
  readonly tag: string;
  readonly longest: Candidate | undefined;
}

/** No locale has more than a language, a script or a region, and one subtag more. */
const MAX_SUBTAGS = 3;

const requests: Memory<RequestedLocale> = /* @__PURE__ */ new Map();

function readRequest(typed: string): RequestedLocale {
  const tag = readLanguageTag(typed);
  if (!tag)
    throw new RangeError(`${quote(typed)} is not a well-formed language tag. Write one such as "de" or "pt-BR".`);
  const subtags = tag.subtags.slice(0, MAX_SUBTAGS);
  const numberingSystem = NUMBERING_SYSTEMS.find((system) => system === tag.numberingSystem);
  let longest: Candidate | undefined;
  for (let count = 1; count <= subtags.length; count++) {
    const prefix = subtags.slice(0, count);
    const locale = prefix.join("-");
    const id = dataLocaleOf(locale);
    const region = prefix.slice(1).find((subtag) => subtag.length < 4);
    if (id) longest = { locale, id, region, numberingSystem, key: `${locale} ${numberingSystem}`, shorter: longest };
  }
  return remember(requests, typed, { tag: tag.text, longest });
}

export const requestOf = (typed: string): RequestedLocale => requests.get(typed) ?? isolated(() => readRequest(typed));

/** The tag of an `Intl.Locale`. Only that class's own method can tell one from any other object. */
function tagOfLocaleObject(value: unknown): string | undefined {
  if (typeof value !== "object" || Array.isArray(value)) return undefined;
  try {
    return globalThis.Intl.Locale.prototype.toString.call(value) || undefined;
  } catch {
    return undefined;
  }
}

/** By canonical tag, in the order given. */
export function requestedLocales(locales: unknown): Map<string, RequestedLocale> {
  const requested = new Map<string, RequestedLocale>();
  if (locales === undefined) return requested;
  if (locales === null) throw new TypeError("The locales must be a language tag or a list of them, not null.");
  const only = typeof locales === "string" ? locales : tagOfLocaleObject(locales);
  const list = (only === undefined ? Object(locales) : [only]) as ArrayLike<unknown>;
  const length = Math.min(Math.trunc(+list.length), Number.MAX_SAFE_INTEGER);
  for (let index = 0; index < length; index++) {
    if (!(index in list)) continue;
    const element = list[index];
    if (typeof element !== "string" && Object(element) !== element)
      throw new TypeError(`A locale must be a string or an object, not ${quote(element)}.`);
    const request = requestOf(tagOfLocaleObject(element) ?? `${element as string}`);
    requested.set(request.tag, request);
  }
  return requested;
}

export function lookUp({ longest }: RequestedLocale): Candidate | undefined {
  let candidate = longest;
  while (candidate && !hasData(candidate.id)) candidate = candidate.shorter;
  return candidate;
}

export function lookUpFirst(requested: Map<string, RequestedLocale>): Candidate | undefined {
  let found: Candidate | undefined;
  requested.forEach((request) => (found ??= lookUp(request)));
  return found;
}
