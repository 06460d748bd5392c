// Reads a rule's body: text, substitutions and plural choices.
import { NumberFormatError, quote } from "@digitsmith/base";
import { fromPattern } from "@digitsmith/pattern-compat";
import {
  type Operand,
  type Piece,
  type Rule,
  type RuleSet,
  type Substitution,
  type Target,
  substitutionsOf,
} from "./model";
import { readPluralChoice } from "./plural-choice";
import { type RuleSource, refuseRule } from "./source";

/** Finds a rule set by its name, with the % or %%. */
export type SetFinder = (name: string) => RuleSet | undefined;

export interface Context {
  readonly source: RuleSource;
  /** What `<` and `>` stand for in this kind of rule. */
  readonly operands: Readonly<Record<string, Operand>>;
  readonly set: RuleSet;
  readonly findSet: SetFinder;
  readonly previous: Rule | undefined;
}

const SYNTAX = /(>>>|<(?:[%#0][^<]*)?<<?|>(?:[%#0][^>]*)?>|=(?:[%#0][^=]*)?=|\$\(.*?\)\$)/s;
const UNCLOSED = /[<>=][%#0]|\$\(/;

function readTarget(token: string, operand: Operand, { source, set, findSet, previous }: Context): Target {
  const writesZeros = token.length > 2 && token.endsWith("<<");
  const name = token === ">>>" ? "" : token.slice(1, writesZeros ? -2 : -1);
  if (name && name[0] !== "%") {
    try {
      return { kind: "pattern", builder: fromPattern(name) };
    } catch (error) {
      if (error instanceof NumberFormatError) refuseRule(source, error.message.slice(0, -1));
      throw error;
    }
  }
  if (!name && operand === "same")
    refuseRule(source, "== would never end; name a rule set or a pattern between the two");
  const named = name ? (findSet(name) ?? refuseRule(source, `there is no rule set ${quote(name)}`)) : set;
  if (operand === "fraction" && (named === set || !named.isForFractions))
    return { kind: "digits", set: named, separator: token === ">>>" ? "" : " " };
  if (operand === "remainder" && token === ">>>")
    return { kind: "rule", rule: previous ?? refuseRule(source, ">>> needs a rule before it") };
  return { kind: "set", set: named, writesZeros: writesZeros && operand === "numerator" };
}

function readSubstitution(token: string, context: Context): Substitution {
  const operand =
    token[0] === "="
      ? "same"
      : (context.operands[token[0]!] ?? refuseRule(context.source, `${token} has no meaning in this kind of rule`));
  return { kind: "substitution", operand, target: readTarget(token, operand, context) };
}

export function readPieces(body: string, context: Context): Piece[] {
  const pieces = body.split(SYNTAX).flatMap((text, index): Piece | Piece[] => {
    if (index % 2) return text[0] === "$" ? readPluralChoice(text, context.source) : readSubstitution(text, context);
    if (UNCLOSED.test(text)) refuseRule(context.source, "a substitution or a plural choice is not closed");
    return text || [];
  });
  return substitutionsOf(pieces).length <= 2
    ? pieces
    : refuseRule(context.source, "a rule has at most two substitutions");
}
