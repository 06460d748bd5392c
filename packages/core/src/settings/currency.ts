import { isRecord, refuse, requireCount, requireFields, requireText } from "@digitsmith/base";
import { requireLiteral } from "./text-settings";

/** A currency that ISO 4217 lacks, or one of its currencies with something changed. */
export interface CustomCurrency {
  /** Up to 20 letters and digits, shown at the width `iso-code`. */
  readonly code: string;
  /** By default CLDR's symbol, or the code. */
  readonly symbol?: string;
  /** Shown at the width `full-name`. By default CLDR's name, or the code. */
  readonly name?: string;
  /** By default CLDR's digits, or 2. */
  readonly fractionDigits?: number;
}

/** Stands for the currency of the locale's region. */
export const REGIONAL = "regional";

export function requireCurrencyCode(input: unknown): string {
  const isCode = typeof input === "string" && /^[a-z]{3}$/i.test(input);
  return isCode ? input.toUpperCase() : refuse("currency", 'three letters, such as "EUR"', input);
}

export function requireCurrency(input: unknown): CustomCurrency {
  if (!isRecord(input)) return { code: input === REGIONAL ? REGIONAL : requireCurrencyCode(input) };
  const { code = "", ...rest } = requireFields<CustomCurrency>(input, "currency", {
    code: (code) => requireText(code, "currency code", 20),
    symbol: requireLiteral,
    name: requireLiteral,
    fractionDigits: requireCount,
  });
  if (!/^[a-z\d]+$/i.test(code)) refuse("currency code", "letters and digits", input.code);
  return { code, ...rest };
}
