import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const PROGRAM = `
  import { NumberFormat, install } from "@digitsmith/intl";
  import "@digitsmith/intl/locale/de";
  const options: Intl.NumberFormatOptions = { style: "percent" };
  export const constructor: typeof Intl.NumberFormat = NumberFormat;
  export const instance: Intl.NumberFormat = new NumberFormat([new Intl.Locale("de"), "en"], options);
  export const own: NumberFormat = NumberFormat("de", { roundingMode: "halfEven" });
  export const texts: string[] = [own.format("1.5"), own.formatRange(1n, 2), ...[1, 2].map(own.format)];
  export class Euros extends NumberFormat {}
  export const undo: () => void = install({ defaultLocale: "de" });
  // @ts-expect-error
  new NumberFormat("de", { stile: "percent" });`;

for (const lib of ["es2020", "esnext"])
  test(`it is assignable to TypeScript's Intl.NumberFormat, with the lib ${lib}`, () => {
    const file = fileURLToPath(new URL("program.ts", import.meta.url));
    const { options } = ts.convertCompilerOptionsFromJson(
      { strict: true, module: "nodenext", lib: [lib], types: [] },
      ".",
    );
    const host = ts.createCompilerHost(options);
    const { readFile } = host;
    host.readFile = (path) => (path === file ? PROGRAM : readFile(path));
    const program = ts.createProgram([file], options, host);
    const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));
    assert.deepEqual(
      diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
      [],
    );
  });
