// Finds where a numeral ends: its digits, the marks between them, and an exponent. What the marks mean is decided later.
import { SUBSCRIPTS, SUPERSCRIPTS, fromSmallDigits } from "@digitsmith/base";
import { currencyDigitsOf, sectionOf } from "@digitsmith/locale-data/internal";
import type { Format } from "../description";
import { type DigitSyntax, digitSyntaxOf, groupsAfter } from "../digits";
import { type Folder, caseless, isDigitAt, matchAt } from "../folding";
import type { CheckedOptions } from "../options";
import { lacksCents } from "../cents";
import { fractionSource } from "../fractions";
import type { Span } from "../outcome";
import { textOf } from "../own-text/grammar";
import { INDIAN_GROUPS, PIECE_SPELLINGS } from "./everyday-spellings";

export const ARABIC_DECIMAL = "\u066b";
const ARABIC_GROUP = "\u066c";
/** The marks that are a decimal mark somewhere. */
export const POINTS = [".", ",", ARABIC_DECIMAL];
/** The marks that only ever part groups. */
export const GROUP_MARKS = [" ", "'", "_", ARABIC_GROUP];

export interface NumeralSyntax {
  readonly decimal: string;
  readonly group: string;
  /** Whether those two are the locale's marks for Latin digits, which its keyboards have in the place of Arabic ones. */
  readonly hasLatinMarks: boolean;
  /** Every mark, the longest first. */
  readonly marks: readonly string[];
  /** The ways to group digits, the locale's first. Each has a comma for whichever mark was typed. */
  readonly groupings: readonly DigitSyntax[];
  readonly exponentMark: string;
  /** Zero without a currency. */
  readonly currencyDigits: number;
  readonly lacksCents: boolean;
  /** Whether the user's negative suffix begins with a minus, so that "12.-" is negative. */
  readonly hasTrailingMinus: boolean;
  /** The size of the groups after the decimal mark, if there are any. */
  readonly fractionGroup: number | undefined;
  /** Matches a fraction such as "1/2", if the format reads them. */
  readonly fraction: RegExp | undefined;
  /** How many fields a clock's time may have. Empty if the format reads none. */
  readonly fieldCounts: readonly number[];
}

export interface Mark extends Span {
  readonly text: string;
}

export interface Numeral extends Span {
  /** The digits around the marks. Only the first and the last may be empty. */
  readonly runs: readonly string[];
  readonly marks: readonly Mark[];
  readonly exponent?: number;
  /** Whether a dash stands in the place of the fraction, as in "12.–". */
  readonly isWhole?: boolean;
  /** A fraction such as "1/2" that follows the digits, if there are any. */
  readonly fraction?: string;
  /** The fields of a clock's time that come before these digits. */
  readonly fields?: readonly string[];
}

export function numeralSyntaxOf(format: Format, folded: Folder, formats: readonly Format[] = [format]): NumeralSyntax {
  const { symbols, groups, localeGroups, currency, fractions } = format;
  const hasLatinMarks = symbols.decimal === ARABIC_DECIMAL;
  const { latn } = sectionOf(format.localeId, "numbers");
  const typed = hasLatinMarks ? latn.symbols : symbols;
  const [decimal, group] = [folded(typed.decimal), folded(typed.group)];
  const { primary, secondary } = groups ?? localeGroups;
  // Some locales have Indian groups for plain numbers only.
  const isIndian = latn.patterns.decimal[2] === 2 || INDIAN_GROUPS.test(currency?.code ?? "");
  const { clock } = formats[formats.length - 1]!;
  // Some locales write the denominator first, with Unicode's own slash.
  const slash = fractions?.[0].startsWith("{1}") ? " ?/ ?" : " ?[/⁄∕] ?";
  const isUnit = (mark: string): boolean =>
    mark === "'" && formats.some(({ pieceSize, unit = "" }) => pieceSize && PIECE_SPELLINGS[unit]?.startsWith(mark));
  const mayGroupZeros = !!groups && format.minInteger > groups.primary;
  const grouping = (primary: number, secondary: number): DigitSyntax =>
    digitSyntaxOf("", ",", { primary, secondary }, mayGroupZeros);
  return {
    decimal,
    group: group === decimal ? "" : group,
    hasLatinMarks,
    marks: [decimal, group, folded(symbols.group), ...POINTS, ...GROUP_MARKS]
      .filter((mark) => mark && !isUnit(mark))
      .sort((a, b) => b.length - a.length),
    groupings: [grouping(primary || 3, secondary || 3), grouping(3, 3), ...(isIndian ? [grouping(3, 2)] : [])],
    exponentMark: folded(symbols.exponentSeparator),
    currencyDigits: currency ? currencyDigitsOf(currency.code, false).digits : 0,
    lacksCents: lacksCents(format),
    hasTrailingMinus:
      format.ownHasSign &&
      folded(textOf(format.ownAffixes("-")[0]!.suffix))
        .trim()
        .startsWith("-"),
    fractionGroup: groups?.fraction,
    fraction: fractions || format.pieceSize ? new RegExp(fractionSource(slash), "y") : undefined,
    // Three fields are always hours, minutes and seconds.
    fieldCounts: [
      ...(clock?.fieldCounts ?? []),
      ...(clock && formats.some(({ unit }) => unit === "second") ? [3] : []),
    ],
  };
}

const DIGITS = /\d*/y;
const CLOCK_FIELDS = /\d+:(?:[0-5]\d:)?(?=[0-5]\d(?!\d))/y;
const COUNTED_ZEROS = /0([₀-₉]{1,5})(\d+)/y;
const SIGNED_DIGITS = /[+-]?\d+/y;
const POWER_OF_TEN = / ?[×xX*·⋅] ?10(?:\^([+-]?\d+)|([+-]?[⁰¹²³⁴-⁹]+))/y;
const NO_CENTS = /(?:[.,\u066b] ?-{1,3}|:-{1,2}|[.,]=)(?![\d-])/y;
/** South Asia and East Africa close an amount with these. */
const END_OF_AMOUNT = / ?\/[-=](?!\d)/y;

function exponentAt(
  { exponentMark }: NumeralSyntax,
  text: string,
  at: number,
  caseSensitive?: boolean,
): [exponent: number, to: number] | undefined {
  const power = matchAt(POWER_OF_TEN, text, at);
  if (power) return [+(power[1] ?? fromSmallDigits(power[2]!, SUPERSCRIPTS)), at + power[0].length];
  for (const mark of [exponentMark, "E"]) {
    const written = text.slice(at, at + mark.length);
    const isThere = mark && (caseSensitive ? written === mark : caseless(written) === caseless(mark));
    const digits = isThere && matchAt(SIGNED_DIGITS, text, at + mark.length);
    if (digits) return [+digits[0], at + mark.length + digits[0].length];
  }
  return undefined;
}

/** A currency's symbol may be the decimal mark, but before the digits it is a symbol. */
const mayLead = ({ decimal }: NumeralSyntax, mark: string): boolean =>
  POINTS.includes(mark) || (mark === decimal && !/[\p{L}\p{Sc}]/u.test(mark));

export function numeralAt(
  syntax: NumeralSyntax,
  text: string,
  from: number,
  options: CheckedOptions,
): Numeral | undefined {
  const markAt = (at: number): string | undefined =>
    syntax.marks.find((mark) => text.startsWith(mark, at) && isDigitAt(text, at + mark.length));
  const fractionAt = (at: number): string | undefined => syntax.fraction && matchAt(syntax.fraction, text, at)?.[0];
  const alone = fractionAt(from);
  if (alone) return { from, to: from + alone.length, runs: [""], marks: [], fraction: alone };
  const [clock = ""] = (syntax.fieldCounts.length && text[from - 1] !== ":" && matchAt(CLOCK_FIELDS, text, from)) || [];
  if (clock)
    return { ...numeralAt(syntax, text, from + clock.length, options)!, from, fields: clock.split(":").slice(0, -1) };
  if (!isDigitAt(text, from) && !mayLead(syntax, markAt(from) ?? "")) return undefined;

  const runs = [matchAt(DIGITS, text, from)![0]];
  const marks: Mark[] = [];
  let to = from + runs[0]!.length;
  const take = (mark: string): void => {
    marks.push({ text: mark, from: to, to: (to += mark.length) });
    const counted = POINTS.includes(mark) && matchAt(COUNTED_ZEROS, text, to);
    const [written] = counted || matchAt(DIGITS, text, to)!;
    runs.push(counted ? "0".repeat(+fromSmallDigits(counted[1]!, SUBSCRIPTS)) + counted[2]! : written);
    to += written.length;
    hasCountedZeros = !!counted;
  };
  let hasCountedZeros = false;
  for (let mark = markAt(to); mark && !hasCountedZeros; mark = markAt(to)) {
    // After another mark, a space parts two numbers.
    if (mark === " " && (fractionAt(to + 1) || (marks.length && marks[marks.length - 1]!.text !== " "))) break;
    take(mark);
    if (mark === syntax.decimal && syntax.fractionGroup)
      [runs[marks.length], to] = groupsAfter(text, to, runs[marks.length]!, [syntax.group, " "], syntax.fractionGroup);
  }

  const fractionStart = /[ -]/.test(text.charAt(to)) ? to + 1 : to;
  const fraction = fractionAt(fractionStart);
  if (fraction) return { from, to: fractionStart + fraction.length, runs, marks, fraction };
  const noCents = matchAt(NO_CENTS, text, to);
  const isMinus = syntax.hasTrailingMinus && /^[^:-]+-$/.test(noCents?.[0] ?? "");
  if (noCents && !isMinus) return { from, to: to + noCents[0].length, runs, marks, isWhole: true };
  const bareDecimal = [syntax.decimal, ARABIC_DECIMAL].find((mark) => mark && text.startsWith(mark, to));
  if (bareDecimal && !hasCountedZeros && !marks.some(({ text }) => text === bareDecimal || text === ARABIC_DECIMAL))
    take(bareDecimal);
  const [exponent, end] = (options.exponent !== false && exponentAt(syntax, text, to, options.caseSensitive)) || [];
  return { from, to: end ?? to + (matchAt(END_OF_AMOUNT, text, to)?.[0].length ?? 0), runs, marks, exponent };
}
