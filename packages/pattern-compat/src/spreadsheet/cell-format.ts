// Reads a whole format code for one locale. It needs nothing of core but the locale's symbols, as plain data.
import { type NumberInput, readDecimal, toDouble, withSign } from "@digitsmith/base";
import { refusePattern } from "../syntax";
import { type Refuse, type Token, isKind, literalOf, splitCode } from "./code-tokens";
import { defaultCondition, firstMet, isForNegatives, readCondition } from "./conditions";
import { decimalWriter, scientificWriter } from "./decimal-section";
import { DATE_REASON, elapsedWriter } from "./elapsed-section";
import { fractionBarIn, fractionWriter } from "./fraction-section";
import { generalWriter } from "./general-section";
import type { SectionWriter } from "./placeholders";
import type { CellSymbols } from "./symbols";

/** The color that a section names. `color1` to `color56` are the entries of the workbook's palette. */
export type SpreadsheetColor =
  "black" | "blue" | "cyan" | "green" | "magenta" | "red" | "white" | "yellow" | `color${number}`;

/** What a format code makes of a value. */
export interface CellFormat {
  /**
   * The text of a value. It is bound, so `values.map(cell.format)` works. It throws `INVALID_NUMBER` for what is not a
   * number.
   *
   * @example
   * ```js
   * fromSpreadsheet("#,##0;(#,##0)").locale("en").format(-1234.5); // => "(1,235)"
   * ```
   */
  readonly format: (value: NumberInput) => string;
  /**
   * The color of the section that takes a value, if it names one. It is bound, and throws as `format` does.
   *
   * @example
   * ```js
   * fromSpreadsheet("0;[Red]-0").locale("en").colorOf(-1); // => "red"
   * ```
   */
  readonly colorOf: (value: NumberInput) => SpreadsheetColor | undefined;
}

interface Section {
  readonly write: SectionWriter;
  /** What goes before a negative number. */
  readonly minus: string;
  readonly color: SpreadsheetColor | undefined;
}

/** The index of the section that is for text even without an @. */
const TEXT_SECTION = 3;

function writerOf(section: readonly Token[], symbols: CellSymbols, refuse: Refuse): SectionWriter {
  const tokens = section
    .filter((token) => !isKind("color", "condition")(token))
    .map((token) => (token.kind === "percent" ? { ...token, text: symbols.percentSign } : token));
  const isElapsed = tokens.some(isKind("elapsed"));
  const date = tokens.find(isElapsed ? isKind("date") : isKind("date", "time"));
  if (date) refuse(date, DATE_REASON);

  const [notation, second] = tokens.filter(isKind("general", "exponent"));
  const isFraction = fractionBarIn(tokens) >= 0;
  const isGeneral = notation?.kind === "general";
  const placeholder = tokens.find(isKind("placeholder"));
  const clash = second ?? (isElapsed || isFraction ? notation : isGeneral ? placeholder : undefined);
  if (clash) refuse(clash, "a section can write its number in only one way");

  const scale = tokens.some(isKind("percent")) ? 2 : 0;
  if (isElapsed) return elapsedWriter(tokens, symbols, refuse);
  if (isFraction) return fractionWriter(tokens, scale, symbols, refuse);
  if (isGeneral) return generalWriter(tokens, scale, symbols);
  if (notation) return scientificWriter(tokens, scale, symbols, refuse);
  if (placeholder) return decimalWriter(tokens, scale, symbols);
  const text = literalOf(tokens);
  return () => text;
}

function colorIn(tokens: readonly Token[]): SpreadsheetColor | undefined {
  return tokens.find(isKind("color"))?.text.toLowerCase().replace(" ", "") as SpreadsheetColor | undefined;
}

/** Leaves out the section for text, which no number uses. */
function numberSections(code: string, refuse: Refuse): Token[][] {
  const sections = splitCode(code);
  const misplaced = sections.slice(0, -1).flat().find(isKind("cellText"));
  if (misplaced) refuse(misplaced, "only the last section can be for text");
  return code ? sections.slice(0, TEXT_SECTION).filter((tokens) => !tokens.some(isKind("cellText"))) : [];
}

/**
 * A format code with a table of symbols in the place of a locale. Compiled modules call this, since it brings no
 * builder and no locale data into a page. Elsewhere, use `fromSpreadsheet`, which throws for the same codes.
 *
 * @example
 * ```js
 * const signs = { minusSign: "-", plusSign: "+", percentSign: "%", infinity: "∞", nan: "NaN" };
 * const symbols = { ...signs, decimal: ",", group: ".", digits: "0123456789", primaryGroup: 3, secondaryGroup: 3 };
 * createSpreadsheetFormat("#,##0.00", symbols).format(1234.5); // => "1.234,50"
 * ```
 */
export function createSpreadsheetFormat(code: string, symbols: CellSymbols): CellFormat {
  const refuse: Refuse = ({ offset }, reason) => refusePattern(code, offset, reason);
  const { minusSign, infinity, nan } = symbols;
  const tokensBySection = numberSections(code, refuse);
  const conditions = tokensBySection.map((tokens, index) => {
    const [own, second] = tokens.filter(isKind("condition"));
    if (second) refuse(second, "a section can have only one condition");
    return own ? readCondition(own, refuse) : defaultCondition(index, tokensBySection.length);
  });
  const sections = tokensBySection.map((tokens, index): Section => ({
    write: writerOf(tokens, symbols, refuse),
    minus: isForNegatives(conditions, index) ? "" : minusSign,
    color: colorIn(tokens),
  }));
  // A value that meets no condition is written as General.
  sections.push({ write: generalWriter([], 0, symbols), minus: minusSign, color: undefined });

  return {
    format(input) {
      const exact = typeof input === "number" && Number.isFinite(input) ? undefined : readDecimal(input);
      if (exact && exact.kind !== "finite")
        return exact.kind === "nan" ? nan : (exact.negative ? minusSign : "") + infinity;
      const value = exact ? toDouble(exact) : (input as number);
      const { write, minus } = sections[firstMet(conditions, value)]!;
      return write(exact ? withSign(exact, false) : Math.abs(value), value < 0 ? minus : "");
    },
    colorOf(input) {
      const value = typeof input === "number" ? input : toDouble(readDecimal(input));
      return Number.isNaN(value) ? undefined : sections[firstMet(conditions, value)]!.color;
    },
  };
}
