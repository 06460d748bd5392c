// Reads what a decimal pattern in a rule wrote. The digits may be ASCII or the locale's, and may lack their grouping
// and padding; all else is as the pattern writes it. Core's parser would forgive more, and add much to a page.
import { type Decimal, compare, decimalOf, plainText, shifted, withinLimits } from "@digitsmith/base";
import type { LocalizedNumberFormatter, NumberPart } from "@digitsmith/core";
import type { Budget } from "../budget";
import { cached } from "../cached";
import type { RuleLocale } from "../rule-locale";
import { bareSpelling } from "./spelling";

const ATTEMPT_WORK = 200;
const MAX_EXPONENT_DIGITS = 4;

/** A pattern's % and ‰ move the point by so many places. */
const SHIFTS: Readonly<Record<string, number>> = { percentSign: 2, perMilleSign: 3 };

/** These group digits in any locale. */
const COMMON_GROUP_MARKS = [" ", "'"];

export type Reading = readonly [value: Decimal, end: number];

class Scanner {
  constructor(
    readonly text: string,
    readonly locale: RuleLocale,
    public at: number,
  ) {}

  skips(mark: string): boolean {
    const isThere = mark !== "" && this.text.startsWith(mark, this.at);
    if (isThere) this.at += mark.length;
    return isThere;
  }

  /** The run of digits that follows, in ASCII. */
  digits(): string {
    for (let run = ""; ;) {
      const value = this.locale.digits.findIndex((digit, value) => this.skips(digit) || this.skips(`${value}`));
      if (value < 0) return run;
      run += value;
    }
  }
}

/** The whole numbers that begin at the scanner: its first digits, and those with all the groups that follow them. */
function wholeReadings(scanner: Scanner, groupMark: string, sizes: readonly number[]): [string, number][] {
  const [primary = 3, secondary = primary] = sizes;
  let digits = scanner.digits();
  if (!digits) return [];
  const readings: [string, number][] = [[digits, scanner.at]];
  const mark = [groupMark, ...COMMON_GROUP_MARKS].find((mark) => scanner.text.startsWith(mark, scanner.at));
  if (!mark || digits[0] === "0") return readings;
  for (const size of new Set([secondary, primary])) {
    const [first, start] = readings[0]!;
    let longest: [string, number] | undefined;
    digits = first;
    scanner.at = start;
    while (first.length <= size && scanner.skips(mark)) {
      const group = scanner.digits();
      digits += group;
      if (group.length === primary) longest = [digits, scanner.at];
      if (group.length !== size) break;
    }
    if (longest) readings.push(longest);
  }
  return readings;
}

const textOf = (parts: readonly NumberPart[], ...types: NumberPart["type"][]): string =>
  parts.flatMap(({ type, value }) => (types.includes(type) ? value : [])).join("");

const isDigits = ({ type }: NumberPart): boolean => ["integer", "fraction", "exponentInteger"].includes(type);

/** What a pattern writes besides digits, as the chart spells it. */
interface Marks {
  readonly minus: string;
  readonly group: string;
  readonly groupSizes: readonly number[];
  readonly decimal: string;
  readonly exponent: string;
  readonly shift: number;
}

function marksOf(formatter: LocalizedNumberFormatter, { symbols }: RuleLocale): Marks {
  const parts = formatter.formatToParts("1234567890123456789.5");
  const first = (type: NumberPart["type"]): string | undefined => parts.find((part) => part.type === type)?.value;
  const groups = parts.filter(({ type }) => type === "integer").slice(1);
  return {
    minus: bareSpelling(symbols.minusSign),
    group: bareSpelling(first("group") ?? symbols.group) || " ",
    groupSizes: groups.map(({ value }) => [...value].length).reverse(),
    decimal: bareSpelling(first("decimal") ?? symbols.decimal),
    exponent: bareSpelling(first("exponentSeparator") ?? ""),
    shift: parts.reduce((shift, { type }) => SHIFTS[type] ?? shift, 0),
  };
}

/** The numbers in figures that begin at `start`. A shorter one counts too, as the "1" of the duration "1.02.05". */
function figureReadings(text: string, start: number, marks: Marks, locale: RuleLocale): Reading[] {
  const scanner = new Scanner(text, locale, start);
  const negative = scanner.skips(marks.minus);
  const wholes = text.startsWith(marks.decimal, scanner.at)
    ? [["", scanner.at] as const]
    : wholeReadings(scanner, marks.group, marks.groupSizes);
  return wholes.flatMap(([whole, end]) => {
    scanner.at = end;
    const fraction = scanner.skips(marks.decimal) ? scanner.digits() : "";
    const readings: Reading[] = whole ? [[decimalOf(negative, whole, 0), end]] : [];
    if (fraction) readings.push([decimalOf(negative, whole + fraction, -fraction.length), scanner.at]);
    if (!marks.exponent) return readings;
    return readings.flatMap(([mantissa, end]): Reading[] => {
      scanner.at = end;
      if (!scanner.skips(marks.exponent)) return [];
      const sign = scanner.skips("+") || !scanner.skips(marks.minus) ? 1 : -1;
      const power = scanner.digits();
      return power && power.length <= MAX_EXPONENT_DIGITS
        ? [[shifted(mantissa, sign * Number(power)), scanner.at]]
        : [];
    });
  });
}

/** The number that the parts show, which is not the value if the pattern has rounded it. */
function shownBy(parts: readonly NumberPart[], locale: RuleLocale): Decimal {
  const digits = (type: NumberPart["type"]): string => new Scanner(textOf(parts, type), locale, 0).digits();
  const power = Number(digits("exponentInteger")) * (textOf(parts, "exponentMinusSign") ? -1 : 1);
  const fraction = digits("fraction");
  return decimalOf(!!textOf(parts, "minusSign"), digits("integer") + fraction, power - fraction.length);
}

const marksByFormatter = /* @__PURE__ */ new WeakMap<LocalizedNumberFormatter, Marks>();

/** Each value that the pattern may have written from `start` on, with where it ends. */
export function patternReadings(
  formatter: LocalizedNumberFormatter,
  locale: RuleLocale,
  text: string,
  start: number,
  budget: Budget,
): Reading[] {
  const marks = cached(marksByFormatter, formatter, () => marksOf(formatter, locale));
  return figureReadings(text, start, marks, locale).flatMap(([figure, end]): Reading[] => {
    budget.spend(ATTEMPT_WORK + end - start);
    const value = withinLimits(shifted(figure, -marks.shift), text);
    const parts = formatter.formatToParts(plainText(value));
    if (compare(shownBy(parts, locale), figure)) return [];
    const after = parts.slice(parts.map(isDigits).lastIndexOf(true) + 1);
    const suffix = bareSpelling(after.map(({ value }) => value).join(""));
    return text.startsWith(suffix, end) ? [[value, end + suffix.length]] : [];
  });
}
