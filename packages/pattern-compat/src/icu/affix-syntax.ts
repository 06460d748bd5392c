// How affixes are spelled in ICU's patterns.
import type { AffixSymbol } from "@digitsmith/core";
import { type AffixPieces, writeTokens } from "../tokens";

const SYMBOL_SPELLINGS: Readonly<Record<AffixSymbol["symbol"], string>> = {
  minus: "-",
  plus: "+",
  percent: "%",
  permille: "‰",
  currency: "¤",
  "currency-code": "¤¤",
  "currency-name": "¤¤¤",
  "currency-narrow": "¤¤¤¤¤",
};

export const symbolSpelled = (text: string): AffixSymbol["symbol"] | undefined =>
  (Object.keys(SYMBOL_SPELLINGS) as AffixSymbol["symbol"][]).find((symbol) => SYMBOL_SPELLINGS[symbol] === text);

/** The characters that end an affix. */
export const NUMBER_SYNTAX = "#@;*.,0123456789";

/** What an affix adds to a pattern's padding width. */
export const affixWidth = (pieces: AffixPieces): number =>
  pieces.reduce(
    (width, piece) => width + [...(typeof piece === "string" ? piece : SYMBOL_SPELLINGS[piece.symbol])].length,
    0,
  );

export function writeAffix(pieces: AffixPieces, followsNumber = false): string {
  const tokens = pieces.flatMap((piece) =>
    typeof piece === "string"
      ? [...piece].map((character) => ({ character, isQuoted: `${NUMBER_SYNTAX}-+%‰¤`.includes(character) }))
      : { character: SYMBOL_SPELLINGS[piece.symbol], isQuoted: false },
  );
  // Right after the digits, an E would begin an exponent.
  if (followsNumber && tokens[0]?.character === "E") tokens[0].isQuoted = true;
  return writeTokens(tokens);
}
