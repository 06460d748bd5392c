// Values of one shape differ only in their digits, so the exact path's text for the first serves as a stencil for all.
// A shape is a magnitude, a sign, a count of places and a plural form: all else that the exact path looks at is fixed.
import { layoutParts } from "../format/write";
import { noteBuilt } from "../memory";
import { textOfParts } from "../plan/part";
import { codesOf } from "./codes";
import { UNDECIDED } from "./double-rounding";
import { PLURAL_SHAPES, pluralShape } from "./plural-shape";
import type { Decade, Shortcut } from "./shortcut-plan";

export interface Stencil {
  /** The text of the last value. It is NO_CODES where the text is too long to keep, or has a word for its digits. */
  readonly codes: Uint16Array;
  /** Where the digits go, from the last to the first. The zeros around them are part of the stencil. */
  readonly slots: Uint16Array;
}

const MAX_LENGTH = 200;
export const NO_CODES = codesOf("");
const NO_STENCIL: Stencil = { codes: NO_CODES, slots: NO_CODES };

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
  if (length > MAX_LENGTH || slots.length < count) return NO_STENCIL;
  const own = slots.slice(end - count, end).reverse();
  // Digits are written in threes. The spare ones go first, to where the leading digit then overwrites them.
  while (own.length % 3) own.push(own.at(-1)!);
  return { codes: codesOf(textOfParts(parts)), slots: Uint16Array.from(own) };
}

/** For a value that stays in its decade. `sign` is 1 for a negative one. `units` matter only to plural forms. */
export const stencilFor = (
  shortcut: Shortcut,
  decade: Decade,
  value: number | string,
  sign: number,
  units: number,
  places: number,
): Stencil => {
  let shape = places > 0 ? places : 0;
  if (decade.variesByPlural === true) {
    const plural = pluralShape(shortcut, decade, units, places);
    if (plural === UNDECIDED) return NO_STENCIL;
    shape = shape * PLURAL_SHAPES + plural;
  }
  return (decade.stencils[2 * shape + sign] ??= cutStencil(shortcut, value, decade.integerDigits + places, places));
};

/**
 * For a value that is rounded out of its decade. All that go to zero have one text for each sign, and so do all that
 * carry. An increment or rounding away from zero can also end elsewhere, which is left to the exact path.
 */
export function constantText(shortcut: Shortcut, decade: Decade, value: number, units: number): Uint16Array {
  if (units && units !== decade.limit) return NO_CODES;
  return (decade.constants[(units && 2) + +(1 / value < 0)] ??= cutStencil(shortcut, value, 0, 0)).codes;
}
