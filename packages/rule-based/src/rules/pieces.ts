// Reads a rule's body: text, substitutions and plural choices.
import { PLURAL_CATEGORIES, quote } from "@digitsmith/base";
import { NumberFormatError } from "@digitsmith/core";
import { fromPattern } from "@digitsmith/pattern-compat";
import {
  type Operand,
  type Piece,
  type PluralChoice,
  type Rule,
  type RuleSet,
  type RuleSets,
  type Substitution,
  type Target,
  substitutionsOf,
} from "./model";
import { type RuleSource, refuseRule } from "./source";

export interface Context {
  readonly source: RuleSource;
  /** What `<` and `>` stand for in this kind of rule. */
  readonly operands: Readonly<Record<string, Operand>>;
  readonly set: RuleSet;
  readonly sets: RuleSets;
  readonly previous: Rule | undefined;
}

const SYNTAX = /(>>>|<(?:[%#0][^<]*)?<<?|>(?:[%#0][^>]*)?>|=(?:[%#0][^=]*)?=|\$\(.*?\)\$)/s;
const UNCLOSED = /[<>=][%#0]|\$\(/;

function readPlural(token: string, { source }: Context): PluralChoice {
  const [, type, list = ""] =
    /^\$\((cardinal|ordinal),(.*)\)\$$/s.exec(token) ??
    refuseRule(source, "a plural choice begins with cardinal or ordinal, and a comma");
  const forms = new Map<string, string>();
  const rest = list.replace(/\s*(=\d+|[a-z]+)\s*\{([^{}]*)\}/gy, (_, key: string, form: string) => {
    if (key[0] !== "=" && !PLURAL_CATEGORIES.some((category) => category === key))
      refuseRule(source, `${quote(key)} is no plural category`);
    forms.set(key, form);
    return "";
  });
  if (rest.trim() || !forms.has("other"))
    refuseRule(source, "a plural choice is a list such as one{st}other{th}, which must have other");
  return { kind: "plural", type: type as PluralChoice["type"], forms };
}

function readTarget(token: string, operand: Operand, { source, set, sets, previous }: Context): Target {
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
  const named = name ? (sets.get(name) ?? refuseRule(source, `there is no rule set ${quote(name)}`)) : set;
  if (operand === "fraction" && named === set) return { kind: "digits", set, separator: token === ">>>" ? "" : " " };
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
    if (index % 2) return text[0] === "$" ? readPlural(text, context) : readSubstitution(text, context);
    if (UNCLOSED.test(text)) refuseRule(context.source, "a substitution or a plural choice is not closed");
    return text || [];
  });
  return substitutionsOf(pieces).length <= 2
    ? pieces
    : refuseRule(context.source, "a rule has at most two substitutions");
}
