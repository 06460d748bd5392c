import { type NumberPartType, type Parts, partOf } from "@digitsmith/base";

/** What stands on both sides of a number. */
export interface Modifier {
  readonly prefix: Parts;
  readonly suffix: Parts;
  /** Set where a word says the number itself, as French "mille" does. */
  readonly hidesNumber?: boolean;
  /** Set where the text has its own spacing, as a currency's name has. */
  readonly isSpaced?: boolean;
}

/** From the digits outward: the exponent, the locale's pattern, the unit's name, and the user's affixes. */
export type Modifiers = readonly [inner: Modifier, pattern: Modifier, name: Modifier, user: Modifier];

export const NO_MODIFIER: Modifier = { prefix: [], suffix: [] };

/** The modifier of a CLDR pattern such as "{0} km". */
export function modifierOf(pattern: string, type: NumberPartType): Modifier {
  const [prefix, suffix] = pattern.split("{0}");
  return { prefix: partOf(type, prefix), suffix: partOf(type, suffix), hidesNumber: suffix === undefined };
}

export const around = (outer: Modifier, inner: Modifier): Modifier => ({
  ...inner,
  prefix: [...outer.prefix, ...inner.prefix],
  suffix: [...inner.suffix, ...outer.suffix],
});

export const hasPart = ({ prefix, suffix }: Modifier, ...types: NumberPartType[]): boolean =>
  [...prefix, ...suffix].some(({ type }) => types.includes(type));
