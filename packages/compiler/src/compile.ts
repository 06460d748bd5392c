import { NumberFormatError, fail, quote } from "@digitsmith/base";
import type { FormatRecord, NumberFormatterSettings } from "@digitsmith/core";
import type { SpreadsheetFormat } from "@digitsmith/pattern-compat";
import { declarationsOf } from "./declarations";
import { type FormatCode, formatCode } from "./format-code";
import { matchingStatesOf } from "./matching-states";
import { Code, ModuleWriter, literalOf, nameOrLiteralOf, pure } from "./module-writer";
import { readFormats } from "./read-formats";
import { type CompileOptions, readOptions } from "./read-options";

/** What {@link compile} gives. */
export interface CompiledModule {
  /** The text of an ES module. It exports each format under its key, and `locales`. */
  readonly code: string;
  /** The text of the module's `.d.ts` file. */
  readonly declarations: string;
  /** What a developer should be told, such as which formats have to import the library. */
  readonly notes: readonly string[];
}

const HEADER = "// Written by digitsmith compile. Do not edit it.";

/** Names the key in any error, as defineFormats does. */
function inFormat<Result>(key: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NumberFormatError)) throw error;
    const { code, message, suggestion } = error;
    fail(code, `In the format ${quote(key)}: ${message}`, { key, suggestion });
  }
}

const LISTED_KEYS = 5;

function notesOf(module: ModuleWriter, formats: readonly (FormatCode & { key: string })[]): string[] {
  const onImports = [...new Set(formats.flatMap(({ needs }) => needs))].map((path) => {
    const keys = formats.filter(({ needs }) => needs.includes(path)).map(({ key }) => quote(key));
    const more = keys.length > LISTED_KEYS ? ` and ${keys.length - LISTED_KEYS} more` : "";
    return `A page that uses ${keys.slice(0, LISTED_KEYS).join(", ")}${more} also carries code of ${module.specifierOf(path)}.`;
  });
  const warnings = formats.flatMap(({ key, warnings }) =>
    warnings.map((text) => `In the format ${quote(key)}: ${text}`),
  );
  return [...warnings, ...onImports];
}

const textOf = (paragraphs: readonly string[]): string =>
  `${[`${HEADER}\n/* eslint-disable */`, ...paragraphs].filter(Boolean).join("\n\n")}\n`;

/**
 * Turns formats into the text of an ES module, for an application that knows its formats and locales when it is built.
 * A format is a skeleton, a record as for `defineFormats`, or a formatter. The same input gives the same text.
 *
 * It touches no file, so it also runs in a browser, once the locales' data has been added. A fault in a format throws a
 * `NumberFormatError` that has its `key`, and an unknown locale throws `INVALID_LOCALE`.
 *
 * @example
 * ```js
 * compile({ views: "compact-short" }, { locales: ["en", "de"] }).code.includes("Mio."); // => true
 * compile({ views: "compact-shrot" }, { locales: ["en"] }); // throws SKELETON_SYNTAX
 * ```
 */
export function compile(
  formats: Readonly<
    Record<
      string,
      string | FormatRecord | { readonly spreadsheet: string } | NumberFormatterSettings | SpreadsheetFormat
    >
  >,
  options: CompileOptions,
): CompiledModule {
  const { locales, currencies, isScoped } = readOptions(options);
  const module = new ModuleWriter(isScoped);
  const match = new Code("match");
  const matcher = pure(module.call("matcherOf", locales[0], matchingStatesOf(locales)));
  // A key is only ever the name of an export, so it need not be an identifier and can hide none of the runtime's.
  const compiled = readFormats(formats).map(([key, format], at) => ({
    key,
    name: `format${at + 1}`,
    ...inFormat(key, () => formatCode({ module, match, locales, currencies }, format)),
  }));
  const exportOf = ({ name, key }: { name: string; key: string }): string =>
    `export { ${name} as ${nameOrLiteralOf(key)} };`;
  return {
    code: textOf([
      ...module.preamble(),
      `export const locales = ${literalOf(locales)};`,
      `const ${match.text} = ${matcher.text};`,
      ...compiled.map((format) => `const ${format.name} = ${format.code.text};\n${exportOf(format)}`),
    ]),
    declarations: textOf([
      ...declarationsOf(
        locales,
        compiled.map(({ name, type }) => [name, type]),
      ),
      compiled.map(exportOf).join("\n") || "export {};",
    ]),
    notes: notesOf(module, compiled),
  };
}
