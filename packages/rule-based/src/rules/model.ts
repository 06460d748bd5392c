// The compiled form of a rule text. It is the same for every locale.
import type { UnlocalizedNumberFormatter } from "@digitsmith/core";

/** The part of the number that a substitution writes. */
export type Operand = "same" | "quotient" | "remainder" | "absolute" | "whole" | "fraction" | "numerator";

/** What writes it. `digits` writes a fraction one digit at a time, and `rule` is the rule before this one. */
export type Target =
  | { readonly kind: "set"; readonly set: RuleSet; readonly writesZeros: boolean }
  | { readonly kind: "digits"; readonly set: RuleSet; readonly separator: string }
  | { readonly kind: "rule"; readonly rule: Rule }
  | { readonly kind: "pattern"; readonly builder: UnlocalizedNumberFormatter };

export interface Substitution {
  readonly kind: "substitution";
  readonly operand: Operand;
  readonly target: Target;
}

export interface PluralChoice {
  readonly kind: "plural";
  readonly type: "cardinal" | "ordinal";
  /** By category, or by "=" and a number. */
  readonly forms: ReadonlyMap<string, string>;
}

export type Piece = string | Substitution | PluralChoice;

export interface Rule {
  /** In a fraction rule set, the denominator. */
  readonly base: bigint;
  readonly divisor: bigint;
  readonly pieces: readonly Piece[];
  readonly hasRemainder: boolean;
}

export interface RuleSet {
  /** With its % or %%. */
  readonly name: string;
  /** By ascending base. */
  readonly rules: Rule[];
  /** The rules that have a name for a base: "-x", "x.x", "x,x", "Inf" and so on. */
  readonly special: Map<string, Rule>;
  /** Whether its rules are for denominators. */
  readonly isForFractions: boolean;
  readonly isParsed: boolean;
}

export type RuleSets = ReadonlyMap<string, RuleSet>;

export const substitutionsOf = (pieces: readonly Piece[]): Substitution[] =>
  pieces.filter((piece) => typeof piece !== "string" && piece.kind === "substitution");
