// The currencies, magnitudes and units of a locale: those that a parser reads, and those that it must not drop.
import { type Cache, type PluralForms, remember } from "@digitsmith/base";
import { currencyCodes, sectionIfPresent, sectionOf } from "@digitsmith/locale-data/internal";
import { typedForm } from "../folding";
import {
  CURRENCY_SPELLINGS,
  HUNDRED_SPELLINGS,
  MAGNITUDE_SPELLINGS,
  WARNING_SPELLINGS,
  spellingsFor,
  spellingsIn,
} from "./everyday-spellings";
import { type Lexicon, type Meaning, type Phrase, RANK, createLexicon, keyOf } from "./lexicon";

const formsOf = (forms: PluralForms = {}): string[] => (typeof forms === "string" ? [forms] : Object.values(forms));

// A locale has thousands of phrases, for which flatMap is several times slower.
export const phrasesOf = (texts: readonly (string | undefined)[], meaning: Meaning): Phrase[] =>
  texts
    .filter((text, index): text is string => !!text && texts.indexOf(text) === index)
    .map((text) => [typedForm(text), meaning]);

function currencyPhrases(localeId: string): Phrase[] {
  const { short, narrow, formal, variant } = sectionOf(localeId, "numbers").currencySymbols;
  const international = sectionOf("und", "numbers").currencySymbols.short;
  const allNames = sectionIfPresent(localeId, "currency-names")?.names ?? {};
  return currencyCodes().flatMap((currency) => {
    const meaning: Meaning = { kind: "currency", rank: RANK.cldr, currency };
    const names = formsOf(allNames[currency]);
    const everyday = spellingsIn(CURRENCY_SPELLINGS[currency]);
    // "Swiss francs" are called "francs". A name with brackets is that of a former currency.
    const nameWords = names.flatMap((name) => (name.includes("(") ? [] : (name.match(/[\p{L}\p{M}]{3,}/gu) ?? [])));
    return [
      ...phrasesOf([currency, short[currency], ...names], { ...meaning, isLocalMeaning: true }),
      ...phrasesOf([narrow[currency], formal[currency], variant[currency], international[currency]], meaning),
      ...phrasesOf(
        everyday.filter((word) => !/^[A-Z]$/.test(word)),
        { ...meaning, rank: RANK.everyday },
      ),
      ...phrasesOf([...everyday.filter((word) => /^[A-Z]$/.test(word)), ...nameWords], {
        ...meaning,
        isCommonWord: true,
      }),
    ];
  });
}

function cldrMagnitudes(localeId: string): Phrase[] {
  return Object.values(sectionOf(localeId, "numbers").latn.compact)
    .flat()
    .flatMap(([, exponent, forms]) =>
      formsOf(forms).flatMap((template) => {
        const [before = "", after] = typedForm(template.split(";")[0]!).replace(/¤/g, "").split("#");
        // A template with a word on each side is read only where the formatter writes it.
        if (!exponent || (before.trim() && after?.trim())) return [];
        const side = before.trim() && after !== undefined ? "before" : "after";
        return phrasesOf([before + (after ?? "")], { kind: "magnitude", rank: RANK.cldr, exponent, side });
      }),
    );
}

function magnitudePhrases(localeId: string): Phrase[] {
  const own = cldrMagnitudes(localeId);
  const taken = new Set(own.map(([phrase]) => keyOf(phrase)));
  const everyday: Meaning = { kind: "magnitude", rank: RANK.everyday, side: "after" };
  const language = localeId.split("-")[0]!.replace(/^(?:no|nn)$/, "nb");
  const listed = Object.entries(MAGNITUDE_SPELLINGS).flatMap(([key, byExponent]) =>
    Object.entries(byExponent).flatMap(([exponent, list]) =>
      key === language
        ? phrasesOf(spellingsIn(list), { ...everyday, exponent: +exponent })
        : warningPhrases("other-magnitude", list),
    ),
  );
  const international = [
    ...phrasesOf(["k"], { ...everyday, exponent: 3 }),
    ...phrasesOf(["M"], { ...everyday, exponent: 6, caseCounts: true }),
    ...warningPhrases("other-magnitude", ["m", ...spellingsFor(HUNDRED_SPELLINGS, language)].join(" ")),
  ];
  return [...own, ...[...listed, ...international].filter(([phrase]) => !taken.has(keyOf(phrase)))];
}

const warningPhrases = (kind: Meaning["kind"], list: string): Phrase[] =>
  spellingsIn(list).map((word) => [word, { kind, rank: RANK.everyday, caseCounts: word.length === 1 }]);

function wordsOf(localeId: string): Phrase[] {
  const { magnitude, ...others } = WARNING_SPELLINGS;
  return [
    ...currencyPhrases(localeId),
    ...magnitudePhrases(localeId),
    ...warningPhrases("other-magnitude", magnitude),
    ...Object.entries(others).flatMap(([kind, list]) => warningPhrases(kind as keyof typeof others, list)),
  ];
}

function unitsOf(localeId: string): Phrase[] {
  const other: Meaning = { kind: "other-unit", rank: RANK.everyday };
  // Only a short name is a symbol, whose case tells units apart.
  const symbol: Meaning = { ...other, rank: RANK.otherUnit };
  const scale: Meaning = { ...other, kind: "scale" };
  const listed = [localeId, "und"].flatMap((id) =>
    Object.entries(sectionIfPresent(id, "units")?.widths ?? {}).flatMap(([width, { names }]) =>
      Object.entries(names).flatMap(([unit, forms]) =>
        phrasesOf(
          formsOf(forms).flatMap((pattern) => pattern.split("{0}").filter((half) => !/\d/.test(half))),
          /^per(?:cent|mille|myriad)$/.test(unit) ? scale : width === "short" ? { ...symbol, unit } : other,
        ),
      ),
    ),
  );
  // CLDR spells "bit" out, but "b" is not "B".
  return [...listed, ["b", { ...symbol, caseCounts: true }]];
}

const lexicons: Cache<Lexicon> = /* @__PURE__ */ new Map();

function lexiconOf(localeId: string, section: "currency-names" | "units", phrases: (id: string) => Phrase[]): Lexicon {
  // A page may add the section later.
  const key = `${localeId} ${section} ${!!sectionIfPresent(localeId, section)}`;
  return lexicons.get(key) ?? remember(lexicons, key, createLexicon(phrases(localeId)));
}

/** Currencies, magnitudes, and the words that change a number. */
export const localeLexicon = (localeId: string): Lexicon => lexiconOf(localeId, "currency-names", wordsOf);

/** The names of all units. */
export const unitLexicon = (localeId: string): Lexicon => lexiconOf(localeId, "units", unitsOf);
