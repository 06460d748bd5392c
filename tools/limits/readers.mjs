// Everything that reads text, each with the length of text to try, and shapes of text that tempt it to rescan.
import { Notation, NumberFormatter, NumberParser, matchLocale } from "@digitsmith/core";
import { NumberFormat } from "@digitsmith/intl";
import { DecimalFormat, fromPattern, fromPrintf, fromSpreadsheet } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";

/** @typedef {{ name: string, length: number, runs: string[], read: (text: string) => unknown }} Reader */

/** A long text is one of a reader's runs, repeated, between one of these pairs. */
export const SURROUNDINGS = [
  ["", ""],
  ["", " 1"],
  ["1", "x"],
];

const NUMBER_RUNS = [
  ..."漢ก{½",
  "<a b=c",
  "1 hr, ",
  "1/",
  "a.",
  "a",
  "a ",
  "1",
  "0",
  "1,",
  "1 ",
  "1.",
  ",000",
  " ",
  "-",
  "(",
  "$",
  "k",
  "1h",
  "/",
  "\u200e",
  "1:",
];
const PATTERN_RUNS = ["#", "0", "#,", "a", "'", "''", "¤", "%", ";", " ", "*", "@", "E", "-"];

const en = NumberFormatter.withLocale("en");
const FORMATTERS = {
  plain: en,
  currency: en.currency("USD"),
  "currency name": en.locale("de").currency("EUR").unitWidth("full-name"),
  compact: en.locale("ja").notation(Notation.compactShort()),
  unit: en.unit("byte").autoPrefix("decimal"),
  "mixed unit": en.unit("hour-and-minute-and-second"),
  clock: en.unit("minute-and-second").clock(),
  "joined units": en.locale("sw").unit("hour-and-minute").unitSeparator(""),
  padded: en.padding({ width: 9, character: " ", position: "after-prefix" }),
  fraction: en.notation(Notation.fraction(8)),
  radix: en.notation(Notation.radix(16)),
};

/** @type {(length: number, runs: string[], reads: Record<string, Reader["read"]>) => Reader[]} */
const readers = (length, runs, reads) => Object.entries(reads).map(([name, read]) => ({ name, length, runs, read }));

/**
 * A text of many small words takes up to a second at the limit, so all shapes are tried at a shorter length, and the
 * plainest ones at the limit too.
 * @param {Record<string, Reader["read"]>} reads
 */
const numberReaders = (reads) => [...readers(6000, NUMBER_RUNS, reads), ...readers(99_000, ["a", "1"], reads)];

const parsers = Object.entries(FORMATTERS).flatMap(([name, formatter]) => {
  const parser = NumberParser.of(formatter);
  return numberReaders({ [`parse, ${name}`]: (text) => parser.parse(text) });
});
const loose = NumberParser.of(FORMATTERS.currency, { mode: "loose" });
const mixed = NumberParser.of(FORMATTERS["mixed unit"], { mode: "loose" });
const strict = NumberParser.of(FORMATTERS.currency, { mode: "strict" });
const dollars = NumberParser.of(FORMATTERS.currency);
const legacy = new DecimalFormat("¤#,##0.00;(#)", "en-US");
const spellout = RuleBasedFormatter.spellout("en");

export const READERS = [
  ...parsers,
  ...numberReaders({
    "loose parse": (text) => loose.parse(text),
    isPartial: (text) => dollars.isPartial(text),
    "isPartial, mixed unit": (text) => mixed.isPartial(text),
    "strict parse": (text) => strict.parse(text),
    parseCurrency: (text) => dollars.parseCurrency(text),
    edit: (text) => dollars.edit(text, text.length),
    "DecimalFormat's parse": (text) => legacy.parse(text),
  }),
  ...readers(29_000, ["1", "0", " ", "e", ".", "-"], {
    "a value": (text) => en.format(text),
    "the drop-in's value": (text) => new NumberFormat("en").format(/** @type {`${number}`} */ (text)),
  }),
  ...readers(9900, ["a", " ", ".0 ", "0", "#", "@", "/", "a/", "-", "E", "unit/meter-"], {
    skeleton: NumberFormatter.forSkeleton,
  }),
  ...readers(9900, PATTERN_RUNS, {
    pattern: fromPattern,
    "a pattern's fraction": (text) => fromPattern(`0.${text}`),
    "Java pattern": (text) => fromPattern(text, { dialect: "java" }),
    "localized pattern": (text) => new DecimalFormat("", "de").applyLocalizedPattern(text),
  }),
  ...readers(9900, [...PATTERN_RUNS, '"', '"a"', "[", "[Red]", "[$", "?", "?/", "_", "\\", ",", "/ ", ":m"], {
    "spreadsheet code": (text) => fromSpreadsheet(text).locale("en").format(1234.5),
    "spreadsheet code after a digit": (text) => fromSpreadsheet(`0${text}`).locale("en").format(1234.5),
    "spreadsheet code after hours": (text) => fromSpreadsheet(`[h]${text}`).locale("en").format(1234.5),
  }),
  ...readers(9900, ["%", "%%", "%0", "%.", "%d", "0", "a", "+", "l"], {
    "printf format": (text) => fromPrintf(text).locale("en").format(1234.5),
    "printf flags": (text) => fromPrintf(`%${text}f`).locale("en").format(1234.5),
  }),
  ...readers(1990, ["a", "-a", "de-", "de,", ";q=1", " ", "_"], {
    locales: NumberFormatter.withLocale,
    matchLocale: (text) => matchLocale(text, ["en", "de"]),
  }),
  ...readers(40_000, ["a", "a;", " ", ";", "%a:", "<", "[", "=", "$("], {
    rules: (text) => RuleBasedFormatter.fromRules(text, "en").format(1),
  }),
  ...readers(9900, ["one ", "thousand ", "a", " ", "-", "point one ", "1"], { words: (text) => spellout.parse(text) }),
];
