// Which symbols and codes stand for which currency in a locale.
import { currencyCodes, sectionOf } from "@digitsmith/locale-data/internal";
import type { Format } from "./formatter-view";

const markersByLocale = new Map<string, Map<string, string[]>>();

/** By currency: its code, its symbol, and its narrow and international symbols unless another currency has those too. */
function markersOf({ localeId }: Format): ReadonlyMap<string, readonly string[]> {
  let markers = markersByLocale.get(localeId);
  if (!markers) {
    const { short, narrow } = sectionOf(localeId, "numbers").currencySymbols;
    const international = sectionOf("und", "numbers").currencySymbols.short;
    const uses = new Map<string, number>();
    for (const symbol of [...Object.values(short), ...Object.values(narrow)])
      uses.set(symbol, (uses.get(symbol) ?? 0) + 1);
    const symbolsOf = (code: string): (string | undefined)[] => [
      short[code],
      uses.get(narrow[code]!) === 1 ? narrow[code] : undefined,
      uses.has(international[code]!) ? undefined : international[code],
    ];
    markers = new Map(
      currencyCodes().map((code) => [code, [code, ...symbolsOf(code).filter((symbol) => symbol !== undefined)]]),
    );
    markersByLocale.set(localeId, markers);
  }
  return markers;
}

/** What a person may type for the formatter's own currency. */
export function currencyMarkersOf(format: Format): string[] {
  const { currency } = format;
  if (!currency) return [];
  return [currency.symbol, currency.code, ...(markersOf(format).get(currency.code) ?? [])].filter(Boolean);
}

/** A currency stands at one end of the text, so this much of each end is searched. */
const EDGE = 200;
const MAX_CANDIDATES = 12;

/** The currencies of which the text has a marker or, for a formatter of names, a name; the longest match first. */
export function currenciesIn(format: Format, text: string, fold: (text: string) => string): string[] {
  const edges = fold(text.length > 2 * EDGE ? `${text.slice(0, EDGE)}0${text.slice(-EDGE)}` : text);
  const hasNames = format.unitWidth === "full-name";
  const names = hasNames ? sectionOf(format.localeId, "currency-names").names : {};
  return [...markersOf(format)]
    .map(([code, markers]) => {
      const forms = names[code] ?? [];
      const found = [...markers, ...(typeof forms === "string" ? [forms] : Object.values(forms))]
        .map(fold)
        .filter((marker) => edges.includes(marker));
      return { code, length: Math.max(0, ...found.map(({ length }) => length)) };
    })
    .filter(({ length }) => length)
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_CANDIDATES)
    .map(({ code }) => code);
}

export const isCurrencyMarker = (format: Format, word: string): boolean =>
  /\p{Sc}/u.test(word) || markersOf(format).has(word.toUpperCase());
