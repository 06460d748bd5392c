// Values of one shape differ only in their digits, so the exact path's text for the first serves as a stencil for all.
// A shape is a magnitude, a sign, a count of digits and a plural form: all else that the exact path looks at is fixed.
import { type Cache, type Parts, countCached, isDigits, remember, textOfParts } from "@digitsmith/base";
import type { Plan } from "../engine/plan";
import { layoutParts } from "../engine/write";

/** The text of a shape. It holds a value's digits until the next value is formatted. */
export interface Stencil {
  /** The text's code units. Stencils that differ only in their digits share them. */
  readonly codes: number[];
  /** The index of each digit's last code unit, from the last digit back. The zeros around a value's own are fixed text. */
  readonly slots: readonly number[];
  /** The first four slots and the next four, of SLOT_BITS each. The last digit's slot stands in for any that is missing. */
  readonly lowSlots: number;
  readonly highSlots: number;
  /** The parts of one of its values, once parts were asked for. */
  parts: Parts | undefined;
}

/** Four slots fit into an integer that no engine allocates. A longer text is left to the exact path. */
export const SLOT_BITS = 7;
export const MAX_SLOT = 127;

export function codesOf(text: string): number[] {
  const codes: number[] = [];
  for (let at = 0; at < text.length; at++) codes.push(text.charCodeAt(at));
  return codes;
}

const codesByText: Cache<number[]> = new Map();
const NO_DIGIT = -1;

/** Many locales and settings write a shape alike. With one list for them all, a program's formatters miss the processor's cache less. */
function sharedCodesOf(text: string, slots: readonly number[]): number[] {
  const codes = codesOf(text);
  for (const slot of slots) codes[slot] = NO_DIGIT;
  const key = codes.join();
  // The copy has no room to spare.
  return codesByText.get(key) ?? remember(codesByText, key, codes.slice());
}

function packSlots(slots: readonly number[], first: number): number {
  let packed = 0;
  for (let at = first + 3; at >= first; at--) packed = (packed << SLOT_BITS) | (slots[at] ?? slots[0] ?? 0);
  return packed;
}

/** For a value that is rounded to `count` digits, of which `places` are in the fraction. Null if no stencil can serve. */
export function cutStencil(plan: Plan, value: number | string, count: number, places: number): Stencil | null {
  countCached();
  const parts = layoutParts(plan.convert.layOutInput(value));
  const text = textOfParts(parts);
  if (text.length > MAX_SLOT) return null;
  const width = plan.symbols.digits[0]!.length;
  const shown: number[] = [];
  let integerDigits = 0;
  let start = 0;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    const end = start + part.value.length;
    if (isDigits(part)) for (let at = start + width - 1; at < end; at += width) shown.push(at);
    if (part.type === "integer") integerDigits = shown.length;
    start = end;
  }
  // Too few digits mean that a word stands for them.
  if (shown.length < count) return null;
  const slots = shown.slice(integerDigits + places - count, integerDigits + places).reverse();
  return {
    codes: sharedCodesOf(text, slots),
    slots,
    lowSlots: packSlots(slots, 0),
    highSlots: packSlots(slots, 4),
    parts: undefined,
  };
}
