// Checks of what DecimalFormat's setters are given. Core's builder checks the rest, when the change is tried on it.
import { refuse, requireBoolean, requireCount } from "@digitsmith/base";
import { NumberFormatter, type NumberInput, type Padding, Precision, type Symbols } from "@digitsmith/core";
import { MAX_DIGITS } from "../icu/digit-limits";
import type { Properties } from "../icu/properties";

const WHAT = "setter's argument";

export const requireFlag = (input: boolean): boolean => requireBoolean(input, WHAT);

export const requireSize = (input: number): number => requireCount(input, WHAT);

export const requireText = <T extends string>(input: T): T =>
  typeof input === "string" ? input : refuse(WHAT, "a string", input);

export const requireMultiplier = (input: number): number =>
  Number.isFinite(input) && input ? input : refuse(WHAT, "a number other than zero", input);

/** In plain notation. */
export function requireIncrement(input: NumberInput | null | undefined): string | undefined {
  const plain = NumberFormatter.forSkeleton("precision-unlimited group-off")
    .locale("en")
    .format(input ?? 0);
  if (plain === "0") return undefined;
  Precision.increment(plain);
  return plain;
}

export function requirePadding<T extends Omit<Padding, "width">>(padding: T): T {
  NumberFormatter.with().padding({ width: 0, ...padding });
  return padding;
}

/** A copy, so that later changes to the caller's object do not reach the format. */
export function requireSymbols(symbols: Symbols): Symbols {
  NumberFormatter.with().symbols(symbols);
  return JSON.parse(JSON.stringify(symbols)) as Symbols;
}

type DigitKind = "Integer" | "Fraction" | "Significant";

export function raisedMinimum(properties: Properties, kind: DigitKind, digits: number): Partial<Properties> {
  const max = properties[`max${kind}`];
  return { [`min${kind}`]: requireSize(digits), [`max${kind}`]: max === undefined ? max : Math.max(max, digits) };
}

export function loweredMaximum(properties: Properties, kind: DigitKind, digits: number): Partial<Properties> {
  const min = properties[`min${kind}`];
  // A maximum may be as large as it likes, since ported code passes Integer.MAX_VALUE for none.
  requireSize(Number.isInteger(digits) ? Math.min(digits, MAX_DIGITS) : digits);
  return { [`max${kind}`]: digits, [`min${kind}`]: min === undefined ? min : Math.min(min, digits) };
}
