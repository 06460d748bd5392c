// The playground imports this file too, so it uses nothing of Node.
import { type LocalizedNumberFormatter, NumberFormatError, NumberFormatter } from "@digitsmith/core";

/** A decimal of up to 15 digits always comes back from its double. */
const FITS_DOUBLE = /^-?(?=.{1,15}$)\d+(?:\.\d+)?$/;

let allDigits: LocalizedNumberFormatter | undefined;

/**
 * The value that a typed text stands for in the java dialect. It is a double if Java's digits for that double are the
 * text's own, however they are spelled. Otherwise it stays a text, which is exact, as a `BigDecimal` is.
 */
export function javaValueOf(text: string): number | string {
  const double = Number(text);
  if (FITS_DOUBLE.test(text)) return double;
  allDigits ??= NumberFormatter.forSkeleton("scientific precision-unlimited").arithmetic("java").locale("en");
  try {
    return allDigits.format(text) === allDigits.format(double) ? double : text;
  } catch (error) {
    // The caller's formatter refuses what is no number, in its own words.
    if (error instanceof NumberFormatError) return text;
    throw error;
  }
}
