// Node compiles all of a CommonJS file that it loads, so a program that only formats should not load the parser.
import type * as ParserPackage from "@digitsmith/parser";

export function createParser(
  description: ParserPackage.FormatDescription,
  options: ParserPackage.ParseOptions,
): ParserPackage.Parser {
  // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals -- only CommonJS gets this file
  const { Parser } = require("@digitsmith/parser") as typeof ParserPackage;
  return new Parser(description, options);
}
