// Why a text that is to be formatted is no plain decimal. The libraries say only that it is not.
import { NumberFormatError } from "@digitsmith/core";
import { quoted, refuseValue } from "./errors";

/** The first that fits is named. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^#(?:[A-Z/0_]+[!?]|N\/A|#+)$|^Err:\d+$/, "it is a spreadsheet's error"],
  [/^\P{Nd}*$/u, "it has no digits"],
  [/[^\P{Nd}0-9]/u, "its digits are not 0 to 9"],
  [/^[(\u2010-\u2015\u2212]|[-\u2212]$/, "its sign is not a - before the digits"],
  [/[\p{Sc}%‰]/u, "it has a currency or percent sign"],
  [/[^\P{L}eE]/u, "it has letters"],
  [/[;\t|]/, "it has a delimiter"],
  [/,/, "it has a comma"],
  [/\d[\s'’]\d|\.\d+\./, "it has group marks"],
];

/** Throws the error of formatting a text again, with the cause if the text is no number. */
export function rethrowWithCause(error: unknown, text: string): never {
  // Rules give this code for a number that they have no rule for, too.
  const isNumber = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)$|^NaN$/.test(text.trim());
  if (isNumber || !(error instanceof NumberFormatError) || error.code !== "INVALID_NUMBER") throw error;
  const cause = CAUSES.find(([pattern]) => pattern.test(text.trim()))?.[1];
  refuseValue(
    `${quoted(text)} is not a number${cause ? `: ${cause}` : ""}. Write it like -1234.5, or read localized text with --parse.`,
  );
}
