import { fail, isRecord, quote } from "@digitsmith/base";
import { NumberFormatter } from "@digitsmith/core";

/** Checks an ISO 4217 code as core does, and gives it in upper case. */
export function requireCurrencyCode(code: unknown): string {
  if (typeof code !== "string" || code.length !== 3)
    fail("INVALID_ARGUMENT", `The currency must be three letters, such as "EUR", not ${quote(code)}.`);
  NumberFormatter.with().currency(code);
  return code.toUpperCase();
}

/** Refuses what is not an object of these fields, and returns its currency. */
export function currencyOption(options: unknown, ...otherFields: string[]): string | undefined {
  if (!isRecord(options)) fail("INVALID_ARGUMENT", `The options must be an object, not ${quote(options)}.`);
  const fields = ["currency", ...otherFields];
  const unknown = Object.keys(options).find((key) => !fields.includes(key));
  if (unknown !== undefined)
    fail("INVALID_ARGUMENT", `There is no option ${quote(unknown)}. There are: ${fields.join(", ")}.`);
  return options.currency === undefined ? undefined : requireCurrencyCode(options.currency);
}
