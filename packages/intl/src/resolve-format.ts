// From the constructor's arguments to a compiled format. Instances with equal arguments share one.
import { type Cache, remember } from "@digitsmith/base";
import {
  type IntlOptions,
  type IntlSettings,
  OptionReader,
  checkLocaleMatcher,
  readIntlOptions,
} from "@digitsmith/core/engine";
import { NUMBERING_SYSTEMS, sectionOf } from "@digitsmith/locale-data/internal";
import { type Candidate, defaultLocale, findLocale, lookUp, requestedLocales } from "./negotiation";
import type { ResolvedOptions } from "./types";
import { Writer } from "./writer";

export interface Format {
  readonly options: ResolvedOptions;
  readonly writer: Writer;
}

const NO_OPTIONS = /* @__PURE__ */ Object.create(null) as IntlOptions;

/** ECMA-402's CoerceOptionsToObject. */
function optionsObject(options: unknown): IntlOptions {
  if (options === null) throw new TypeError("The options must be an object, not null.");
  return options === undefined ? NO_OPTIONS : (Object(options) as IntlOptions);
}

/** The properties are in ECMA-402's order. */
function resolvedOptionsOf(locale: string, numberingSystem: string, settings: IntlSettings): ResolvedOptions {
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, notation, compactDisplay } = settings;
  const { minimumIntegerDigits, fraction, significant, rounding } = settings.digits;
  return {
    locale,
    numberingSystem,
    style,
    ...(style === "currency" && { currency, currencyDisplay, currencySign }),
    ...(style === "unit" && { unit, unitDisplay }),
    minimumIntegerDigits,
    ...(fraction && { minimumFractionDigits: fraction.min, maximumFractionDigits: fraction.max }),
    ...(significant && { minimumSignificantDigits: significant.min, maximumSignificantDigits: significant.max }),
    useGrouping: settings.useGrouping,
    notation,
    ...(notation === "compact" && { compactDisplay }),
    signDisplay: settings.signDisplay,
    ...rounding,
  } as ResolvedOptions;
}

function compileFormat(candidate: Candidate, settings: IntlSettings): Format {
  const { id, numberingSystem: ofTag } = candidate;
  const ofOption = NUMBERING_SYSTEMS.find((system) => system === settings.numberingSystem);
  const system = ofOption ?? ofTag ?? sectionOf(id, "numbers").numberingSystem;
  const locale = system === ofTag ? `${candidate.locale}-u-nu-${system}` : candidate.locale;
  return { options: resolvedOptionsOf(locale, system, settings), writer: new Writer(candidate, system, settings) };
}

const formatsByLocale: Cache<Cache<Format>> = /* @__PURE__ */ new Map();

export function resolveFormat(locales: unknown, options: unknown): Format {
  const candidate = findLocale(locales) ?? defaultLocale();
  const read = new OptionReader();
  const settings = readIntlOptions(optionsObject(options), read);
  const formats =
    formatsByLocale.get(candidate.key) ?? remember(formatsByLocale, candidate.key, new Map<unknown, Format>());
  return formats.get(read.key) ?? remember(formats, read.key, compileFormat(candidate, settings));
}

/** ECMA-402's FilterLocales. */
export function supportedLocales(locales: unknown, options: unknown): string[] {
  const requested = requestedLocales(locales);
  checkLocaleMatcher(optionsObject(options), new OptionReader());
  return Array.from(new Set(requested.filter(lookUp).map(({ tag }) => tag)));
}
