// What may stand around the digits, taken from the layers that the formatter's plan writes.
import { type Decimal, decimalOf } from "@digitsmith/base";
import { currencyMarkersOf } from "./currencies";
import type { DigitSyntax } from "./digits";
import { type Fold, type Strictness, createFold } from "./folding";
import type { Affixes, Format, NumberPart, Sign } from "./formatter-view";

type Parts = readonly NumberPart[];

/** One way to fill a level. What it does not say is zero or false. */
export interface Choice {
  readonly prefix: string;
  readonly suffix: string;
  readonly sign?: Sign;
  /** The power of ten that a compact word stands for. */
  readonly exponent?: number;
  /** Whether it has a currency's symbol, of which a text has at most one. */
  readonly hasCurrency?: boolean;
  /** Whether it has a currency's name, which a symbol may accompany. */
  readonly namesCurrency?: boolean;
  /** How far it is from what the formatter writes. The reading that strays least wins. */
  readonly cost?: number;
  /** The number that a word says by itself. */
  readonly says?: Decimal;
  /** Whether prefix and suffix may be repeated any number of times. */
  readonly repeats?: boolean;
}

export interface Grammar {
  readonly fold: Fold;
  readonly ignoresSpaces: boolean;
  /** From the outside in. */
  readonly levels: readonly (readonly Choice[])[];
  /** Every affix, folded, with its spaces still in it. */
  readonly phrases: readonly string[];
  readonly syntax: DigitSyntax;
  readonly infinity: string;
  readonly nan: string;
  /** No run of suffixes is longer. */
  readonly suffixRoom: number;
}

const NOTHING: Choice = { prefix: "", suffix: "" };
const MISSING: Choice = { prefix: "", suffix: "", cost: 1 };

const wholeNumber = (value: number): Decimal => decimalOf(false, String(value), 0);

const textOf = (parts: Parts): string => parts.map(({ value }) => value).join("");

const choiceOf = ({ prefix, suffix }: Affixes): Choice => ({
  prefix: textOf(prefix),
  suffix: textOf(suffix),
  hasCurrency: [...prefix, ...suffix].some(({ type }) => type === "currency"),
});

/** The choices of a pattern for each sign: as written, with currency spacing, and if lenient without its symbols. */
function patternChoices(format: Format, layer: Affixes, sign: Sign, isExact: boolean): Choice[] {
  const withoutSymbols = (parts: Parts): Parts =>
    parts.filter(({ type }) => !["currency", "percentSign", "perMilleSign", "unit"].includes(type));
  const choice: Choice = { ...choiceOf(layer), sign, says: layer.hidesNumber ? wholeNumber(1) : undefined };
  if (!isExact)
    return [
      choice,
      {
        ...choice,
        ...choiceOf({ prefix: withoutSymbols(layer.prefix), suffix: withoutSymbols(layer.suffix) }),
        cost: 1,
      },
    ];
  const spaceFor = (parts: Parts, at: number): string =>
    parts.at(at)?.type === "currency" ? format.currencySpacing : "";
  const [before, after] = [choice.prefix + spaceFor(layer.prefix, -1), spaceFor(layer.suffix, 0) + choice.suffix];
  return [
    choice,
    { ...choice, prefix: before },
    { ...choice, suffix: after },
    { ...choice, prefix: before, suffix: after },
  ];
}

function levelsOf(format: Format, isExact: boolean): Choice[][] {
  const { symbols } = format;
  const signs = (["", "-", "+"] as const).filter((sign) => !isExact || format.signs.includes(sign));
  const [ownSigns, patternSigns] = format.ownHasSign ? [signs, [""] as const] : [[""] as const, signs];
  const ifLenient = (...choices: Choice[]): Choice[] => (isExact ? [] : choices);

  const own = ownSigns.flatMap((sign) =>
    format.ownAffixes(sign).flatMap((layer) => patternChoices(format, layer, sign, isExact)),
  );
  const names = format.names().map((layer, plural): Choice => {
    // The categories zero, one and two follow "other" in that order.
    const { prefix, suffix, hasCurrency } = choiceOf(layer);
    return {
      prefix,
      suffix,
      namesCurrency: hasCurrency,
      says: layer.hidesNumber ? wholeNumber(plural - 1) : undefined,
    };
  });
  const patterns = patternSigns.flatMap((sign) =>
    format.patterns(sign).flatMap(({ exponent, inner, ...layer }) => {
      const { prefix, suffix } = choiceOf(inner);
      return patternChoices(format, layer, sign, isExact).map((choice) => ({
        ...choice,
        prefix: choice.prefix + prefix,
        suffix: suffix + choice.suffix,
        exponent,
      }));
    }),
  );

  const typedSigns = ifLenient(
    { prefix: "-", suffix: "", sign: "-", cost: 1 },
    { prefix: "+", suffix: "", sign: "+", cost: 1 },
  );
  const typedCurrencies = isExact
    ? []
    : currencyMarkersOf(format).flatMap((marker): Choice[] => [
        { prefix: marker, suffix: "", hasCurrency: true, cost: 1 },
        { prefix: "", suffix: marker, hasCurrency: true, cost: 1 },
      ]);
  const padding = (before: string, after: string): Choice[] => {
    const { character = "", position } = format.padding ?? {};
    return [
      { prefix: position === before ? character : "", suffix: position === after ? character : "", repeats: true },
    ];
  };
  const halfOwn = own
    .filter(({ sign }) => !sign)
    .flatMap((choice) => [
      { ...choice, prefix: "", cost: 1 },
      { ...choice, suffix: "", cost: 1 },
    ]);
  return [
    padding("before-prefix", "after-suffix"),
    [NOTHING, ...typedSigns],
    [NOTHING, ...typedCurrencies],
    [...own, ...ifLenient(...halfOwn, MISSING)],
    [...names.filter(({ says }) => !says || +says.digits < 3), ...ifLenient(MISSING)],
    patterns,
    padding("after-prefix", "before-suffix"),
    [NOTHING, ...typedSigns, ...ifLenient({ prefix: symbols.minusSign, suffix: "", sign: "-", cost: 1 })],
  ];
}

/** People leave the period off an abbreviation: "2 Mio". */
function withOptionalPeriods(choice: Choice): Choice[] {
  const suffix = choice.suffix.replace(/(?<=\p{L})\./gu, "");
  return suffix === choice.suffix ? [choice] : [choice, { ...choice, suffix, cost: (choice.cost ?? 0) + 1 }];
}

/** Keeps the first of the choices that look alike and differ only in sign or cost: the one that is written. */
function distinct(choices: readonly Choice[]): Choice[] {
  const byLook = new Map<string, Choice>();
  for (const choice of [...choices].sort((a, b) => (a.cost ?? 0) - (b.cost ?? 0))) {
    const look = JSON.stringify([choice.prefix, choice.suffix, choice.exponent, choice.says]);
    if (!byLook.has(look)) byLook.set(look, choice);
  }
  return [...byLook.values()];
}

function syntaxOf(format: Format, isExact: boolean, folded: (text: string) => string): DigitSyntax {
  const { symbols, groups, localeGroups, minInteger, alwaysHasDecimal } = format;
  const decimal = folded(symbols.decimal);
  const marks = isExact ? (groups ? [symbols.group] : []) : [symbols.group, " ", "'"];
  return {
    decimal,
    groupMarks: marks.map(folded).filter((mark) => mark && mark !== decimal),
    primary: (groups ?? localeGroups).primary || 3,
    secondary: (groups ?? localeGroups).secondary || 3,
    exponentMarks:
      format.notation === "scientific" ? [folded(symbols.exponentSeparator), ...(isExact ? [] : ["e", "E"])] : [],
    minus: folded(symbols.minusSign),
    plus: folded(symbols.plusSign),
    mayLackInteger: !isExact || !minInteger,
    mayLackFraction: !isExact || alwaysHasDecimal,
    mayLackBoth: !minInteger && alwaysHasDecimal,
    mayGroupZeros: !!groups && minInteger > groups.primary,
  };
}

export function createGrammar(format: Format, strictness: Strictness): Grammar {
  const isExact = strictness === "exact";
  const fold = createFold(strictness, format.symbols.digits);
  const folded = (text: string): string => fold(text).text;
  const affix = (text: string): string => (isExact ? folded(text) : folded(text).replaceAll(" ", ""));
  const unfolded = levelsOf(format, isExact).map((choices) =>
    distinct(isExact ? choices : choices.flatMap(withOptionalPeriods)),
  );
  const levels = unfolded
    .map((choices) =>
      distinct(choices.map((choice) => ({ ...choice, prefix: affix(choice.prefix), suffix: affix(choice.suffix) }))),
    )
    .filter((choices) => choices.some(({ prefix, suffix, exponent }) => prefix || suffix || exponent));
  return {
    fold,
    ignoresSpaces: !isExact,
    levels,
    phrases: unfolded.flat().flatMap(({ prefix, suffix }) => [folded(prefix), folded(suffix)]),
    syntax: syntaxOf(format, isExact, folded),
    infinity: affix(format.symbols.infinity),
    nan: affix(format.symbols.nan),
    suffixRoom: levels.reduce((room, choices) => room + 2 * Math.max(...choices.map(({ suffix }) => suffix.length)), 0),
  };
}
