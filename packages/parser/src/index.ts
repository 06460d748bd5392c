// Text to number, from a description of a format. It serves the other packages, and is not public API.
export type * from "./description";
export type { ParseMode, ParseOptions } from "./options";
export { type CurrencyAmount, type FieldEdit, Parser } from "./parser";
