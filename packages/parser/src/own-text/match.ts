// Finds every way in which a folded text fits a grammar. The levels are few, so the time is linear in the text.
import { type Decimal, type ParseReason, nonFinite, shifted, withSign } from "@digitsmith/base";
import type { Reading } from "../outcome";
import { type DigitScan, type WrittenNumber, scanDigits } from "./digits";
import type { Choice, Grammar } from "./grammar";

/** A way in which more characters could complete the text. */
export interface Opening {
  readonly negative: boolean;
  readonly hasDecimal: boolean;
}

export interface Match {
  readonly readings: Omit<Reading, "source">[];
  readonly openings: Opening[];
  /** The furthest point that any attempt reached. */
  faultIndex: number;
  faultReason: ParseReason;
}

/** How many of a run of padding characters may belong to what follows, as a zero does to "0.5". */
const PADDING_LOOK_BACK = 3;

const inWords = (shown: Decimal): WrittenNumber => ({ shown, places: 0, hasDecimal: false });

export function matchText(grammar: Grammar, text: string): Match {
  const match: Match = { readings: [], openings: [], faultIndex: 0, faultReason: "unexpected-character" };
  const chosen: Choice[] = [];
  const scans = new Map<number, DigitScan>();
  const isNegative = (): boolean => chosen.some(({ sign }) => sign === "-");

  function noteFault(index: number, reason: ParseReason): void {
    if (index > match.faultIndex) [match.faultIndex, match.faultReason] = [index, reason];
  }

  /** Where `affix` ends if it begins at `from`, or -1. */
  function after(affix: string, from: number, hasDecimal: boolean): number {
    let at = from;
    for (let index = 0; index < affix.length; index++, at++) {
      if (at === text.length) match.openings.push({ negative: isNegative(), hasDecimal });
      if (text[at] !== affix[index]) return -1;
    }
    return at;
  }

  function endsOf({ repeats }: Choice, affix: string, from: number, hasDecimal: boolean): number[] {
    const ends = repeats ? [from] : [];
    for (let at = after(affix, from, hasDecimal); at >= 0; at = after(affix, at, hasDecimal)) {
      ends.push(at);
      if (!repeats || !affix) break;
    }
    return ends.slice(-PADDING_LOOK_BACK);
  }

  function readSuffixes(depth: number, at: number, numberOf: () => WrittenNumber, hasDecimal: boolean): void {
    const choice = chosen[depth];
    if (choice) {
      const ends = endsOf(choice, choice.suffix, at, hasDecimal);
      for (const end of ends) readSuffixes(depth - 1, end, numberOf, hasDecimal);
      if (!ends.length) noteFault(at, at < text.length ? "unexpected-character" : "missing-affix");
    } else if (at < text.length) noteFault(at, "unexpected-character");
    else {
      const exponent = chosen.reduce((total, each) => total + (each.exponent ?? 0), 0);
      const number = numberOf();
      match.readings.push({
        ...number,
        shown: withSign(shifted(number.shown, exponent), isNegative() && number.shown.kind !== "nan"),
        places: number.places - exponent,
        hasCurrency: chosen.some((each) => each.hasCurrency),
      });
      match.openings.push({ negative: isNegative(), hasDecimal });
    }
  }

  function readNumber(at: number): void {
    const last = chosen.length - 1;
    for (const kind of ["infinity", "nan"] as const) {
      const end = grammar[kind] ? after(grammar[kind], at, false) : -1;
      if (end >= 0) readSuffixes(last, end, () => inWords(nonFinite(kind, false)), false);
    }
    const scan = scans.get(at) ?? scanDigits(grammar.syntax, text, at);
    scans.set(at, scan);
    if (scan.isOpen) match.openings.push({ negative: isNegative(), hasDecimal: scan.hasDecimal });
    if (!scan.stops.length) noteFault(at, "unexpected-character");
    // A suffix may begin with what looks like more of the number.
    for (const stop of scan.stops.slice(-grammar.suffixRoom - 1)) {
      readSuffixes(last, stop, () => scan.numberTo(stop), scan.hasDecimal);
    }
  }

  function readPrefixes(at: number): void {
    const level = grammar.levels[chosen.length];
    if (!level) return readNumber(at);
    for (const choice of level) {
      chosen.push(choice);
      const { says } = choice;
      for (const end of endsOf(choice, choice.prefix, at, false)) {
        if (says) readSuffixes(chosen.length - 1, end, () => inWords(says), false);
        else readPrefixes(end);
      }
      chosen.pop();
    }
  }

  readPrefixes(0);
  // A misplaced group mark explains the fault better than the digit after it does.
  for (const { fault } of scans.values()) if (fault) [match.faultIndex, match.faultReason] = fault;
  return match;
}
