import { NumberFormatError, fail, isRecord, quote, refuse } from "@digitsmith/base";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "./formatters";

function readEntry(key: string, skeleton: string): UnlocalizedNumberFormatter {
  try {
    return NumberFormatter.forSkeleton(skeleton);
  } catch (error) {
    if (!(error instanceof NumberFormatError)) throw error;
    const { code, message, offset, token, suggestion } = error;
    fail(code, `In the format ${quote(key)}: ${message}`, { key, offset, token, suggestion });
  }
}

/**
 * Reads a whole configuration of skeletons at once, so that a bad one stops the start-up and not a later page.
 * The error has the `key` at fault.
 *
 * ```ts
 * const formats = defineFormats({ price: "currency/EUR", views: "compact-short" });
 * formats.views.locale("en").format(1500); // "1.5K"
 * ```
 */
export function defineFormats<Key extends string>(
  skeletons: Readonly<Record<Key, string>>,
): Readonly<Record<Key, UnlocalizedNumberFormatter>> {
  if (!isRecord(skeletons)) refuse("formats", "an object of skeletons", skeletons);
  const entries = Object.entries<string>(skeletons).map(([key, skeleton]) => [key, readEntry(key, skeleton)]);
  return Object.freeze(Object.fromEntries(entries) as Record<Key, UnlocalizedNumberFormatter>);
}
