// Checks of the user's own text in a setting.
import { refuse, requireText } from "@digitsmith/base";

const MAX_LITERAL = 1000;
// A separator or a digit is repeated for every digit of a value, so these are kept short.
const MAX_SYMBOL = 50;

export const requireLiteral = (input: unknown, what: string): string => requireText(input, what, MAX_LITERAL);

export const requireSymbol = (input: unknown, what: string): string => requireText(input, what, MAX_SYMBOL);

export const requireCharacter = (input: unknown, what: string): string =>
  [...requireSymbol(input, what)].length === 1 ? (input as string) : refuse(what, "one character", input);
