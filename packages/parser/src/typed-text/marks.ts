// Decides which mark of a numeral is the decimal mark, and checks that the others part groups.
import { decimalOf } from "@digitsmith/base";
import { type DigitSyntax, scanDigits } from "../digits";
import type { CheckedOptions } from "../options";
import { type Fault, type WrittenNumber, faultAt } from "../outcome";
import { ARABIC_DECIMAL, type Mark, type Numeral, type NumeralSyntax, POINTS } from "./numeral";

const THOUSAND = 3;

/** The index of the first mark that is out of place between these runs, or -1. */
function misplacedIn(syntax: DigitSyntax, runs: readonly string[]): number {
  const text = runs.join(syntax.group);
  const { misplacedAt, end } = scanDigits(syntax, text, 0, text.length);
  // The scanner does not begin with a group mark.
  if (!end && text) return 0;
  return misplacedAt < 0 ? -1 : text.slice(0, misplacedAt).split(syntax.group).length - 1;
}

const areGroups = ({ groupings }: NumeralSyntax, runs: readonly string[]): boolean =>
  groupings.some((grouping) => misplacedIn(grouping, runs) < 0);

/** Whether the last mark is the decimal mark, or `undefined` if it may be that or a group mark. */
function endsInFraction(numeral: Numeral, syntax: NumeralSyntax, options: CheckedOptions): boolean | undefined {
  const { runs, marks, exponent } = numeral;
  const { decimal, group, hasLatinMarks, currencyDigits } = syntax;
  const last = marks[marks.length - 1]!.text;
  const isRepeated = marks.findIndex(({ text }) => text === last) < marks.length - 1;
  if (numeral.isWhole || isRepeated || (last !== decimal && !POINTS.includes(last))) return false;
  if (last === ARABIC_DECIMAL) return true;
  // After spaces or apostrophes, the locale's group mark may be one more of their kind.
  if (marks.length > 1)
    return last !== group || POINTS.includes(marks[0]!.text) || runs[marks.length]!.length !== THOUSAND;

  const mayBeGroup = areGroups(syntax, runs);
  const hasThreePlaces = currencyDigits === THOUSAND;
  if (exponent !== undefined) return mayBeGroup && last === group ? undefined : true;
  if (last === decimal) return hasLatinMarks && mayBeGroup && !hasThreePlaces ? undefined : true;
  if (last !== group) return mayBeGroup ? undefined : true;
  if (mayBeGroup) return hasLatinMarks && hasThreePlaces ? undefined : false;
  return hasLatinMarks || options.decimalMark === "either";
}

/** Whether misplaced marks can be neither decimal marks nor those of a date or a list, so that loose mode drops them. */
function areHarmless(groups: readonly Mark[], runs: readonly string[], hasOwnFraction: boolean): boolean {
  const { text } = groups[0]!;
  if (text === " " || !runs[0]) return false;
  if (text === "_" || hasOwnFraction) return true;
  const [, ...later] = runs.map(({ length }) => length);
  return later.length > 1 && runs[0][0] !== "0" && /^(?:2+3|3+|4+)$/.test(later.join(""));
}

function groupFault(numeral: Numeral, groups: readonly Mark[], syntax: NumeralSyntax): Fault {
  const { runs, marks } = numeral;
  const { decimal } = syntax;
  const [firstDecimal, secondDecimal] = marks.filter(({ text }) => text === decimal);
  if (secondDecimal) return faultAt(secondDecimal, "unexpected-character", "{0} is a second decimal mark");
  const afterDecimal = firstDecimal && marks[marks.indexOf(firstDecimal) + 1];
  if (afterDecimal) return faultAt(afterDecimal, "misplaced-group", "the group mark {0} comes after the decimal mark");
  const unlike = groups.find(({ text }) => text !== groups[0]!.text);
  if (unlike) return faultAt(unlike, "unexpected-character", "{0} is a second kind of group mark");

  const at = misplacedIn(syntax.groupings[0]!, runs.slice(0, groups.length + 1));
  const mark = groups[Math.max(at, 0)]!;
  const next = { from: mark.to, to: mark.to + runs[groups.indexOf(mark) + 1]!.length };
  const cause =
    marks.length === 1 && POINTS.includes(mark.text)
      ? `{0} is no group, and the decimal mark is ${JSON.stringify(decimal)} here`
      : mark.text === " "
        ? "{0} is no group, so these are two numbers"
        : "the group mark is misplaced in {0}";
  return faultAt({ from: mark.from, to: next.to }, "misplaced-group", cause, { decimalMark: "either" });
}

export function digitsOf(numeral: Numeral, syntax: NumeralSyntax, options: CheckedOptions): WrittenNumber | Fault {
  const { runs, marks, exponent = 0 } = numeral;
  const last = marks[marks.length - 1];
  const hasDecimal = last ? endsInFraction(numeral, syntax, options) : false;
  if (hasDecimal === undefined) return faultAt(last!, "ambiguous", "{0} may be a decimal mark or a group mark");

  const groups = hasDecimal ? marks.slice(0, -1) : marks;
  const integer = runs.slice(0, groups.length + 1);
  const fraction = hasDecimal ? runs[marks.length]! : "";
  if (groups.length) {
    const { text } = groups[0]!;
    const isLoose = options.mode === "loose" && text !== syntax.decimal;
    const fits =
      text !== ARABIC_DECIMAL &&
      groups.every((mark) => mark.text === text) &&
      (areGroups(syntax, integer) ||
        (isLoose && areHarmless(groups, integer, !!fraction && last!.text === syntax.decimal)));
    if (!fits) return groupFault(numeral, groups, syntax);
  }
  const places = fraction.length - exponent;
  return { shown: decimalOf(false, integer.join("") + fraction, -places), places, hasDecimal };
}
