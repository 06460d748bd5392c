// Reads the number between a formatter's affixes, in folded text: digits, and what its notation adds to them.
import { SUBSCRIPTS, SUPERSCRIPTS, decimalOf, fill, fromSmallDigits } from "@digitsmith/base";
import type { Format } from "../description";
import { type DigitSyntax, groupsAfter, scanDigits } from "../digits";
import { isDigitAt, matchAt, restsOf } from "../folding";
import { LARGE_DENOMINATOR, fractionSource, withFields, withFraction } from "../fractions";
import type { WrittenNumber } from "../outcome";
import { type RadixSyntax, valueOfDigits } from "./radix";

export interface NumberSyntax {
  readonly digits: DigitSyntax;
  /** What comes before an exponent's digits: without a sign, with a minus, and with a plus. Empty if there is none. */
  readonly exponentMarks: readonly string[];
  readonly raisesExponent: boolean;
  readonly mayLackInteger: boolean;
  readonly mayLackFraction: boolean;
  /** What may stand for no fraction, or nothing. */
  readonly dash: string;
  /** Whether the zeros after the decimal mark may be counted, as in "0.0₄1". */
  readonly countsZeros: boolean;
  readonly radix: RadixSyntax | undefined;
  /** The size of the groups after the decimal mark, if there are any. */
  readonly fractionGroup: number | undefined;
  readonly fractions: Format["fractions"];
  readonly clock: Format["clock"];
}

export interface NumberScan {
  /** How far the text fits. */
  readonly end: number;
  /** The index of a group mark that is out of place, or -1. */
  readonly misplacedAt: number;
  /** Set if all of the text is a number. */
  readonly number?: WrittenNumber;
}

const COUNTED_ZEROS = /([₀-₉]{1,5})(\d+)/y;

const FRACTION = /* @__PURE__ */ new RegExp(fractionSource("⁄"));

function fractionIn(syntax: NumberSyntax, text: string): WrittenNumber | undefined {
  const [rational, withInteger, withIntegerForGlyph] = syntax.fractions!;
  const [fraction] = FRACTION.exec(text) ?? [];
  if (!fraction) return undefined;
  const isReversed = rational.startsWith("{1}");
  if (fraction === text) return withFraction(undefined, fraction, isReversed);
  const [before = "", after = ""] = (fraction.length > 1 ? withInteger : withIntegerForGlyph)
    .replace("{1}", fraction)
    .split("{0}");
  const whole =
    text.startsWith(before) &&
    text.endsWith(after) &&
    scanDecimal(syntax, text.slice(before.length, text.length - after.length)).number;
  return whole ? withFraction(whole, fraction, isReversed) : undefined;
}

const numberIn = (syntax: NumberSyntax, text: string): WrittenNumber | undefined =>
  scanDecimal(syntax, text).number ?? (syntax.fractions && fractionIn(syntax, text));

/** Where the mark between fields is also the decimal mark, a text may be two times. */
function clockTimesIn(syntax: NumberSyntax, text: string): WrittenNumber[] {
  const { separator, fieldCounts } = syntax.clock!;
  return fieldCounts.flatMap((count) => {
    const fields = text.split(separator, count - 1);
    const rest = text.slice(fields.join(separator).length + separator.length);
    // The last field has two digits. Some locales write a fraction before them.
    const fits =
      fields.every((field, index) => (index ? /^[0-5]\d$/ : /^\d+$/).test(field)) &&
      /^(?:\d+⁄\d+\D)?[0-5]\d(?!\d)/.test(rest);
    const last = fits && numberIn(syntax, rest);
    return last ? withFields(fields, last) : [];
  });
}

/** The numbers that the whole text may be. */
export function numbersIn(syntax: NumberSyntax, text: string): WrittenNumber[] {
  if (syntax.clock) return clockTimesIn(syntax, text);
  const number = numberIn(syntax, text);
  return number ? [number] : [];
}

export function scanDecimal(syntax: NumberSyntax, text: string): NumberScan {
  const { radix, dash, exponentMarks } = syntax;
  const { decimal, group } = syntax.digits;
  const start = radix?.prefixes.find((prefix) => text.startsWith(prefix))?.length ?? 0;
  const shape = radix ? radix.shapeOf(text) : text;
  const scan = scanDigits(syntax.digits, shape, start, text.length);
  const { integerEnd, misplacedAt } = scan;
  const integer = text
    .slice(start, integerEnd)
    .split(group || "\0")
    .join("");
  const hasDecimal = scan.end > integerEnd;
  let { end } = scan;
  let fraction = text.slice(integerEnd + decimal.length, end);
  // A space that no digit follows is no group mark, and may begin a suffix.
  if (misplacedAt >= 0)
    return /^\s(?!\d)/.test(shape.slice(misplacedAt)) ? { end: misplacedAt, misplacedAt: -1 } : scan;
  if (!integer && !(hasDecimal && syntax.mayLackInteger)) return { end: start, misplacedAt };
  if (syntax.fractionGroup) [fraction, end] = groupsAfter(text, end, fraction, [group], syntax.fractionGroup);
  // Another group mark in the fraction is most likely another locale's decimal mark.
  if (hasDecimal && group && text.startsWith(group, end) && isDigitAt(shape, end + group.length))
    return { end, misplacedAt: end };

  const counted = syntax.countsZeros && fraction === "0" && matchAt(COUNTED_ZEROS, text, end);
  if (counted) {
    fraction = "0".repeat(+fromSmallDigits(counted[1]!, SUBSCRIPTS)) + counted[2]!;
    end += counted[0].length;
  } else if (hasDecimal && !fraction && integer && dash && text.startsWith(dash, end)) end += dash.length;
  else if (hasDecimal && (fraction ? radix : !syntax.mayLackFraction)) return { end: integerEnd, misplacedAt };

  let places = fraction.length;
  for (const [index, mark] of exponentMarks.entries()) {
    const digits =
      text.startsWith(mark, end) && matchAt(syntax.raisesExponent ? /[⁰¹²³⁴-⁹]+/y : /\d+/y, text, end + mark.length);
    if (!digits) continue;
    places += (index === 1 ? 1 : -1) * +fromSmallDigits(digits[0], SUPERSCRIPTS);
    end += mark.length + digits[0].length;
    break;
  }
  if (end < text.length) return { end, misplacedAt };
  const digits = radix ? `${valueOfDigits(integer, radix.base)}` : integer + fraction;
  return { end, misplacedAt, number: { shown: decimalOf(false, digits, -places), places, hasDecimal } };
}

/** The ends of the texts with a fraction. */
function fractionEndings([rational, ...withIntegers]: NonNullable<Format["fractions"]>): string[] {
  const texts = withIntegers.map((pattern, index) =>
    fill(pattern, "1", index ? "½" : fill(rational, "1", LARGE_DENOMINATOR)),
  );
  return texts.flatMap((text) => Array.from(text, (_, at) => text.slice(at)));
}

/** Whether more characters could make the text a number. */
export function mayBecomeNumber(syntax: NumberSyntax, text: string): boolean {
  const { dash, exponentMarks, radix, clock, fractions } = syntax;
  const { decimal, group, primary, secondary } = syntax.digits;
  const marks = [decimal + dash, group, ...exponentMarks, ...(radix?.prefixes ?? [])];
  return ["", ...marks.flatMap((mark) => restsOf(text, mark))].some((rest) => {
    const begun = text + rest;
    const lastGroup = begun.length - begun.lastIndexOf(group) - group.length;
    const filling = (size: number): string => "1".repeat(Math.max(0, size - lastGroup));
    const endings = ["", "1", "¹", filling(primary), filling(secondary) + group + "1".repeat(primary)];
    if (clock)
      endings.push(
        ...["", "0", "00"].flatMap((zeros) => [0, 1, 2].map((count) => zeros + `${clock.separator}00`.repeat(count))),
      );
    if (fractions) endings.push(...fractionEndings(fractions));
    return endings.some((ending) => numbersIn(syntax, begun + ending).length);
  });
}
