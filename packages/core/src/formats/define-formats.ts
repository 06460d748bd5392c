import { NumberFormatError, fail, isRecord, quote, refuse } from "@digitsmith/base";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "../builder/formatters";
import type { FormatRecord, SpreadsheetRecord } from "./format-record";
import { type DefineFormatsOptions, readRecord } from "./read-record";

function readEntry(key: string, entry: unknown, options?: DefineFormatsOptions): object {
  try {
    return isRecord(entry) ? readRecord(entry, options) : NumberFormatter.forSkeleton(entry as string);
  } catch (error) {
    if (!(error instanceof NumberFormatError)) throw error;
    const { code, message, offset, token, suggestion } = error;
    fail(code, `In the format ${quote(key)}: ${message}`, { key, offset, token, suggestion });
  }
}

/**
 * What `defineFormats` makes of an entry. `Spreadsheet` is what the reader of spreadsheet codes returns.
 * @inline
 */
type DefinedFormat<Entry, Spreadsheet> = Entry extends SpreadsheetRecord ? Spreadsheet : UnlocalizedNumberFormatter;

/**
 * TypeScript lets a mistyped field pass in an argument whose type it infers, unless the field is forbidden by name.
 * @inline
 */
type WithoutStrayFields<Entry> = Entry extends string
  ? unknown
  : {
      readonly [
        Field in Exclude<keyof Entry, Entry extends SpreadsheetRecord ? "spreadsheet" : keyof FormatRecord>
      ]: never;
    };

/** For a configuration with spreadsheet codes, whose entries have the type that `fromSpreadsheet` returns. */
export function defineFormats<
  Formats extends Readonly<Record<keyof Formats, string | FormatRecord | SpreadsheetRecord>>,
  Spreadsheet extends object,
>(
  formats: Formats & { readonly [Key in keyof Formats]: WithoutStrayFields<Formats[Key]> },
  options: DefineFormatsOptions & { readonly spreadsheet: (code: string) => Spreadsheet },
): { readonly [Key in Exclude<keyof Formats, "$schema">]: DefinedFormat<Formats[Key], Spreadsheet> };
/** For a file that names its JSON Schema. That key is no format. */
export function defineFormats<Key extends string>(
  formats: Readonly<Record<Key, string | FormatRecord>> & { readonly $schema: string },
  options?: DefineFormatsOptions,
): Readonly<Record<Exclude<Key, "$schema">, UnlocalizedNumberFormatter>>;
/**
 * Reads a whole configuration at once, so that a malformed entry stops the start-up and not a later page. An entry is
 * a skeleton, or a record that can hold every setting. It throws what the entry's reader or setter throws, with the
 * `key` at fault.
 *
 * Two kinds of mistake show only when a format is first used. One is settings that do not fit together. The other,
 * in a bundle, is a wrong unit, usage or grammatical case, unless some locale's units were added before this call.
 * Any three letters pass as a currency, as in ICU.
 *
 * @example
 * ```js
 * const formats = defineFormats({ price: "currency/EUR", stock: { skeleton: "K", substitutes: { zero: "–" } } });
 * formats.stock.locale("en").format(0); // => "–"
 * defineFormats({ price: "currency/EURO" }); // throws SKELETON_SYNTAX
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
  const entries = Object.entries(formats)
    .filter(([key]) => key !== "$schema")
    .map(([key, entry]) => [key, readEntry(key, entry, options)] as const);
  return Object.freeze(Object.fromEntries(entries));
}
