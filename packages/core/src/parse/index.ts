export { type CurrencyAmount, type FieldEdit, NumberParser } from "./number-parser";
export type { ParseMode, ParseOptions } from "./options";
