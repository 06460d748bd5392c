// Values of one shape differ only in their digits, so the exact path's text for the first serves as a stencil for all.
// A shape is a magnitude, a sign, a count of digits and a plural form: all else that the exact path looks at is fixed.
import { noteBuilt } from "@digitsmith/base";
import { layoutParts } from "../format/write";
import { textOfParts } from "../plan/part";
import { CODE_TABLE, DIGITS_AT, codesOf } from "./code-table";
import { UNDECIDED } from "./double-rounding";
import { PLURAL_SHAPES, pluralShape } from "./plural-shape";
import type { Decade, Shortcut } from "./shortcut-plan";

/** A text as places in CODE_TABLE. The zeros around a value's own digits are part of it. */
export type Stencil = Uint16Array;

const MAX_LENGTH = 200;
/** For a value that is left to the exact path. */
export const NO_STENCIL = codesOf("");

/** For a value that is rounded to `count` digits, of which `places` are in the fraction. */
function cutStencil({ program }: Shortcut, value: number | string, count: number, places: number): Stencil {
  noteBuilt(1);
  const parts = layoutParts(program.layOut(value));
  const slots: number[] = [];
  let length = 0;
  let end = places;
  for (const { type, value: text } of parts) {
    for (const character of text) {
      length += character.length;
      if (type === "integer") end++;
      if (type === "integer" || type === "fraction") slots.push(length - 1);
    }
  }
  // Too few digits mean that a word stands for them.
  if (length > MAX_LENGTH || slots.length < count) return NO_STENCIL;
  const stencil = codesOf(textOfParts(parts));
  if (stencil.some((code) => code >> 6 === DIGITS_AT >> 6)) return NO_STENCIL;
  while (count--) stencil[slots[end - 1 - count]!] = DIGITS_AT + count;
  return stencil;
}

/** For a value that stays in its decade, and whose `count` digits are in CODE_TABLE. `sign` is 1 if it is negative. */
export const stencilFor = (
  shortcut: Shortcut,
  decade: Decade,
  value: number | string,
  sign: number,
  count: number,
): Stencil => {
  const shape = decade.readsDigits === true ? readDigits(shortcut, decade, count) : count;
  if (shape < 0) return NO_STENCIL;
  return (decade.stencils[(2 * shape + sign) | 0] ??= cutStencil(shortcut, value, count, count - decade.integerDigits));
};

const readDigits = (shortcut: Shortcut, decade: Decade, count: number): number => {
  const plural = decade.variesByPlural ? pluralShape(shortcut, decade, count) : 0;
  const { glyphs } = shortcut;
  if (glyphs) for (let at = DIGITS_AT; at < DIGITS_AT + count; at++) CODE_TABLE[at] = glyphs[CODE_TABLE[at]!]!;
  return plural === UNDECIDED ? UNDECIDED : count * PLURAL_SHAPES + plural;
};

/**
 * For a value that is rounded out of its decade. All that go to zero have one text for each sign, and so do all that
 * carry. An increment or rounding away from zero can also end elsewhere, which is left to the exact path.
 */
export function constantStencil(shortcut: Shortcut, decade: Decade, value: number, units: number): Stencil {
  if (units && units !== decade.limit) return NO_STENCIL;
  return (decade.constants[(units && 2) + +(1 / value < 0)] ??= cutStencil(shortcut, value, 0, 0));
}
