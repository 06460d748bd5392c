// What the text of a format, and of a value, stands for. A state comes to one record, which the page formats with and
// the compiler compiles.
import { type FormatRecord, NumberFormatter, type UnlocalizedNumberFormatter, defineFormats } from "@digitsmith/core";
import {
  type PatternOptions,
  type SpreadsheetFormat,
  fromPattern,
  fromPrintf,
  fromSpreadsheet,
} from "@digitsmith/pattern-compat";
import { javaValueOf } from "../../packages/cli/src/java-value";
import { settingsOf } from "./settings";
import type { State, Syntax } from "./state";

/** A format as it is typed. Only a pattern has a currency beside its text. */
export type Draft = Pick<State, "syntax" | "format" | "currency">;

export type Unlocalized = UnlocalizedNumberFormatter | SpreadsheetFormat;

export const isPattern = (syntax: Syntax): boolean => syntax === "icu" || syntax === "java";

export const patternOptionsOf = ({ syntax, currency }: Draft): PatternOptions => ({
  ...(syntax === "java" && { dialect: "java" }),
  ...(currency.trim() && { currency: currency.trim() }),
});

export function readDraft(draft: Draft): Unlocalized {
  const { syntax, format } = draft;
  if (syntax === "spreadsheet") return fromSpreadsheet(format);
  if (syntax === "printf") return fromPrintf(format);
  return isPattern(syntax) ? fromPattern(format, patternOptionsOf(draft)) : NumberFormatter.forSkeleton(format);
}

/** The format's entry in a file of formats. */
export function entryOf(state: State): string | FormatRecord | { readonly spreadsheet: string } {
  const { syntax, format } = state;
  if (syntax === "spreadsheet") return { spreadsheet: format };
  if (syntax === "printf") return { printf: format };
  if (isPattern(syntax)) return { pattern: format, ...(patternOptionsOf(state) as FormatRecord) };
  const settings = settingsOf(state);
  return Object.keys(settings).length ? { skeleton: format, ...settings } : format;
}

export const builderOf = (state: State): Unlocalized =>
  state.syntax === "skeleton" ? defineFormats({ format: entryOf(state) as FormatRecord }).format : readDraft(state);

/** Text is exact, except that the java dialect takes it as the command does. */
export const valueOf = (text: string, syntax: Syntax): number | string =>
  syntax === "java" ? javaValueOf(text) : text;
