// The fast path for mixed units. It splits a double with doubles, and joins the texts of the pieces.
// Where the error of that could change the text, or the last piece could carry, it leaves the value to the exact path.
import { SMALLEST, countCached, isZero, readDecimal, reduced, times } from "@digitsmith/base";
import type { Piece, Round } from "./amount";
import type { Choice } from "./choices";
import { sizeBeforeCarry, spansOf } from "./intervals";
import type { Measure } from "./measure";

type Format = (amount: number) => string;
type Shortcut = (value: number) => string | undefined;

export interface PieceWriter {
  readonly round: Round;
  /** The format of a piece alone, which writes no sign for an amount that is not negative. */
  readonly formatOf: (piece: Piece) => Format;
  /** Whether a negative value differs from its size only by the sign of the first piece, even if that is zero. */
  readonly isSymmetric: boolean;
}

/** Whole numbers below this are exact as doubles, and the floor of a quotient of two is right. */
const MAX_TOTAL = 1e15;
/**
 * A double is within a relative 2^-53 of its shortest decimal. The product with the factor, the division by the last
 * piece and reading the quotient as a decimal each add as much, and this is twice their sum.
 */
const ERROR = 2 ** -50;
/** Minutes, seconds, hours and inches are below this, so their texts are kept. */
const KEPT_AMOUNTS = 100;

/** A piece as the shortcut writes it, as a larger one or as the last. */
interface Slot {
  readonly piece: Piece;
  format: Format | undefined;
  /** By amount, each with the separator that first came after it. That spares a join for each piece. */
  readonly texts: (string | undefined)[];
  after: string | undefined;
}

function textOf(slot: Slot, amount: number, after: string, writer: PieceWriter): string {
  const format = (slot.format ??= writer.formatOf(slot.piece));
  const index = amount | 0;
  const isKept = index === amount && 1 / amount > 0 && index < KEPT_AMOUNTS && (slot.after ??= after) === after;
  if (!isKept) return format(amount) + after;
  let text = slot.texts[index];
  if (text === undefined) {
    countCached();
    text = slot.texts[index] = format(amount) + after;
  }
  return text;
}

function shortcutFor(choice: Choice, writer: PieceWriter): Shortcut | undefined {
  const { omitsZero } = choice;
  const [top, bottom] = reduced(times(choice.factor!, [choice.sizes[0]!, 1n]));
  // The total and the sizes are counted in a part of the grain, so that all are whole for a whole input.
  const factor = Number(top);
  const sizes = choice.sizes.map((size) => Number(size * bottom));
  const isRegular = choice.order.every((index, at) => index === at && (!at || sizes[at - 1]! % sizes[at]! === 0));
  const losesOne = (piece: Piece): boolean => isZero(writer.round({ piece, value: readDecimal(1), isExact: true }));
  if (!isRegular || !(factor > 0 && factor < MAX_TOTAL && sizes[0]! < MAX_TOTAL)) return undefined;
  if (choice.runs.some(({ pieces, last }) => omitsZero[last] && losesOne(pieces[last]!))) return undefined;

  const slots = new Map<Piece, Slot>();
  for (const piece of choice.runs.flatMap(({ pieces }) => pieces))
    slots.set(piece, { piece, format: undefined, after: undefined, texts: Array<undefined>(KEPT_AMOUNTS) });
  countCached(slots.size);
  const smallest = sizes.length - 1;
  const hasOneRun = choice.runs.every(({ first, last }) => first === 0 && last === smallest);
  const runs = choice.runs.slice(0, hasOneRun ? 1 : undefined).map(({ first, last, pieces, separators }) => ({
    first,
    last,
    separators,
    slots: pieces.map((piece) => slots.get(piece)!),
    beforeCarry: last ? sizeBeforeCarry(pieces[last]!, sizes[last - 1]! / sizes[last]!, writer.round) : Infinity,
  }));
  const wholes = new Float64Array(smallest);

  /** `left` is what the larger pieces leave, to within `error`. */
  function lastText(
    run: (typeof runs)[0],
    left: number,
    error: number,
    sign: number,
    after: string,
  ): string | undefined {
    const { last } = run;
    const size = sizes[last]!;
    const amount = left / size;
    const margin = error || Math.floor(amount) * size !== left ? error / size + amount * ERROR : 0;
    const least = amount - margin;
    const most = amount + margin;
    // An amount below one may round to a zero that is to be left out.
    if (least < (omitsZero[last] && most ? 1 : 0) || most > run.beforeCarry) return undefined;
    const slot = run.slots[last]!;
    const text = textOf(slot, sign * least, after, writer);
    // Rounding keeps order, so what both ends show is what the amount shows.
    return !margin || text === textOf(slot, sign * most, after, writer) ? text : undefined;
  }

  return (value) => {
    let sign = 1 / value < 0 ? -1 : 1;
    let left = Math.abs(value) * factor;
    // The error of a subnormal double is beyond the bound.
    if (!(left < MAX_TOTAL) || (left && left < SMALLEST) || (sign < 0 && !writer.isSymmetric)) return undefined;
    const error = Math.floor(value) === value ? 0 : left * ERROR;
    let largest = 0;
    if (!hasOneRun) {
      while (largest < smallest && left < sizes[largest]!) largest++;
      if (largest < smallest && left - error < sizes[largest]!) return undefined;
    }
    const run = runs[largest]!;
    const { first, last } = run;

    let count = 0;
    for (let index = first; index < last; index++) {
      const whole = (wholes[index] = Math.floor(left / sizes[index]!));
      left -= whole * sizes[index]!;
      if (whole || !omitsZero[index]) count++;
    }
    const showsLast = left !== 0 || !count || !omitsZero[last];
    if (error && !showsLast) return undefined;
    const between = run.separators[count + +showsLast]!;

    // The first piece that is shown has the sign.
    let text = between[0]!;
    for (let index = first, shown = 0; index < last; index++) {
      const whole = wholes[index]!;
      if (!whole && omitsZero[index]) continue;
      text += textOf(run.slots[index]!, sign * whole, between[++shown]!, writer);
      sign = 1;
    }
    if (!showsLast) return text;
    const rest = lastText(run, left, error, sign, between[count + 1]!);
    return rest === undefined ? rest : text + rest;
  };
}

export function mixedShortcut(measure: Measure, writer: PieceWriter): Shortcut {
  const spans = spansOf(measure).flatMap((span) => {
    const shortcut = span.choice.pieces.length > 1 && shortcutFor(span.choice, writer);
    return shortcut ? { above: span.above, below: span.below, shortcut } : [];
  });
  return (value) => {
    const size = Math.abs(value);
    for (let index = 0; index < spans.length; index++) {
      const span = spans[index]!;
      if (size > span.above && size < span.below) return span.shortcut(value);
    }
    return undefined;
  };
}
