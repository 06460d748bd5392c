// Splits a format code of ECMA-376 part 1, 18.8.31, into sections of tokens.
import { requireText } from "@digitsmith/base";
import { MAX_PATTERN_LENGTH, refusePattern } from "../syntax";

export type TokenKind =
  | "literal"
  | "placeholder"
  | "point"
  | "comma"
  | "percent"
  | "exponent"
  | "slash"
  | "general"
  | "elapsed"
  | "time"
  | "date"
  | "color"
  | "condition"
  | "cellText";

export interface Token {
  readonly kind: TokenKind;
  /** What the token shows as literal text. For a bracket, what stands inside it. */
  readonly text: string;
  readonly offset: number;
}

/** Throws `PATTERN_SYNTAX` at a token. */
export type Refuse = (token: Token, reason: string) => never;

const MAX_SECTIONS = 4;

/** A slash takes a fixed denominator with it, so that the zeros of `?/100` are no placeholders. */
const TOKEN = /"[^"]*"?|\[[^\]]*\]?|[\\_*].?|general|e[+-]|am\/pm|a\/p|a{3,}|m+|s+|\/ *[1-9]\d*|./gisu;

const KINDS: readonly (readonly [RegExp, TokenKind])[] = [
  [/^[0#?]/, "placeholder"],
  [/^\./, "point"],
  [/^,/, "comma"],
  [/^%/, "percent"],
  [/^\//, "slash"],
  [/^@/, "cellText"],
  [/^general/i, "general"],
  [/^e[+-]/i, "exponent"],
  [/^(mm?|ss?)$/i, "time"],
  [/^([ymdhsegb]|a.)/i, "date"],
  [/^\[(h+|m+|s+)\]/i, "elapsed"],
  [/^\[(black|blue|cyan|green|magenta|red|white|yellow|color ?([1-9]|[1-4]\d|5[0-6]))\]/i, "color"],
  [/^\[[<=>]/, "condition"],
];

function readToken(source: string, offset: number, refuse: (reason: string) => never): Token {
  const literal = (text: string): Token => ({ kind: "literal", text, offset });
  const first = source[0]!;
  if ("\\_*".includes(first)) {
    if (source === first) refuse(`${first} needs a character after it`);
    return literal(first === "\\" ? source.slice(1) : first === "_" ? " " : "");
  }
  const inside = source.slice(1, -1);
  if (first === '"') return source === `"${inside}"` ? literal(inside) : refuse("the quote is not closed");

  const kind = KINDS.find(([start]) => start.test(source))?.[1];
  if (first !== "[") return { kind: kind ?? "literal", text: source, offset };
  if (!source.endsWith("]")) refuse("the bracket is not closed");
  if (kind) return { kind, text: inside, offset };
  // The locale and the numerals that a code asks for are ignored, since the caller's locale gives the symbols.
  if (inside[0] === "$") return literal(inside.slice(1).split("-")[0]!);
  if (/^(db|nat)num\d$/i.test(inside)) return literal("");
  refuse("a bracket holds a color, a condition, a currency or elapsed time; quote it to make it text");
}

export function splitCode(input: unknown): Token[][] {
  const code = requireText(input, "format code", MAX_PATTERN_LENGTH, "PATTERN_SYNTAX");
  const sections: Token[][] = [[]];
  for (const { 0: source, index: offset } of code.matchAll(TOKEN)) {
    const refuse = (reason: string): never => refusePattern(code, offset, reason);
    if (source !== ";") sections[sections.length - 1]!.push(readToken(source, offset, refuse));
    else if (sections.push([]) > MAX_SECTIONS) refuse(`there can be at most ${MAX_SECTIONS} sections`);
  }
  return sections;
}

export const isKind =
  (...kinds: TokenKind[]) =>
  (token: Token | undefined): boolean =>
    !!token && kinds.includes(token.kind);

/** The tokens before the first one of a kind, that one, and those after it. */
export function splitAt(tokens: readonly Token[], kind: TokenKind): [Token[], Token | undefined, Token[]] {
  const at = tokens.findIndex(isKind(kind));
  return at < 0 ? [[...tokens], undefined, []] : [tokens.slice(0, at), tokens[at], tokens.slice(at + 1)];
}

export const literalOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");
