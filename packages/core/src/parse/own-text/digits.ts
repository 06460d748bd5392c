// Scans the digits of a number in folded text, with their group marks, separator and exponent.
import { type ParseReason, decimalOf } from "@digitsmith/base";
import { isDigitAt } from "../folding";
import type { Reading } from "../outcome";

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

export function scanDigits(syntax: DigitSyntax, text: string, start: number): DigitScan {
  const stops: number[] = [];
  let at = start;
  let isCutShort = false;
  let fault: DigitScan["fault"];

  function take(symbol: string): boolean {
    const isThere = !!symbol && text.startsWith(symbol, at);
    if (isThere) at += symbol.length;
    else isCutShort ||= text.length - at < symbol.length && symbol.startsWith(text.slice(at));
    return isThere;
  }

  function takeDigits(): boolean {
    const from = at;
    while (isDigitAt(text, at)) stops.push(++at);
    return at > from;
  }

  function takeGroups(): void {
    const { primary, secondary } = syntax;
    let marks = syntax.groupMarks;
    let mayGoOn = at - start <= secondary && (text[start] !== "0" || syntax.mayGroupZeros);
    for (let markAt = at; !text.startsWith(syntax.decimal, at); markAt = at) {
      const mark = marks.find((mark) => text.startsWith(mark, at));
      if (mark && !mayGoOn && isDigitAt(text, at + mark.length)) fault = [at, "misplaced-group"];
      if (!mayGoOn || !marks.some(take)) return;
      // One kind of mark serves the whole number.
      marks = [mark!];
      let length = 0;
      while (length < Math.max(primary, secondary) && isDigitAt(text, at)) {
        at++;
        if (++length === primary) stops.push(at);
      }
      mayGoOn = length === secondary;
      if (isDigitAt(text, at) || (length !== primary && !(mayGoOn && text.startsWith(mark!, at)))) {
        if (length || mark !== " ") fault = [markAt, "misplaced-group"];
        isCutShort ||= mayGoOn && text.length - at < mark!.length && mark!.startsWith(text.slice(at));
        return;
      }
    }
  }

  const hasInteger = takeDigits();
  if (hasInteger) takeGroups();
  const integerEnd = at;
  const hasDecimal = (hasInteger ? stops.at(-1) === at : syntax.mayLackInteger) && take(syntax.decimal);
  if (hasDecimal) {
    if (hasInteger ? syntax.mayLackFraction : syntax.mayLackBoth) stops.push(at);
    takeDigits();
    // A group mark after the separator is most likely another locale's separator.
    if (syntax.groupMarks.some((mark) => text.startsWith(mark, at) && isDigitAt(text, at + mark.length)))
      fault = [at, "misplaced-group"];
  }
  const fractionEnd = at;
  let isExponentNegative = false;
  let exponentStart = Infinity;
  if (stops.at(-1) === at && syntax.exponentMarks.some(take)) {
    isExponentNegative = take(syntax.minus);
    if (!isExponentNegative) take(syntax.plus);
    exponentStart = at;
    takeDigits();
  }

  function numberTo(stop: number): WrittenNumber {
    const digitsIn = (from: number, to: number): string => text.slice(from, Math.min(to, stop)).replace(/\D+/g, "");
    const fraction = digitsIn(integerEnd, fractionEnd);
    const exponent = stop > exponentStart ? +digitsIn(exponentStart, stop) : 0;
    const places = fraction.length - (isExponentNegative ? -exponent : exponent);
    const shown = decimalOf(false, digitsIn(start, integerEnd) + fraction, -places);
    return { shown, places, hasDecimal: hasDecimal && stop > integerEnd };
  }

  return { stops, end: at, isOpen: at === text.length || isCutShort, fault, hasDecimal, numberTo };
}
