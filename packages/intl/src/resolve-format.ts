// From the constructor's arguments to a compiled format. Instances with equal arguments share one.
import { type Memory, nearest, remember } from "@digitsmith/base";
import {
  type IntlOptions,
  type IntlSettings,
  type OptionsPolicy,
  checkLocaleMatcher,
  readIntlOptions,
} from "@digitsmith/core/engine";
import { NUMBERING_SYSTEMS, sectionOf } from "@digitsmith/locale-data/internal";
import { defaultLocale } from "./default-locale";
import { isolated } from "./isolated";
import { type Candidate, lookUp, lookUpFirst, requestOf, requestedLocales } from "./negotiation";
import { resolvedOptionsOf } from "./resolved-options";
import type { ResolvedOptions } from "./types";
import { Writer } from "./writer";

export interface Format {
  readonly options: ResolvedOptions;
  readonly writer: Writer;
}

const NO_OPTIONS = /* @__PURE__ */ Object.create(null) as IntlOptions;

const POLICY: OptionsPolicy = {
  refuse({ type, message, typo }) {
    const suggestion = typo && isolated(() => nearest(...typo));
    throw new type(suggestion ? `${message} Did you mean "${suggestion}"?` : message);
  },
  rethrow(error) {
    throw error;
  },
  run: isolated,
};

/** ECMA-402's CoerceOptionsToObject. */
function optionsObject(options: unknown): IntlOptions {
  if (options === null) throw new TypeError("The options must be an object, not null.");
  return options === undefined ? NO_OPTIONS : (Object(options) as IntlOptions);
}

function compileFormat(candidate: Candidate, settings: IntlSettings): Format {
  const { id, numberingSystem: ofTag } = candidate;
  const ofOption = NUMBERING_SYSTEMS.find((system) => system === settings.numberingSystem);
  const system = ofOption ?? ofTag ?? sectionOf(id, "numbers").numberingSystem;
  const locale = system === ofTag ? `${candidate.locale}-u-nu-${system}` : candidate.locale;
  return {
    options: resolvedOptionsOf(locale, system, settings),
    writer: new Writer(candidate, system, settings),
  };
}

const formatsByLocale: Memory<Memory<Format>> = /* @__PURE__ */ new Map();

function learnFormat(candidate: Candidate, settings: IntlSettings): Format {
  const format = compileFormat(candidate, settings);
  const formats = formatsByLocale.get(candidate.key) ?? remember(formatsByLocale, candidate.key, new Map());
  return remember(formats, settings.key, format);
}

export function resolveFormat(locales: unknown, options: unknown): Format {
  const found = typeof locales === "string" ? lookUp(requestOf(locales)) : lookUpFirst(requestedLocales(locales));
  const settings = readIntlOptions(optionsObject(options), POLICY);
  const candidate = found ?? defaultLocale();
  return formatsByLocale.get(candidate.key)?.get(settings.key) ?? isolated(() => learnFormat(candidate, settings));
}

/** ECMA-402's FilterLocales. */
export function supportedLocales(locales: unknown, options: unknown): string[] {
  const requested = requestedLocales(locales);
  checkLocaleMatcher(optionsObject(options), POLICY);
  requested.forEach((request, tag) => lookUp(request) ?? requested.delete(tag));
  return isolated(() => Array.from(requested.keys()));
}
