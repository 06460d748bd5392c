// Takes what defineFormats takes, and formatters that a JavaScript module has built.
import { fail, isRecord, quote, refuse } from "@digitsmith/base";
import { type UnlocalizedNumberFormatter, defineFormats } from "@digitsmith/core";
import { type SpreadsheetFormat, fromPattern, fromPrintf, fromSpreadsheet } from "@digitsmith/pattern-compat";

export type Source = UnlocalizedNumberFormatter | SpreadsheetFormat;

/** Not by its class, since the configuration may have loaded another copy of the library. */
export const isBuilt = (entry: unknown): entry is Source =>
  isRecord(entry) && typeof entry.locale === "function" && ("features" in entry || "code" in entry);

/** A DecimalFormat, say, has no fields to see, and would pass for an empty record. */
function isInstance(entry: unknown): boolean {
  const prototype: unknown = isRecord(entry) && Object.getPrototypeOf(entry);
  return !!prototype && !!Object.getPrototypeOf(prototype);
}

const READERS = { pattern: fromPattern, printf: fromPrintf, spreadsheet: fromSpreadsheet };

function checkKey(key: string): void {
  if (key === "locales")
    fail("INVALID_ARGUMENT", 'The module exports its list of locales as "locales". Give that format another key.', {
      key,
    });
  if (/\p{Cs}/u.test(key))
    fail("INVALID_ARGUMENT", `The key ${quote(key)} has half of a character, which no export's name can.`, { key });
}

export function readFormats(formats: unknown): [key: string, format: Source][] {
  if (!isRecord(formats)) refuse("formats", "an object of skeletons, records or formatters", formats);
  return Object.entries(formats).flatMap(([key, entry]) => {
    checkKey(key);
    if (isInstance(entry) && !isBuilt(entry))
      fail("INVALID_ARGUMENT", `The format ${quote(key)} must be a skeleton, a record or a builder's chain.`, { key });
    const defined = isBuilt(entry) ? { [key]: entry } : defineFormats({ [key]: entry as string }, READERS);
    return Object.entries<Source>(defined);
  });
}
