// The phrases of one formatter, taken from the affixes that it writes, and those of a parser's options.
import { type NumberPart, nonFinite } from "@digitsmith/base";
import { sectionIfPresent, sectionOf } from "@digitsmith/locale-data/internal";
import type { Affixes, Format, FormatDescription } from "../description";
import { type Folder, caseless } from "../folding";
import type { CheckedOptions } from "../options";
import { numberOfPlural, textOf, wholeNumber } from "../own-text/grammar";
import { LIST_WORDS, PIECE_SPELLINGS, UNIT_SPELLINGS, spellingsIn } from "./everyday-spellings";
import { type Lexicon, type Meaning, type Phrase, RANK, createLexicon, keyOf } from "./lexicon";

export interface OwnWords {
  readonly lexicon: Lexicon;
  /** Whether it writes a negative number in brackets. */
  readonly hasBrackets: boolean;
  /** Whether it marks positive numbers only, as in "5 CR" for 5 and "5" for -5. */
  readonly isBareNegative: boolean;
  readonly hasSiPrefixes: boolean;
  /** The words of the lists of a mixed unit. */
  readonly listWords: readonly string[];
  /** Whether it has an upper bound, which it writes as "+99". */
  readonly boundHasLeadingPlus: boolean;
}

type Halves = readonly [before: string, after: string];

const LITERAL: Meaning = { kind: "literal", rank: RANK.written };
const UNIT_PARTS = ["unit", "percentSign", "perMilleSign"];

const halvesOf = ({ prefix, suffix }: Affixes, fits: (part: NumberPart) => boolean): Halves => [
  textOf(prefix.filter(fits)),
  textOf(suffix.filter(fits)),
];

/** Where there is a half on each side, the second has the meaning, and each needs the other. */
function phrasesAround(halves: Halves, meaning: Meaning, folded: Folder): Phrase[] {
  const [before = "", after = ""] = halves.map((half) => folded(half).trim());
  if (before && after)
    return [
      [before, { ...LITERAL, side: "before", partner: keyOf(after) }],
      [after, { ...meaning, side: "after", partner: keyOf(before) }],
    ];
  return [[before || after, { ...meaning, side: meaning.says ? undefined : before ? "before" : "after" }]];
}

/** A unit's patterns, such as "{0} km", in each width and plural form. None if the locale's units are not loaded. */
function unitPatternsOf(localeId: string, unit: string): string[] {
  const data = sectionIfPresent(localeId, "units");
  if (!data) return [];
  return (["short", "long", "narrow"] as const).flatMap((width) =>
    [false, true].flatMap((likeKilo) => {
      const forms = data.catalog.unitName({ data, width, likeKilo }, unit);
      return typeof forms === "string" ? forms : Object.values(forms);
    }),
  );
}

export const isShare = (unit?: string): boolean => unit === "percent" || unit === "permille";

/** The liter's symbol is right in either case. */
export const withSmallLiter = (symbol: string): string => symbol.replace(/L\b/, "l");

function unitPhrases({ localeId, unit, pieceSize }: Format, source: number, folded: Folder): Phrase[] {
  if (!unit) return [];
  const meaning: Meaning = { kind: "unit", rank: RANK.cldr, source };
  const listed = [...unitPatternsOf(localeId, unit), ...unitPatternsOf("und", unit)];
  const patterns = new Set(unit.includes("liter") ? [...listed, ...listed.map(withSmallLiter)] : listed);
  const named = [...patterns].flatMap((pattern) => {
    const [before = "", after] = pattern.split("{0}");
    return phrasesAround(after === undefined ? ["", before] : [before, after], meaning, folded);
  });
  const everyday = [
    ...spellingsIn(UNIT_SPELLINGS[unit]),
    ...spellingsIn(pieceSize ? PIECE_SPELLINGS[unit.replace("-person", "")] : ""),
  ].map((word): Phrase => [word, { ...meaning, rank: RANK.everyday, side: "after", caseCounts: true }]);
  return [...named, ...everyday].map(([word, each]) => [word, isShare(unit) ? { ...each, side: undefined } : each]);
}

/** The phrases of currencies, units and magnitudes in the affixes of a positive number. */
function writtenPhrases(format: Format, source: number, folded: Folder): Phrase[] {
  const symbolsIn = (affixes: Affixes, says?: Meaning["says"]): Phrase[] => {
    const currency: Meaning = {
      kind: "currency",
      rank: RANK.written,
      currency: format.currency?.code,
      isLocalMeaning: true,
    };
    const [before, after] = halvesOf(affixes, ({ type }) => type === "currency");
    return [
      ...phrasesAround([before, ""], currency, folded),
      ...phrasesAround(["", after], currency, folded),
      ...[before, after].map((half): Phrase => [folded(half), { ...currency, rank: RANK.cldr }]),
      ...phrasesAround(
        halvesOf(affixes, ({ type }) => UNIT_PARTS.includes(type)),
        { kind: "unit", rank: RANK.written, source, says },
        folded,
      ),
    ];
  };
  return [
    ...format.ownAffixes("").flatMap((affixes) => symbolsIn(affixes)),
    ...format.names().flatMap((name, plural) => symbolsIn(name, name.hidesNumber ? numberOfPlural(plural) : undefined)),
    ...format.patterns("").flatMap(({ exponent, inner, ...pattern }) => {
      const says = pattern.hidesNumber ? wholeNumber(1) : undefined;
      const magnitude: Meaning = { kind: "magnitude", rank: RANK.written, exponent, says };
      const words = [pattern, inner].map((affixes) => halvesOf(affixes, ({ type }) => type === "compact"));
      return [...symbolsIn(pattern), ...words.flatMap((halves) => phrasesAround(halves, magnitude, folded))];
    }),
  ];
}

/** The user's own words. One that a negative number has and a positive one lacks is a sign, and the other way round. */
function literalPhrases(format: Format, folded: Folder): [phrases: Phrase[], isBareNegative: boolean] {
  const affixesFor = (sign: "" | "-"): Affixes => format.ownAffixes(format.ownHasSign ? sign : "")[0]!;
  const literalsOf = (affixes: Affixes): string[] =>
    halvesOf(affixes, ({ type }) => type === "literal").map((half) => folded(half).trim());
  const [positive, negative] = [literalsOf(affixesFor("")), literalsOf(affixesFor("-"))];
  const onlyIn = (own: string[], other: string[]): Halves => [
    own[0] === other[0] ? "" : own[0]!,
    own[1] === other[1] ? "" : own[1]!,
  ];
  const marks = onlyIn(negative, positive);
  const hasMinus = halvesOf(affixesFor("-"), ({ type }) => type === "minusSign").some(Boolean);
  const isBareNegative = !hasMinus && !marks.some(Boolean) && onlyIn(positive, negative).some(Boolean);
  const asLiterals = ([before = "", after = ""]: readonly string[]): Phrase[] => [
    [before, { ...LITERAL, side: "before" }],
    [after, { ...LITERAL, side: "after" }],
  ];
  if (isBareNegative)
    return [
      [...asLiterals(negative), ...phrasesAround(onlyIn(positive, negative), { ...LITERAL, kind: "plus" }, folded)],
      true,
    ];
  const isBrackets = marks.join("") === "()";
  const signs = isBrackets ? [] : phrasesAround(marks, { ...LITERAL, kind: "minus" }, folded);
  return [[...asLiterals(positive), ...(hasMinus && !isBrackets ? asLiterals(marks) : signs)], false];
}

/** `formats` has one format for each source. */
export function ownWordsOf(
  { hasUpperBound, lists }: FormatDescription,
  formats: readonly Format[],
  folded: Folder,
): OwnWords {
  const format = formats[0]!;
  const { symbols, padding, currency } = format;
  const [literals, isBareNegative] = literalPhrases(format, folded);
  const written = [...literals, ...formats.flatMap((each, source) => writtenPhrases(each, source, folded))];
  const mark = (text: string, kind: Meaning["kind"], more?: Partial<Meaning>): Phrase => [
    folded(text),
    { kind, rank: RANK.cldr, ...more },
  ];
  const bound = hasUpperBound ? folded(sectionOf(format.localeId, "numbers").latn.atLeast).split("{0}") : [];
  const micro = written.find(([phrase, { kind }]) => phrase === "\u00b5" && kind === "magnitude")?.[1];
  const phrases = [
    ...written,
    // Keyboards lack the micro sign, and Unicode has a second one.
    ...(micro ? ["u", "\u03bc"].map((text) => mark(text, "magnitude", micro)) : []),
    ...bound.filter((half) => half.trim() !== "+").map((half) => mark(half, "operator")),
    ...formats.flatMap((each, source) => unitPhrases(each, source, folded)),
    ...(currency ? [mark(currency.code, "currency", { currency: currency.code, isLocalMeaning: true })] : []),
    ...["-", symbols.minusSign].map((text) => mark(text, "minus")),
    ...["+", symbols.plusSign].map((text) => mark(text, "plus")),
    mark("(", "open"),
    mark(")", "close"),
    mark(symbols.infinity, "value", { says: nonFinite("infinity", false) }),
    mark(symbols.nan, "value", { says: nonFinite("nan", false) }),
    mark(padding?.character ?? "", "padding", { rank: RANK.everyday }),
  ];
  return {
    lexicon: createLexicon([...new Map(phrases.map((phrase) => [JSON.stringify(phrase), phrase])).values()]),
    hasBrackets: [...format.ownAffixes("-"), ...format.patterns("-")].some(({ prefix }) =>
      textOf(prefix).includes("("),
    ),
    isBareNegative,
    hasSiPrefixes: !!micro,
    listWords: lists ? spellingsIn(`${LIST_WORDS} ${caseless(folded(lists.flat().join(" ")))}`) : [],
    boundHasLeadingPlus: bound[0] === "+",
  };
}

export function optionLexicon({ aliases, signs }: CheckedOptions, { currency }: Format, folded: Folder): Lexicon {
  const phrases = (words: readonly string[] = [], meaning: Omit<Meaning, "rank">): Phrase[] =>
    words.map((word) => [folded(word), { ...meaning, rank: RANK.written }]);
  return createLexicon([
    ...phrases(
      aliases,
      currency ? { kind: "currency", currency: currency.code, isLocalMeaning: true } : { kind: "unit", source: 0 },
    ),
    ...phrases(signs?.negative, { kind: "minus" }),
    ...phrases(signs?.positive, { kind: "plus" }),
  ]);
}
