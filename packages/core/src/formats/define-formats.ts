import { NumberFormatError, fail, isRecord, quote, refuse } from "@digitsmith/base";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "../builder/formatters";
import type { FormatRecord } from "./format-record";
import { type DefineFormatsOptions, readRecord } from "./read-record";

function readEntry(key: string, entry: unknown, options?: DefineFormatsOptions): UnlocalizedNumberFormatter {
  try {
    return isRecord(entry) ? readRecord(entry, options) : NumberFormatter.forSkeleton(entry as string);
  } catch (error) {
    if (!(error instanceof NumberFormatError)) throw error;
    const { code, message, offset, token, suggestion } = error;
    fail(code, `In the format ${quote(key)}: ${message}`, { key, offset, token, suggestion });
  }
}

/**
 * Reads a whole configuration at once, so that a bad entry stops the start-up and not a later page. An entry is a
 * skeleton, or a record that can hold every setting. The error has the `key` at fault.
 *
 * ```ts
 * const formats = defineFormats({ price: "currency/EUR", stock: { skeleton: "K", substitutes: { zero: "–" } } });
 * formats.stock.locale("en").format(0); // "–"
 * ```
 */
export function defineFormats<Key extends string>(
  formats: Readonly<Record<Key, string | FormatRecord>>,
  options?: DefineFormatsOptions,
): Readonly<Record<Key, UnlocalizedNumberFormatter>>;
/** For skeletons alone. This is the type that the function has as a callback. */
export function defineFormats<Key extends string>(
  skeletons: Readonly<Record<Key, string>>,
): Readonly<Record<Key, UnlocalizedNumberFormatter>>;
export function defineFormats(formats: unknown, options?: DefineFormatsOptions): object {
  if (!isRecord(formats)) refuse("formats", "an object of skeletons or records", formats);
  const entries = Object.entries(formats).map(([key, entry]) => [key, readEntry(key, entry, options)] as const);
  return Object.freeze(Object.fromEntries(entries));
}
