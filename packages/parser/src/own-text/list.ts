// Reads the amounts of a mixed unit as the formatter lists them: "5 ft, 6 in".
import { plus, times, withSign } from "@digitsmith/base";
import type { Format } from "../description";
import { numberOfRatio, ratioOfNumber } from "../fractions";
import type { Reading } from "../outcome";
import type { Grammar } from "./grammar";
import { mayFit, readingsOf } from "./match";

export interface ListSyntax {
  /** What may stand before the first amount, between two, and after the last. */
  readonly openings: readonly string[];
  readonly separators: readonly string[];
  readonly closings: readonly string[];
  /** For each source, in the order in which they are written. */
  readonly pieces: readonly Grammar[];
  readonly formats: readonly Format[];
}

/** Some amounts, and the index after them. */
interface Progress {
  readonly amounts: readonly Reading[];
  readonly at: number;
}

/** No list has more characters beside its digits, unless its names are thousands of characters long. */
const MAX_CUTS = 2000;

/** The amounts together, in the smallest piece. The first has the sign of the whole. */
export function totalOf(formats: readonly Format[], amounts: readonly Reading[]): Reading {
  const first = amounts[0]!;
  if (first.shown.kind !== "finite") return first;
  const least = formats.reduce(
    (size, { pieceSize }) => (pieceSize! < size ? pieceSize! : size),
    formats[0]!.pieceSize!,
  );
  const sum = amounts
    .map((amount) =>
      times(ratioOfNumber({ ...amount, shown: withSign(amount.shown, false) }), [
        formats[amount.source]!.pieceSize!,
        least,
      ]),
    )
    .reduce(plus);
  const total = numberOfRatio(
    sum,
    amounts.some(({ hasDecimal }) => hasDecimal),
  );
  const source = formats.findIndex(({ pieceSize }) => pieceSize === least);
  return { ...total, shown: withSign(total.shown, first.shown.negative), source, hasCurrency: false };
}

/** The indexes at which an amount may end, which are never among a number's digits. */
function cutsIn({ pieces, separators, closings }: ListSyntax, text: string): number[] {
  const { group } = pieces[0]!.syntax.digits;
  const cuts: number[] = [];
  for (let at = 1; at <= text.length && cuts.length < MAX_CUTS; at++) {
    const next = text.startsWith(group, at) ? at + group.length : at;
    const isAfterGroup = group && text.endsWith(group, at) && /\d/.test(text.charAt(at - group.length - 1));
    const isInNumber = isAfterGroup ? /\d/.test(text.charAt(at)) : /^\d\d$/.test(text[at - 1]! + text.charAt(next));
    const isBeforeMark = separators.some((each) => text.startsWith(each, at) || each.startsWith(text.slice(at)));
    if (!isInNumber && (isBeforeMark || closings.some((each) => each.startsWith(text.slice(at))))) cuts.push(at);
  }
  return cuts;
}

/** Walks the text from its start. It gives the places where an amount may begin, and those where one has ended. */
function walk(list: ListSyntax, text: string): [starts: Progress[], ends: Progress[]] {
  const cuts = cutsIn(list, text);
  const after = (marks: readonly string[], { amounts, at }: Progress): Progress[] =>
    marks.filter((mark) => text.startsWith(mark, at)).map((mark) => ({ amounts, at: at + mark.length }));
  const starts = after(list.openings, { amounts: [], at: 0 });
  const ends: Progress[] = [];
  for (const { amounts, at } of starts) {
    const fits = ({ shown }: Reading): boolean => !amounts.length || (!shown.negative && shown.kind === "finite");
    for (const cut of cuts.filter((each) => each > at)) {
      const readings = laterPieces(list, amounts).flatMap((source) =>
        readingsOf(list.pieces[source]!, text.slice(at, cut), source),
      );
      for (const reading of readings.filter(fits)) {
        const end = { amounts: [...amounts, reading], at: cut };
        ends.push(end);
        if (reading.shown.kind === "finite" && starts.length < MAX_CUTS) starts.push(...after(list.separators, end));
      }
    }
  }
  return [starts, ends];
}

/** The pieces that may follow these amounts. A clock follows only units that are none of its fields. */
function laterPieces({ formats }: ListSyntax, amounts: readonly Reading[]): number[] {
  const last = amounts[amounts.length - 1]?.source ?? -1;
  const isField = /^(?:hour|minute|second)$/.test(formats[last]?.unit ?? "");
  return [...formats.keys()].filter((source) => source > last && !(isField && formats[source]!.clock));
}

export const listReadingsOf = (list: ListSyntax, text: string): Reading[] =>
  walk(list, text)[1]
    .filter(({ at }) => list.closings.includes(text.slice(at)))
    .map(({ amounts }) => totalOf(list.formats, amounts));

/** Whether more characters could make the text a list. */
export function mayBecomeList(list: ListSyntax, text: string): boolean {
  const [starts, ends] = walk(list, text);
  const marks = [...list.separators, ...list.closings];
  return (
    list.openings.some((opening) => opening.startsWith(text)) ||
    ends.some(({ at }) => marks.some((mark) => mark.startsWith(text.slice(at)))) ||
    starts.some(({ amounts, at }) =>
      laterPieces(list, amounts).some((source) => mayFit(list.pieces[source]!, text.slice(at), () => true)),
    )
  );
}
