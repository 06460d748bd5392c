import { type Decimal, requireCount, requireOneOf } from "@digitsmith/base";
import { SIGN_DISPLAYS, type SignDisplay } from "./options";

export interface ScientificRule {
  readonly kind: "scientific";
  /** The exponent is a multiple of this. */
  readonly interval: number;
  /** If set, the mantissa has exactly this many integer digits, and the interval does not apply. */
  readonly integerDigits?: number;
  readonly minExponentDigits: number;
  readonly exponentSign: SignDisplay;
}

export interface CompactRule {
  readonly kind: "compact";
  /** CLDR's words, or the user's patterns by ascending power of ten. */
  readonly words: "short" | "long" | readonly (readonly [exponent: number, pattern: string])[];
  readonly maxMagnitude?: number;
  readonly threshold?: Decimal;
}

export type NotationRule = { readonly kind: "simple" } | ScientificRule | CompactRule;

export const scientificRule = (interval: number, minExponentDigits: number, exponentSign: string): ScientificRule => ({
  kind: "scientific",
  interval: requireCount(interval, "exponent interval", 1),
  minExponentDigits: requireCount(minExponentDigits, "minimum of exponent digits", 1),
  exponentSign: requireOneOf(exponentSign, "sign display", SIGN_DISPLAYS),
});
