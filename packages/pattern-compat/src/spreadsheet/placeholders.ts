// Puts digits into a row of the placeholders 0, # and ?, which may have literal text between them.
import { requireCount } from "@digitsmith/base";
import type { Token } from "./code-tokens";
import type { Size } from "./size";
import { type CellSymbols, inDigitsOf } from "./symbols";

/** Writes a size by one section. `minus` goes before the text, unless the size is shown as zero. */
export type SectionWriter = (size: Size, minus: string) => string;

export interface Row {
  readonly placeholders: string;
  /** The literal text before each placeholder, and last that after all of them. */
  readonly literals: readonly string[];
  /** Whether a comma stands between two placeholders. */
  readonly isGrouped: boolean;
  /** The commas that follow placeholders without one after them. Each divides the value by 1,000. */
  readonly scalingCommas: number;
}

export function readRow(tokens: readonly Token[], followsPoint = false): Row {
  const literals = [""];
  let [placeholders, isGrouped, scalingCommas, commas] = ["", false, 0, 0];
  let followsDigit = followsPoint;
  for (const { kind, text } of tokens) {
    if (kind === "comma" && followsDigit) {
      commas++;
      continue;
    }
    followsDigit = kind === "placeholder";
    if (followsDigit) {
      placeholders += text;
      literals.push("");
      isGrouped ||= commas > 0;
    } else {
      literals[placeholders.length] += text;
      scalingCommas += commas;
    }
    commas = 0;
  }
  requireCount(placeholders.length, "number of placeholders in a row");
  return { placeholders, literals, isGrouped, scalingCommas: scalingCommas + commas };
}

/** Text, or the place of the number's next digit. */
export type Piece = string | typeof DIGIT;
export const DIGIT = null;

/** What a placeholder shows where the number has no digit for it. */
const blankOf = (placeholder: string, symbols: CellSymbols): string =>
  placeholder === "0" ? inDigitsOf(symbols, "0") : placeholder === "?" ? " " : "";

/** Fills the row from the right with `length` digits. Those beyond the placeholders go before the first of them. */
export function integerPieces(
  { placeholders, literals, isGrouped }: Row,
  length: number,
  symbols: CellSymbols,
): Piece[] {
  const { primaryGroup, secondaryGroup, group } = symbols;
  const pieces: Piece[] = [literals[0]!];
  for (let place = Math.max(placeholders.length, length) - 1; place >= 0; place--) {
    const index = placeholders.length - 1 - place;
    const piece = place < length ? DIGIT : blankOf(placeholders[index]!, symbols);
    pieces.push(piece);
    // A group separator after a blank is as blank itself.
    if (isGrouped && place >= primaryGroup && (place - primaryGroup) % secondaryGroup === 0)
      pieces.push(piece === "" || piece === " " ? piece : group);
    if (index >= 0) pieces.push(literals[index + 1]!);
  }
  return pieces;
}

/** Fills the row from the left with `length` digits. */
export const fractionPieces = ({ placeholders, literals }: Row, length: number, symbols: CellSymbols): Piece[] => [
  literals[0]!,
  ...[...placeholders].flatMap((each, index) => [
    index < length ? DIGIT : blankOf(each, symbols),
    literals[index + 1]!,
  ]),
];
