// The texts that a formatter writes, as levels of affixes around the digits.
import { type Decimal, type NumberPart, RAISED_MINUS, RAISED_PLUS, countCached, decimalOf } from "@digitsmith/base";
import type { Affixes, Format, Sign } from "../description";
import { type Fold, isDigitAt } from "../folding";
import type { CheckedOptions } from "../options";
import type { DigitSyntax } from "./digits";
import { type RadixSyntax, radixSyntaxOf } from "./radix";

/** One way to fill a level. What it does not say is zero or false. */
export interface Choice {
  readonly prefix: string;
  readonly suffix: string;
  readonly sign?: Sign;
  /** The power of ten that a compact word stands for. */
  readonly exponent?: number;
  readonly hasCurrency?: boolean;
  /** The number that a word says by itself. */
  readonly says?: Decimal | undefined;
  /** Whether prefix and suffix may be repeated any number of times. */
  readonly repeats?: boolean;
}

export interface Grammar {
  /** From the outside in. */
  readonly levels: readonly (readonly Choice[])[];
  readonly syntax: DigitSyntax;
  readonly infinity: string;
  readonly nan: string;
  /** No run of suffixes is longer. */
  readonly suffixRoom: number;
}

const CHOICES_PER_CACHE_ENTRY = 6;

export const textOf = (parts: readonly NumberPart[]): string => parts.map(({ value }) => value).join("");

export const wholeNumber = (value: number): Decimal => decimalOf(false, String(value), 0);

/** The number that a name without digits says. The categories zero, one and two follow "other" in that order. */
export const numberOfPlural = (plural: number): Decimal | undefined =>
  plural >= 1 && plural <= 3 ? wholeNumber(plural - 1) : undefined;

const choiceOf = ({ prefix, suffix }: Affixes): Choice => ({
  prefix: textOf(prefix),
  suffix: textOf(suffix),
  hasCurrency: [...prefix, ...suffix].some(({ type }) => type === "currency"),
});

/** The affixes as they are, and with currency spacing on either side. */
function spacedChoices({ currencySpacing }: Format, affixes: Affixes, sign: Sign): Choice[] {
  const choice: Choice = { ...choiceOf(affixes), sign, says: affixes.hidesNumber ? wholeNumber(1) : undefined };
  const spaceFor = (part: NumberPart | undefined): string => (part?.type === "currency" ? currencySpacing : "");
  const prefix = choice.prefix + spaceFor(affixes.prefix[affixes.prefix.length - 1]);
  const suffix = spaceFor(affixes.suffix[0]) + choice.suffix;
  return [choice, { ...choice, prefix }, { ...choice, suffix }, { ...choice, prefix, suffix }];
}

function levelsOf(format: Format): Choice[][] {
  const signs = (["", "-", "+"] as const).filter((sign) => format.signs.includes(sign));
  const [ownSigns, patternSigns] = format.ownHasSign ? [signs, [""] as const] : [[""] as const, signs];
  const own = ownSigns.flatMap((sign) =>
    format.ownAffixes(sign).flatMap((affixes) => spacedChoices(format, affixes, sign)),
  );
  const names = format.names().flatMap((affixes, plural) => {
    const says = affixes.hidesNumber ? numberOfPlural(plural) : undefined;
    return affixes.hidesNumber && !says ? [] : { ...choiceOf(affixes), says };
  });
  const patterns = patternSigns.flatMap((sign) =>
    format.patterns(sign).flatMap(({ exponent, inner, ...affixes }) =>
      spacedChoices(format, affixes, sign).map((choice) => ({
        ...choice,
        prefix: choice.prefix + textOf(inner.prefix),
        suffix: textOf(inner.suffix) + choice.suffix,
        exponent,
      })),
    ),
  );
  const { character = "", position } = format.padding ?? {};
  const padding = (before: string, after: string): Choice[] => [
    { prefix: position === before ? character : "", suffix: position === after ? character : "", repeats: true },
  ];
  return [padding("before-prefix", "after-suffix"), own, names, patterns, padding("after-prefix", "before-suffix")];
}

/** Keeps the first of the choices that look alike and differ only in sign. */
function distinct(choices: readonly Choice[]): Choice[] {
  const byLook = new Map<string, Choice>();
  for (const choice of choices) {
    const look = JSON.stringify([choice.prefix, choice.suffix, choice.exponent, choice.says]);
    if (!byLook.has(look)) byLook.set(look, choice);
  }
  return [...byLook.values()];
}

function syntaxOf(
  format: Format,
  hasExponent: boolean,
  folded: (text: string) => string,
  radix?: RadixSyntax,
): DigitSyntax {
  const { symbols, groups, minInteger, alwaysHasDecimal, timesTen } = format;
  const decimal = folded(symbols.decimal);
  return {
    decimal,
    groupMarks: (groups ? [folded(symbols.group)] : []).filter((mark) => mark && mark !== decimal),
    primary: groups?.primary ?? 0,
    secondary: groups?.secondary ?? 0,
    exponentMarks: hasExponent && !radix ? [folded(timesTen ?? symbols.exponentSeparator)] : [],
    minus: folded(timesTen ? RAISED_MINUS : symbols.minusSign),
    plus: folded(timesTen ? RAISED_PLUS : symbols.plusSign),
    mayLackInteger: !minInteger,
    mayLackFraction: alwaysHasDecimal,
    mayLackBoth: !minInteger && alwaysHasDecimal,
    mayGroupZeros: !!groups && minInteger > groups.primary,
    dash: folded(format.dash),
    countsZeros: format.notation === "subscript",
    raisesExponent: !!timesTen,
    radix,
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
  fold: Fold,
  isTyped: boolean,
  { exponent = format.notation === "scientific", compact = true, caseSensitive }: CheckedOptions,
): Grammar {
  const folded = (text: string): string => fold(text).text;
  const affix = (text: string): string => (isTyped ? withoutOuterSpaces(folded(text), format) : folded(text));
  const radix = format.radix ? radixSyntaxOf(format.radix, isTyped, isTyped && !caseSensitive) : undefined;
  const levels = levelsOf(format)
    .map((choices) =>
      distinct(choices)
        .filter((choice) => compact || !choice.exponent)
        .map((choice) => ({ ...choice, prefix: affix(choice.prefix), suffix: affix(choice.suffix) })),
    )
    .map(distinct)
    .filter((choices) => choices.some(({ prefix, suffix, exponent }) => prefix || suffix || exponent));
  countCached(levels.flat().length / CHOICES_PER_CACHE_ENTRY);
  return {
    levels,
    syntax: syntaxOf(format, exponent, folded, radix),
    infinity: affix(format.symbols.infinity),
    nan: affix(format.symbols.nan),
    suffixRoom: levels.reduce((room, choices) => room + 2 * Math.max(...choices.map(({ suffix }) => suffix.length)), 0),
  };
}
