// Why a text that is to be formatted is no plain decimal. The libraries say only that it is not.
import { NumberFormatError } from "@digitsmith/core";
import { refuseValue } from "./errors";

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

const BARE_REFUSAL = / is not a number(?=\. Give )/;

export const namingCauses =
  (format: (text: string) => string) =>
  (text: string): string => {
    try {
      return format(text);
    } catch (error) {
      if (!(error instanceof NumberFormatError) || error.code !== "INVALID_NUMBER") throw error;
      const cause = CAUSES.find(([pattern]) => pattern.test(text.trim()))?.[1];
      refuseValue(cause ? error.message.replace(BARE_REFUSAL, `$&: ${cause}`) : error.message);
    }
  };
