// What the user's change to the text does to the entry behind it. Nothing here touches the page.
import { MAX_COUNT } from "@digitsmith/base";
import {
  type Entry,
  type Rules,
  type TypedEntry,
  deleteDigits,
  fractionOf,
  insertDigits,
  integerLimitOf,
  integerOf,
  keysOf,
  typeKey,
} from "@digitsmith/parser/editing";
import { type FieldFormat, type FieldFormatter, fieldFormatOf } from "./field-format";
import type { CheckedOptions } from "./options";
import { plainOf, refuse } from "./values";

export type Setup = FieldFormat & Rules & Pick<CheckedOptions, "parser">;

/** The text from `start` up to `end` is replaced. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Whether the text is keys that were pressed one by one. If not, it is an amount that arrived whole. */
  readonly isTyped?: boolean;
  /** For a deletion with nothing selected: -1 for Backspace, and 1 for Delete. */
  readonly direction?: number;
}

export function setupOf(formatter: FieldFormatter, options: CheckedOptions): Setup {
  const format = fieldFormatOf(formatter);
  const { maxFraction } = format;
  const isTill = options.entry === "till";
  if (isTill && maxFraction === MAX_COUNT) refuse("format of a till", "one with a limited fraction");

  /** A till's next key shifts every digit, so the fraction must be full. */
  function entryOf(value: string | null): Entry {
    const entry = format.entryOf(value);
    if (!isTill || !value || !maxFraction) return entry;
    const digits = `${integerOf(entry.digits)}.${fractionOf(entry.digits).padEnd(maxFraction, "0")}`;
    return { ...entry, digits, caret: digits.length };
  }

  return { ...format, entryOf, maxInteger: options.maxIntegerDigits ?? MAX_COUNT, isTill, parser: options.parser };
}

export const fits = (entry: Entry, earlier: Entry, setup: Setup): boolean =>
  integerOf(entry.digits).length <= integerLimitOf(earlier, setup) && (!entry.negative || setup.hasNegatives);

function afterPaste(entry: Entry, end: number, text: string, setup: Setup): Entry | undefined {
  try {
    // Bare digits join those that are there.
    if (setup.parser && /\D/.test(text)) return setup.entryOf(plainOf(setup.parser.parseDecimal(text)));
  } catch {
    // The field reads some text that a parser refuses, such as an English "15,40".
  }
  const pasted = setup.read(text);
  if (!pasted) return undefined;
  // In a till, digits that joined the amount would be lost in its fraction.
  if (setup.isTill) return setup.entryOf(setup.valueIn(pasted));
  const next = insertDigits(entry, end, pasted);
  return fractionOf(next.digits).length > setup.maxFraction ? setup.entryOf(setup.valueIn(next)) : next;
}

/** It gives nothing for a change that is refused. */
export function afterChange(entry: TypedEntry, change: Change, setup: Setup): TypedEntry | undefined {
  const { start, end, text, direction = 0 } = change;
  const { text: shown, stops } = setup.write(entry);
  const [from, to] = [start, end].map((index) => stops.slice(1).filter((stop) => stop <= index).length) as [
    number,
    number,
  ];
  const signIndex = shown.search(/[-\u2212(]/);
  const dropsSign = entry.negative && ((start <= signIndex && signIndex < end) || end - start >= shown.length);
  const continuesRun = to === entry.caret && (from === to || direction < 0);
  const selected = {
    negative: entry.negative && !dropsSign,
    digits: entry.digits,
    caret: from,
    run: continuesRun ? entry.run : undefined,
  };
  if (!text) return deleteDigits(selected, to, dropsSign ? 0 : direction, setup);

  if (!change.isTyped) {
    const pasted = afterPaste(selected, to, text, setup);
    return pasted && fits(pasted, entry, setup) ? pasted : undefined;
  }
  let typed: TypedEntry | undefined;
  for (const key of keysOf(text, setup)) typed = typeKey(typed ?? selected, typed?.caret ?? to, key, setup) ?? typed;
  return typed;
}

/**
 * The change that the browser has made: from the text and the selection before it, and the text and the caret after it.
 * If these do not fit together, the whole text was replaced.
 */
export function changeBetween(
  before: string,
  after: string,
  [from, to]: readonly [number, number],
  caret: number,
  inputType: string,
): Change {
  const start = Math.min(from, caret);
  const end = before.length - (after.length - caret);
  const text = after.slice(start, caret);
  if (before.slice(0, start) + text + before.slice(end) !== after) return { start: 0, end: before.length, text: after };
  // An input method's text is keys, unless it has a word in it, such as "1万", which must not be lost.
  const isTyped = [...text].length < 2 || (/Composition/.test(inputType) && !/[\p{Lo}a-z]/iu.test(text));
  return {
    start,
    end,
    text,
    isTyped,
    direction: from < to ? 0 : +/Forward/.test(inputType) - +/Backward/.test(inputType),
  };
}
