import { type Checks, refuse, requireFields } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import type { Feature, PlanUpTo } from "../engine/plan";
import { type PlannedSymbols, withDigits } from "../engine/symbols";
import { requireCharacter, requireSymbol } from "./literal";

/** Replacements for a locale's symbols. Each is literal text. */
export interface Symbols {
  /** The decimal separator. */
  readonly decimal?: string;
  /** The group separator. */
  readonly group?: string;
  /** The minus sign. */
  readonly minusSign?: string;
  /** The plus sign. */
  readonly plusSign?: string;
  /** The percent sign. */
  readonly percentSign?: string;
  /** The per mille sign. */
  readonly perMilleSign?: string;
  /** The sign of a range whose ends are equal. */
  readonly approximatelySign?: string;
  /** What stands between mantissa and exponent. */
  readonly exponentSeparator?: string;
  /** Infinity, without its sign. */
  readonly infinity?: string;
  /** Not a number. */
  readonly nan?: string;
  /** The symbol of the formatter's currency. */
  readonly currencySymbol?: string;
  /** The decimal separator of currency amounts, if it differs from `decimal`. */
  readonly currencyDecimal?: string;
  /** The group separator of currency amounts, if it differs from `group`. */
  readonly currencyGroup?: string;
  /** Ten different characters, from zero to nine. */
  readonly digits?: string | readonly string[];
}

const requireMark = (input: unknown, what: string): string =>
  requireSymbol(input, what) || refuse(what, "some text", input);

function requireDigits(input: unknown, what: string): readonly string[] {
  const digits = Array.isArray(input) ? (input as unknown[]) : [...requireSymbol(input, what)];
  if (digits.length !== 10 || new Set(digits).size !== 10) refuse(what, "ten different characters", input);
  return Array.from(digits, (digit) => requireCharacter(digit, "digit"));
}

const SYMBOL_CHECKS: Checks<Symbols> = {
  decimal: requireMark,
  group: requireSymbol,
  minusSign: requireMark,
  plusSign: requireSymbol,
  percentSign: requireSymbol,
  perMilleSign: requireSymbol,
  approximatelySign: requireSymbol,
  exponentSeparator: requireMark,
  infinity: requireSymbol,
  nan: requireSymbol,
  currencySymbol: requireSymbol,
  currencyDecimal: requireMark,
  currencyGroup: requireSymbol,
  digits: requireDigits,
};

function planSymbols(
  { symbols, unit: { currency } }: PlanUpTo["symbols"],
  { currencyDecimal, currencyGroup, digits, ...own }: Symbols,
): PlannedSymbols {
  const ownDecimal = (currency && currencyDecimal) ?? own.decimal;
  const ownGroup = (currency && currencyGroup) ?? own.group;
  // A mark that takes the text of the other gives it its own, so that "1,234,5" is never written unasked.
  const decimal = ownDecimal ?? (ownGroup === symbols.decimal ? symbols.group : symbols.decimal);
  const group = ownGroup ?? (ownDecimal === symbols.group ? symbols.decimal : symbols.group);
  return withDigits({ ...symbols, ...own, decimal, group }, digits ? [...digits] : symbols.digits);
}

/**
 * Replaces some symbols and keeps the rest: `{ group: "_" }` gives `1_234.5`. The default is the locale's.
 *
 * @throws `INVALID_ARGUMENT` for an unknown field or a bad value in one.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, symbols({ group: "_" }))(1234.5); // => "1_234.5"
 * ```
 */
export const symbols = (own: Symbols): Feature => ({
  ...featureOf("symbols", requireFields<Symbols>(own, "symbols", SYMBOL_CHECKS), { symbols: planSymbols }),
  merges: true,
});
