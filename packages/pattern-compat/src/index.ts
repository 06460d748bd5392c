/**
 * Formats from older software: DecimalFormat patterns, spreadsheet format codes and printf.
 *
 * @module @digitsmith/pattern-compat
 */
export { DecimalFormat } from "./decimal-format/decimal-format";
export { type NumberStyle, forStyle } from "./for-style";
export { fromPattern } from "./from-pattern";
export type { CurrencyOption, PatternOptions } from "./options";
export { patternToSkeleton } from "./pattern-to-skeleton";
export { fromPrintf } from "./printf/from-printf";
export { printfFeatures } from "./printf/printf-features";
export { type CellFormat, type SpreadsheetColor, createSpreadsheetFormat } from "./spreadsheet/cell-format";
export {
  type LocalizedSpreadsheetFormat,
  type SpreadsheetFormat,
  fromSpreadsheet,
} from "./spreadsheet/from-spreadsheet";
export type { CellSymbols } from "./spreadsheet/symbols";
