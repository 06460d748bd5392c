// Scans the digits of a number in folded text, with their group marks, separator and exponent.
import { type ParseReason, SUBSCRIPTS, SUPERSCRIPTS, decimalOf, fromSmallDigits } from "@digitsmith/base";
import { isDigitAt } from "../folding";
import type { Reading } from "../outcome";
import { type RadixSyntax, valueOfDigits } from "./radix";

export interface DigitSyntax {
  readonly decimal: string;
  readonly groupMarks: readonly string[];
  readonly primary: number;
  readonly secondary: number;
  readonly exponentMarks: readonly string[];
  readonly minus: string;
  readonly plus: string;
  readonly mayLackInteger: boolean;
  readonly mayLackFraction: boolean;
  /** Whether the separator alone is a zero, which some settings write. */
  readonly mayLackBoth: boolean;
  /** Whether zeros may come before a group mark. Otherwise "0,123" is another locale's fraction. */
  readonly mayGroupZeros: boolean;
  /** What may stand for no fraction, or nothing. */
  readonly dash: string;
  /** Whether the zeros after the separator may be counted, as in "0.0₄1". */
  readonly countsZeros: boolean;
  readonly raisesExponent: boolean;
  readonly radix: RadixSyntax | undefined;
}

export type WrittenNumber = Pick<Reading, "shown" | "places" | "hasDecimal">;

export interface DigitScan {
  /** Each index at which a whole number ends, ascending. */
  readonly stops: readonly number[];
  /** How far the text fits. */
  readonly end: number;
  /** Whether it fits to its end, so that more characters could complete a number. */
  readonly isOpen: boolean;
  readonly fault: readonly [index: number, reason: ParseReason] | undefined;
  readonly hasDecimal: boolean;
  numberTo(stop: number): WrittenNumber;
}

/** A count of zeros with more digits would be far beyond the limit on a value's digits. */
const MAX_COUNT_LENGTH = 5;

export function scanDigits(syntax: DigitSyntax, text: string, numberAt: number): DigitScan {
  const { radix } = syntax;
  const isDigit = (index: number): boolean => (radix ? radix.digit.test(text.charAt(index)) : isDigitAt(text, index));
  const isSmall = (digits: string): boolean => at < text.length && digits.includes(text[at]!);
  const stops: number[] = [];
  const start = numberAt + (radix?.prefixes.find((prefix) => text.startsWith(prefix, numberAt))?.length ?? 0);
  let at = start;
  let isCutShort = false;
  let fault: DigitScan["fault"];
  const isAtStop = (): boolean => stops[stops.length - 1] === at;

  function take(symbol: string): boolean {
    const isThere = !!symbol && text.startsWith(symbol, at);
    if (isThere) at += symbol.length;
    else isCutShort ||= text.length - at < symbol.length && symbol.startsWith(text.slice(at));
    return isThere;
  }

  function takeDigits(): boolean {
    const from = at;
    while (isDigit(at)) stops.push(++at);
    return at > from;
  }

  function takeGroups(): void {
    const { primary, secondary } = syntax;
    let marks = syntax.groupMarks;
    let mayGoOn = at - start <= secondary && (text[start] !== "0" || syntax.mayGroupZeros);
    for (let markAt = at; !text.startsWith(syntax.decimal, at); markAt = at) {
      const mark = marks.find((mark) => text.startsWith(mark, at));
      if (mark && !mayGoOn && isDigit(at + mark.length)) fault = [at, "misplaced-group"];
      if (!mayGoOn || !marks.some(take)) return;
      // One kind of mark serves the whole number.
      marks = [mark!];
      let length = 0;
      while (length < Math.max(primary, secondary) && isDigit(at)) {
        at++;
        if (++length === primary) stops.push(at);
      }
      mayGoOn = length === secondary;
      if (isDigit(at) || (length !== primary && !(mayGoOn && text.startsWith(mark!, at)))) {
        if (length || mark !== " ") fault = [markAt, "misplaced-group"];
        isCutShort ||= mayGoOn && text.length - at < mark!.length && mark!.startsWith(text.slice(at));
        return;
      }
    }
  }

  function takeFraction(): void {
    if (hasInteger && take(syntax.dash)) return void stops.push(at);
    if (radix) return;
    if (syntax.countsZeros && take("0")) {
      stops.push(at);
      const countAt = at;
      while (at - countAt < MAX_COUNT_LENGTH && isSmall(SUBSCRIPTS)) at++;
    }
    takeDigits();
  }

  const hasInteger = takeDigits();
  if (hasInteger) takeGroups();
  const integerEnd = at;
  const hasDecimal = (hasInteger ? isAtStop() : syntax.mayLackInteger) && take(syntax.decimal);
  if (hasDecimal) {
    if (hasInteger ? syntax.mayLackFraction : syntax.mayLackBoth) stops.push(at);
    takeFraction();
    // A group mark after the separator is most likely another locale's separator.
    if (syntax.groupMarks.some((mark) => text.startsWith(mark, at) && isDigit(at + mark.length)))
      fault = [at, "misplaced-group"];
  }
  const fractionEnd = at;
  let isExponentNegative = false;
  let exponentStart = Infinity;
  if (isAtStop() && syntax.exponentMarks.some(take)) {
    isExponentNegative = take(syntax.minus);
    if (!isExponentNegative) take(syntax.plus);
    exponentStart = at;
    if (syntax.raisesExponent) while (isSmall(SUPERSCRIPTS)) stops.push(++at);
    else takeDigits();
  }

  function numberTo(stop: number): WrittenNumber {
    const textIn = (from: number, to: number): string => text.slice(from, Math.min(to, stop));
    const digitsOf = (written: string): string => written.replace(/\D+/g, "");
    if (radix) {
      const digits = [...textIn(start, integerEnd)].filter((character) => radix.digit.test(character)).join("");
      const shown = decimalOf(false, `${valueOfDigits(digits, radix.base)}`, 0);
      return { shown, places: 0, hasDecimal: hasDecimal && stop > integerEnd };
    }
    const uncounted = textIn(integerEnd, fractionEnd).replace(/0([₀-₉]+)/, (_, count: string) =>
      "0".repeat(+fromSmallDigits(count, SUBSCRIPTS)),
    );
    const fraction = digitsOf(uncounted);
    const exponent = stop > exponentStart ? +fromSmallDigits(textIn(exponentStart, stop), SUPERSCRIPTS) : 0;
    const places = fraction.length - (isExponentNegative ? -exponent : exponent);
    const shown = decimalOf(false, digitsOf(textIn(start, integerEnd)) + fraction, -places);
    return { shown, places, hasDecimal: hasDecimal && stop > integerEnd };
  }

  return { stops, end: at, isOpen: at === text.length || isCutShort, fault, hasDecimal, numberTo };
}
