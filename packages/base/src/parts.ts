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

/** A list of one part, or none for empty text. */
export const partOf = (type: NumberPartType, value = ""): NumberPart[] => (value ? [{ type, value }] : []);

export const isDigits = ({ type }: NumberPart): boolean => type === "integer" || type === "fraction";

export function textOfParts(parts: Parts): string {
  let text = "";
  for (const { value } of parts) text += value;
  return text;
}
