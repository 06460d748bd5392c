// Loads the locales that are named, and makes a formatter for each.
import type { LocalizedNumberFormatter } from "@digitsmith/core";
import { loadLocale } from "@digitsmith/locale-data/load";
import type { LocalizedSpreadsheetFormat } from "@digitsmith/pattern-compat";
import type { RuleBasedFormatter } from "@digitsmith/rule-based";
import { type Outcome, asFormatError, attempt, isRefusal } from "./attempt";
import type { Unlocalized } from "./builder";
import type { State, Syntax } from "./state";
import { wordsOf } from "./words";

export type Formatter = LocalizedNumberFormatter | LocalizedSpreadsheetFormat | RuleBasedFormatter;

/** Only a builder's formatter has parts, a parser, axis labels and a field. */
export const isBuilt = (formatter: Formatter): formatter is LocalizedNumberFormatter => "resolvedOptions" in formatter;

export interface LocaleEntry {
  readonly tag: string;
  readonly formatter: Formatter;
}

export interface LoadedLocales {
  readonly tags: readonly string[];
  /** One for each tag that is no locale, and for a list that is empty or too long. */
  readonly messages: readonly string[];
}

const MAX_LOCALES = 24;

export const loadData = (tag: string, syntax: Syntax): Promise<unknown> =>
  loadLocale(tag, syntax === "words" ? ["rules"] : ["units", "currency-names"]);

export async function loadLocales({ locales, syntax }: State): Promise<LoadedLocales> {
  const named = [...new Set(locales.split(/[\s,]+/).filter(Boolean))];
  const tags = named.slice(0, MAX_LOCALES);
  const loaded = await Promise.all(tags.map((tag) => loadData(tag, syntax).catch(asFormatError)));
  const messages = loaded.filter(isRefusal).map(({ message }) => message);
  if (!named.length) messages.push('Name a locale, such as "en" or "pt-BR".');
  if (named.length > MAX_LOCALES) messages.push(`Only the first ${MAX_LOCALES} locales are shown.`);
  return { tags: tags.filter((_, index) => !isRefusal(loaded[index])), messages };
}

/** Words have no builder. */
export function localize(state: State, tag: string, builder?: Unlocalized): Outcome<Formatter> {
  const result = attempt(() => {
    if (!builder) return wordsOf(state, tag);
    const formatter = builder.locale(tag);
    // Settings that do not fit together show at first use, and are no fault of the value.
    formatter.format(0);
    return formatter;
  });
  return { tag, result };
}
