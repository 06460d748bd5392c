export { type CurrencyAmount, NumberParser } from "./number-parser";
export type { ParseMode, ParseOptions } from "./options";
