// The compiled form of a rule text. It is the same for every locale.
import type { Ratio } from "@digitsmith/base";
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
  /** What is taken from the count before its category is chosen. */
  readonly offset: Ratio | undefined;
  /** Whether the category of the count is all that matters: there is no offset, no "=" and no "#". */
  readonly isByCategory: boolean;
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

export const isSubstitution = (piece: Piece): piece is Substitution =>
  typeof piece !== "string" && piece.kind === "substitution";

export const substitutionsOf = (pieces: readonly Piece[]): Substitution[] => pieces.filter(isSubstitution);

export const substitutionOf = ({ pieces }: Rule, operand: Operand): Substitution | undefined =>
  substitutionsOf(pieces).find((substitution) => substitution.operand === operand);

export const publicNames = (sets: RuleSets): string[] =>
  [...sets.keys()].filter((name) => !name.startsWith("%%")).map((name) => name.slice(1));

/** The sets themselves, and all that their rules call. */
export function setsReachedFrom(sets: readonly RuleSet[]): Set<RuleSet> {
  const reached = new Set(sets);
  // A Set's loop also visits what is added while it runs.
  reached.forEach(({ rules, special }) => {
    for (const { pieces } of [...rules, ...special.values()])
      for (const { target } of substitutionsOf(pieces)) if ("set" in target) reached.add(target.set);
  });
  return reached;
}
