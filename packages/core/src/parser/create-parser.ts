// The CommonJS build takes create-parser-lazily.ts in the place of this file.
import { type FormatDescription, type ParseOptions, Parser } from "@digitsmith/parser";

export const createParser = (description: FormatDescription, options: ParseOptions): Parser =>
  new Parser(description, options);
