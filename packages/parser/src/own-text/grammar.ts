// The texts that a formatter writes, as levels of affixes around the digits.
import { type Decimal, type NumberPart, RAISED_MINUS, RAISED_PLUS, countCached, decimalOf } from "@digitsmith/base";
import type { Affixes, Format, Sign } from "../description";
import { digitSyntaxOf } from "../digits";
import { type Folder, isDigitAt } from "../folding";
import type { CheckedOptions } from "../options";
import type { Reading } from "../outcome";
import type { NumberSyntax } from "./number";
import { type RadixSyntax, radixSyntaxOf } from "./radix";

/** What stands around the digits at one level, or at several together. */
export interface Frame {
  readonly prefix: string;
  readonly suffix: string;
  readonly negative: boolean;
  /** The power of ten that a compact word stands for. */
  readonly exponent: number;
  readonly hasCurrency: boolean;
  /** The number that a word says by itself. */
  readonly says: Decimal | undefined;
}

export interface Grammar {
  /** The frames to choose from at each level, from the outside in. */
  readonly levels: readonly (readonly Frame[])[];
  readonly syntax: NumberSyntax;
  readonly padding: Format["padding"];
  readonly infinity: string;
  readonly nan: string;
  /** Set for a mixed unit, whose amounts stand in the place of the number. */
  readonly list?: { readingsOf(text: string): Reading[]; mayFit(text: string): boolean };
}

const FRAMES_PER_CACHE_ENTRY = 6;

export const textOf = (parts: readonly NumberPart[]): string => parts.map(({ value }) => value).join("");

export const wholeNumber = (value: number): Decimal => decimalOf(false, String(value), 0);

/** The number that a name without digits says. The categories zero, one and two follow "other" in that order. */
export const numberOfPlural = (plural: number): Decimal | undefined =>
  plural >= 1 && plural <= 3 ? wholeNumber(plural - 1) : undefined;

export const frameOf = ({ prefix, suffix, hidesNumber }: Affixes, sign: Sign = ""): Frame => ({
  prefix: textOf(prefix),
  suffix: textOf(suffix),
  negative: sign === "-",
  exponent: 0,
  hasCurrency: [...prefix, ...suffix].some(({ type }) => type === "currency"),
  says: hidesNumber ? wholeNumber(1) : undefined,
});

export const nested = (outer: Frame, inner: Frame): Frame => ({
  prefix: outer.prefix + inner.prefix,
  suffix: inner.suffix + outer.suffix,
  negative: outer.negative || inner.negative,
  exponent: outer.exponent + inner.exponent,
  hasCurrency: outer.hasCurrency || inner.hasCurrency,
  says: outer.says ?? inner.says,
});

/** The affixes as they are, and with currency spacing on either side. */
function spacedFrames({ currencySpacing }: Format, affixes: Affixes, sign: Sign): Frame[] {
  const frame = frameOf(affixes, sign);
  const spaceFor = (part: NumberPart | undefined): string => (part?.type === "currency" ? currencySpacing : "");
  const prefix = frame.prefix + spaceFor(affixes.prefix[affixes.prefix.length - 1]);
  const suffix = spaceFor(affixes.suffix[0]) + frame.suffix;
  return [frame, { ...frame, prefix }, { ...frame, suffix }, { ...frame, prefix, suffix }];
}

function levelsOf(format: Format): Frame[][] {
  const signs = (["", "-", "+"] as const).filter((sign) => format.signs.includes(sign));
  const [ownSigns, patternSigns] = format.ownHasSign ? [signs, [""] as const] : [[""] as const, signs];
  return [
    ownSigns.flatMap((sign) => format.ownAffixes(sign).flatMap((affixes) => spacedFrames(format, affixes, sign))),
    format.names().flatMap((affixes, plural) => {
      const says = affixes.hidesNumber ? numberOfPlural(plural) : undefined;
      return affixes.hidesNumber && !says ? [] : { ...frameOf(affixes), says };
    }),
    patternSigns.flatMap((sign) =>
      format
        .patterns(sign)
        .flatMap(({ exponent, inner, ...affixes }) =>
          spacedFrames(format, affixes, sign).map((frame) => nested({ ...frame, exponent }, frameOf(inner))),
        ),
    ),
  ];
}

/** Keeps the first of the frames that look alike and differ only in sign. */
function distinct(frames: readonly Frame[]): Frame[] {
  const byLook = new Map<string, Frame>();
  for (const frame of frames) {
    const look = JSON.stringify([frame.prefix, frame.suffix, frame.exponent, frame.says]);
    if (!byLook.has(look)) byLook.set(look, frame);
  }
  return [...byLook.values()];
}

function syntaxOf(format: Format, hasExponent: boolean, fold: Folder, radix?: RadixSyntax): NumberSyntax {
  const { symbols, groups, minInteger, timesTen, fractions } = format;
  const [decimal, group] = [fold(symbols.decimal), fold(symbols.group)];
  const foldPattern = (pattern: string): string => pattern.replace(/[^{}\d]/g, fold);
  const signs = timesTen ? ["", RAISED_MINUS, RAISED_PLUS] : ["", symbols.minusSign, symbols.plusSign];
  return {
    digits: digitSyntaxOf(decimal, group === decimal ? "" : group, groups, !!groups && minInteger > groups.primary),
    exponentMarks:
      hasExponent && !radix ? signs.map((sign) => fold((timesTen ?? symbols.exponentSeparator) + sign)) : [],
    raisesExponent: !!timesTen,
    mayLackInteger: !minInteger,
    mayLackFraction: format.alwaysHasDecimal,
    dash: fold(format.dash),
    countsZeros: format.notation === "subscript",
    radix,
    fractionGroup: groups?.fraction,
    fractions: fractions && [fractions[0], foldPattern(fractions[1]), foldPattern(fractions[2])],
    clock: format.clock,
  };
}

/** Keeps the spaces among the digits, which may part groups or numbers. */
export function withoutOuterSpaces(text: string, { radix }: Format): string {
  // Where letters may be digits, there is no telling which spaces are outside them.
  if (radix) return text;
  const first = text.search(/\d/);
  let end = text.length;
  while (end > first && !isDigitAt(text, end - 1)) end--;
  const squeezed = (part: string): string => part.replace(/ /g, "");
  if (first < 0) return squeezed(text);
  // A space beside a letter is an affix's, as in "5 L/100 km".
  const inner = text.slice(first, end).replace(/ ?(\p{L}) ?/gu, "$1");
  return squeezed(text.slice(0, first)) + inner + squeezed(text.slice(end));
}

export function createGrammar(
  format: Format,
  fold: Folder,
  isTyped: boolean,
  { exponent = format.notation === "scientific", compact = true, caseSensitive }: CheckedOptions,
): Grammar {
  const affix = (text: string): string => (isTyped ? withoutOuterSpaces(fold(text), format) : fold(text));
  const radix = format.radix ? radixSyntaxOf(format.radix, isTyped, isTyped && !caseSensitive) : undefined;
  const levels = levelsOf(format).map((frames) =>
    distinct(
      distinct(frames)
        .filter((frame) => compact || !frame.exponent)
        .map((frame) => ({ ...frame, prefix: affix(frame.prefix), suffix: affix(frame.suffix) })),
    ),
  );
  countCached(levels.flat().length / FRAMES_PER_CACHE_ENTRY);
  return {
    levels,
    syntax: syntaxOf(format, exponent, fold, radix),
    padding: format.padding && { ...format.padding, character: affix(format.padding.character) },
    infinity: affix(format.symbols.infinity),
    nan: affix(format.symbols.nan),
  };
}
