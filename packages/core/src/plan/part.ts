/** The part types of `Intl.NumberFormat`, and two that it lacks. */
export type NumberPartType =
  | "approximatelySign"
  | "compact"
  | "currency"
  | "decimal"
  | "exponentInteger"
  | "exponentMinusSign"
  | "exponentPlusSign"
  | "exponentSeparator"
  | "fraction"
  | "group"
  | "infinity"
  | "integer"
  | "literal"
  | "minusSign"
  | "nan"
  | "percentSign"
  | "perMilleSign"
  | "plusSign"
  | "unit";

/** A piece of a formatted number. */
export interface NumberPart {
  /** What the piece is. */
  readonly type: NumberPartType;
  /** Its text. */
  readonly value: string;
}

export type Parts = readonly NumberPart[];

/** What stands on both sides of a number. */
export interface Layer {
  readonly prefix: Parts;
  readonly suffix: Parts;
  /** Set where a word says the number itself, as French "mille" does. */
  readonly hidesNumber?: boolean;
  /** Set where the text has its own spacing, as a currency's name has. */
  readonly isSpaced?: boolean;
}

export const NO_LAYER: Layer = { prefix: [], suffix: [] };

/** A list of one part, or none for empty text. */
export const partOf = (type: NumberPartType, value = ""): NumberPart[] => (value ? [{ type, value }] : []);

export const textOfParts = (parts: Parts): string => parts.reduce((text, { value }) => text + value, "");

/** The layer of a CLDR pattern such as "{0} km". */
export function layerOf(pattern: string, type: NumberPartType): Layer {
  const [prefix, suffix] = pattern.split("{0}");
  return { prefix: partOf(type, prefix), suffix: partOf(type, suffix), hidesNumber: suffix === undefined };
}

export const around = (outer: Layer, inner: Layer): Layer => ({
  prefix: [...outer.prefix, ...inner.prefix],
  suffix: [...inner.suffix, ...outer.suffix],
});
