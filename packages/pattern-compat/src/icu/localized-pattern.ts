// A localized pattern is spelled with the locale's symbols and digits: "#.##0,00" in Italian.
import type { Symbols } from "@digitsmith/core";
import { type ResolvedLocale, digitsOf, numberingSystemOf, systemDataOf } from "@digitsmith/locale-data/internal";
import { type Token, isSyntax, tokenize, writeTokens } from "../tokens";

type Spellings = readonly (readonly [from: string, to: string])[];

export type LocaleSymbols = Required<Omit<Symbols, `currency${string}`>>;

export function symbolsOf(locale: ResolvedLocale, own: Symbols | undefined): LocaleSymbols & Symbols {
  const system = numberingSystemOf(locale);
  return { ...systemDataOf(locale, system).symbols, digits: digitsOf(system), ...own };
}

const spellingsOf = (symbols: LocaleSymbols): Spellings => [
  [".", symbols.decimal],
  // An apostrophe would be a quote, so the typographic one stands for it.
  [",", symbols.group.replace("'", "’")],
  ["-", symbols.minusSign],
  ["+", symbols.plusSign],
  ["%", symbols.percentSign],
  ["‰", symbols.perMilleSign],
  ["E", symbols.exponentSeparator],
  ...[...symbols.digits].map((digit, value) => [String(value), digit] as const),
];

function translate(pattern: string, spellings: Spellings): Token[] {
  const tokens = tokenize(pattern);
  const longestFirst = spellings
    .filter(([from]) => from)
    .map(([from, to]) => ({ from: [...from], to }))
    .sort((a, b) => b.from.length - a.from.length);
  const translated: Token[] = [];
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at]!;
    const spelling = longestFirst.find(({ from }) =>
      from.every((character, index) => isSyntax(tokens[at + index], character)),
    );
    // Text that would be syntax in the other spelling gets quotes.
    const isQuoted = !spelling && (token.isQuoted || spellings.some(([, to]) => to === token.character));
    translated.push({ character: spelling?.to ?? token.character, isQuoted, offset: token.offset });
    at += spelling?.from.length ?? 1;
  }
  return translated;
}

export const localizePattern = (pattern: string, symbols: LocaleSymbols): string =>
  writeTokens(translate(pattern, spellingsOf(symbols)));

/** The tokens keep their offsets, so that an error points into the pattern as the user wrote it. */
export const standardTokensOf = (localized: string, symbols: LocaleSymbols): Token[] =>
  translate(
    localized,
    spellingsOf(symbols).map(([standard, local]) => [local, standard]),
  );
