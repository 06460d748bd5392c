// Quoting, which both dialects and localized patterns share.
import { requireText } from "@digitsmith/base";
import type { AffixSymbol } from "@digitsmith/core";
import { MAX_PATTERN_LENGTH, refusePattern } from "./syntax";

/** One character of a pattern. */
export interface Token {
  readonly character: string;
  /** A quoted character is literal text, whatever it is. */
  readonly isQuoted: boolean;
  readonly offset: number;
}

/** Literal texts and symbols, as core's `affixes` takes them. */
export type AffixPieces = readonly (string | AffixSymbol)[];

/** What a pattern's digits may not contain. The last character of a match is the one at fault. */
export type DigitRules = readonly (readonly [forbidden: RegExp, reason: string])[];

/** Refuses the digits by the first rule that they break, with the index of the character at fault. */
export function checkDigits(digits: string, rules: DigitRules, refuse: (index: number, reason: string) => never): void {
  for (const [forbidden, reason] of rules) {
    const fault = forbidden.exec(digits);
    if (fault) refuse(fault.index + fault[0].length - 1, reason);
  }
}

/** Matches a dot, a space or an apostrophe where a group separator would stand, as in `#.##0,00`. */
const LOCALIZED = /#[.\s'’]##[#0]|[#0][.\s'’][#0]+,[#0]/;

export function refuseDecimalPattern(pattern: string, offset: number, reason: string): never {
  const hint = LOCALIZED.test(pattern) ? "; a pattern in a locale's own symbols needs applyLocalizedPattern" : "";
  refusePattern(pattern, offset, reason + hint);
}

export function tokenize(input: unknown): Token[] {
  const pattern = requireText(input, "pattern", MAX_PATTERN_LENGTH, "PATTERN_SYNTAX");
  const tokens: Token[] = [];
  let openQuote = -1;
  for (const { 0: text, index: offset } of pattern.matchAll(/''|./gsu)) {
    if (text === "'") openQuote = openQuote < 0 ? offset : -1;
    else tokens.push({ character: text === "''" ? "'" : text, isQuoted: text === "''" || openQuote >= 0, offset });
  }
  return openQuote < 0
    ? tokens
    : refuseDecimalPattern(pattern, openQuote, "the quote is not closed; write '' for an apostrophe");
}

/** Writes characters as a pattern, with one pair of quotes around each run that needs them. */
export function writeTokens(tokens: readonly Omit<Token, "offset">[]): string {
  let text = "";
  let isOpen = false;
  for (const { character, isQuoted } of tokens) {
    if (character !== "'" && isQuoted !== isOpen) [text, isOpen] = [`${text}'`, isQuoted];
    text += character === "'" ? "''" : character;
  }
  return isOpen ? `${text}'` : text;
}

export const isSyntax = (token: Token | undefined, characters: string): boolean =>
  !!token && !token.isQuoted && characters.includes(token.character);

/** Joins neighbouring texts. */
export function joinPieces(pieces: AffixPieces): AffixPieces {
  const joined: (string | AffixSymbol)[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string" && typeof joined[joined.length - 1] === "string")
      joined.push((joined.pop() as string) + piece);
    else if (piece) joined.push(piece);
  }
  return joined;
}

export const hasSymbol = (pieces: AffixPieces, name: string): boolean =>
  pieces.some((piece) => typeof piece !== "string" && piece.symbol.startsWith(name));

export const multiplierOf = (pieces: AffixPieces): number =>
  hasSymbol(pieces, "percent") ? 100 : hasSymbol(pieces, "permille") ? 1000 : 1;

export const samePieces = (a: AffixPieces, b: AffixPieces): boolean =>
  JSON.stringify(joinPieces(a)) === JSON.stringify(joinPieces(b));
