// Values of one shape differ only in their digits, so the exact path's text for the first serves as a stencil for all.
// A shape is a magnitude, a sign, a count of digits and a plural form: all else that the exact path looks at is fixed.
import { countCached, isDigits, textOfParts } from "@digitsmith/base";
import type { Plan } from "../engine/plan";
import { layoutParts } from "../engine/write";
import { CODE_TABLE, DIGITS_AT, MAX_DIGITS, NO_STENCIL, type Stencil, stencilOfText } from "./code-table";
import { type DenseList, putAt } from "./dense-list";
import { UNDECIDED } from "./double-rounding";
import { type FastInterval, MAGNITUDE_OF_ZERO, type MagnitudePlan, magnitudePlanOf } from "./fast-plan";
import { PLURAL_SHAPES, pluralShape } from "./plural-shape";

const MAX_LENGTH = 200;

/** 1 for a negative value, without a branch. */
export const signBitOf = (value: number): number => ((value < 0) as unknown as number) & 1;

/** For a value that is rounded to `count` digits, of which `places` are in the fraction. */
export function cutStencil(plan: Plan, value: number | string, count = 0, places = 0): Stencil {
  const parts = layoutParts(plan.convert.layOutInput(value));
  const slots: number[] = [];
  let length = 0;
  let end = places;
  for (const part of parts) {
    for (const character of part.value) {
      length += character.length;
      if (part.type === "integer") end++;
      if (isDigits(part)) slots.push(length - 1);
    }
  }
  countCached();
  // Too few digits mean that a word stands for them.
  if (length > MAX_LENGTH || slots.length < count) return NO_STENCIL;
  const stencil = stencilOfText(textOfParts(parts));
  if (stencil.some((code) => code >= DIGITS_AT && code < DIGITS_AT + MAX_DIGITS)) return NO_STENCIL;
  while (count--) stencil[slots[end - 1 - count]!] = DIGITS_AT + count;
  return stencil;
}

const learn = (
  { whole, slowly }: FastInterval,
  store: DenseList<Stencil>,
  index: number,
  value: number | string,
  count?: number,
  places?: number,
): Stencil => slowly(() => putAt(store, index, cutStencil(whole, value, count, places)));

const readDigits = (interval: FastInterval, magnitude: MagnitudePlan, count: number): number => {
  const plural = magnitude.variesByPlural ? pluralShape(interval, magnitude, count) : 0;
  const { glyphs } = interval;
  if (glyphs) for (let at = DIGITS_AT; at < DIGITS_AT + count; at++) CODE_TABLE[at] = glyphs[CODE_TABLE[at]!]!;
  return plural === UNDECIDED ? UNDECIDED : count * PLURAL_SHAPES + plural;
};

/** For a value that stays in its magnitude, and whose `count` digits are in CODE_TABLE. `sign` is 1 if it is negative. */
export const stencilFor = (
  interval: FastInterval,
  magnitude: MagnitudePlan,
  value: number | string,
  sign: number,
  count: number,
): Stencil => {
  const shape = magnitude.readsDigits === true ? readDigits(interval, magnitude, count) : count;
  if (shape < 0) return NO_STENCIL;
  const { stencils } = magnitude;
  const index = (2 * shape + sign) | 0;
  const known = index < stencils.length ? stencils[index] : undefined;
  return known ?? learn(interval, stencils, index, value, count, count - magnitude.integerDigits);
};

/**
 * For a value that is rounded out of its magnitude. All that go to zero have one text for each sign, and so do all
 * that carry. An increment or rounding away from zero can also end elsewhere, which is left to the exact path.
 */
export function constantStencil(
  interval: FastInterval,
  { constants, limit }: MagnitudePlan,
  value: number,
  units: number,
): Stencil {
  if (units && units !== limit) return NO_STENCIL;
  const index = (units && 2) + signBitOf(1 / value);
  return (index < constants.length ? constants[index] : undefined) ?? learn(interval, constants, index, value);
}

export const zeroStencil = (interval: FastInterval, zero: number): Stencil =>
  constantStencil(interval, magnitudePlanOf(interval, MAGNITUDE_OF_ZERO), zero, 0);
