// The types of a compiled module. Like the module, they import nothing.
import type { FormatCode } from "./format-code";
import { stringLiteralOf } from "./module-writer";

const unionOf = (texts: readonly string[]): string => texts.map(stringLiteralOf).join(" | ");

const COMMON = `/** A tag, an \`Intl.Locale\` or an \`Accept-Language\` header. */
type Request = string | { readonly baseName: string; toString(): string };

/** A number, a bigint, a decimal string, or an object such as a Big. Null and undefined need a substitute. */
type Value = number | bigint | string | (object & { toString(): string; readonly [Symbol.iterator]?: never }) | null | undefined;

/** A format for one locale. */
export interface LocalizedFormat {
  /** Formats a value. It is bound, so \`values.map(format)\` works. */
  readonly format: (value: Value) => string;
  /** The locale that was picked. */
  resolvedLocale(): Locale;
}

/** A format that has no locale yet. */
export interface Format<Localized = LocalizedFormat> {
  /** Picks the nearest of the compiled locales, or the first if none is near. */
  locale(requested: Request | readonly (Request | null | undefined)[]): Localized;
}`;

const TYPES: Readonly<Record<FormatCode["type"], string>> = {
  Format: COMMON,
  CurrencyFormat: `/** A format for money. */
export interface CurrencyFormat extends Format {
  /** The same format for another of the compiled currencies. Any other code throws \`INVALID_ARGUMENT\`. */
  currency(code: string): CurrencyFormat;
}`,
  SpreadsheetFormat: `/** A spreadsheet's format code. \`colorOf\` gives the colour of the section that formats a value. */
export type SpreadsheetFormat = Format<LocalizedFormat & { readonly colorOf: (value: Value) => string | undefined }>;`,
};

/** In paragraphs. `formats` has the type of each constant, by its name. */
export function declarationsOf(locales: readonly string[], formats: readonly [string, FormatCode["type"]][]): string[] {
  const types = new Set(["Format" as const, ...formats.map(([, type]) => type)]);
  return [
    `/** One of the compiled locales. */\nexport type Locale = ${unionOf(locales)};`,
    ...[...types].map((type) => TYPES[type]),
    `/** The compiled locales. The first is for visitors who want none of them. */\nexport declare const locales: readonly [${locales.map(stringLiteralOf).join(", ")}];`,
    formats.map(([name, type]) => `declare const ${name}: ${type};`).join("\n"),
  ];
}
