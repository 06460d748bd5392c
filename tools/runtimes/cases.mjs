// One set of cases for every runtime. Node makes them, and `resultsOf` runs them wherever its text is sent.
import { LOCALES, hardDouble, hardSkeleton, hardText } from "../hard-cases.mjs";
import { createRandom } from "../random.mjs";

const NAMED = [
  "unit/meter usage/person-height",
  "unit/kilowatt-hour-per-square-meter unit-width-full-name",
  "unit/foot-and-inch unit-width-narrow",
  "unit/celsius usage/weather",
  "currency/SAR unit-width-variant",
  "currency/PLN unit-width-full-name",
  "currency/CHF KK",
];

const INTL_OPTIONS = [
  { style: "currency", currency: "JPY", currencyDisplay: "name" },
  { style: "unit", unit: "kilometer-per-hour", unitDisplay: "long" },
  { style: "percent", signDisplay: "always" },
  { notation: "compact", compactDisplay: "long" },
];

const RECORDS = [
  { notation: { scientific: true, outside: [1e-4, 1e9], withSuperscript: true } },
  { notation: { subscriptZeros: 2 }, precision: { maxSignificantDigits: 4 } },
  { notation: { radix: 16 } },
  { currency: "CHF", fromMinorUnits: true, precision: { currency: "cash", trailingZeroDisplay: "dash" } },
  { skeleton: "%x100 .", bounds: { tiny: 0.01, whole: 1 } },
  { unit: "hour-and-minute-and-second", convertFrom: "second", maxUnits: 2 },
  { pattern: "#,##0.00%", dialect: "java" },
];

/** The last needs a conversion, which compiles to calls of the library. */
export const COMPILED_FORMATS = {
  price: "currency/EUR ()",
  views: "KK",
  share: "%x100 .0",
  exact: "@@@ E0",
  days: "unit/day unit-width-full-name",
  road: "unit/meter usage/road",
};

const SPREADSHEET_CODES = ["#,##0.00;[Red](#,##0.00)", "# ??/??", "0.0E+00", "[h]:mm:ss", "General"];

/** What people write around an amount. */
const TYPED = ["(# €)", "EUR #-", "Total: # euros", "€#k", "# USD", "#\t5", "Rs.#"];

/** @typedef {[job: string, locale: string, setting: unknown, number: string]} Case */

/**
 * @param {number} count
 * @returns {Case[]}
 */
export function seededCases(count) {
  const random = createRandom(1);
  const double = () => String(hardDouble(random));
  /** @type {() => [string, string]} */
  const named = () => [random.pick(NAMED), double()];
  /** @type {Record<string, () => [setting: unknown, number: string]>} */
  const inputs = {
    double: () => [hardSkeleton(random), double()],
    text: () => [hardSkeleton(random), hardText(random)],
    bigint: () => [hardSkeleton(random), String(random.int(1, 1e9)).repeat(random.int(1, 4))],
    parse: () => [random.next() < 0.5 ? hardSkeleton(random) : random.pick(NAMED), double()],
    parts: named,
    range: named,
    builder: () => ["", double()],
    pattern: () => ["", double()],
    words: () => ["", String(random.int(0, 1e7))],
    cases: () => [random.pick(["dative", "genitive"]), String(random.int(0, 30))],
    mini: () => [random.pick(["kilometer", "day", "liter-per-hour"]), double()],
    intl: () => [random.pick(INTL_OPTIONS), double()],
    record: () => [random.pick(RECORDS), double()],
    labels: () => [random.pick(["K", "KK currency/EUR", "%x100"]), String(random.int(1, 1e7))],
    typed: () => [random.pick(TYPED), String(random.int(0, 1e7) / 100)],
    money: () => [random.pick(["sentence", "title", "upper"]), String(random.int(0, 1e7) / 100)],
    compiled: () => [random.pick(Object.keys(COMPILED_FORMATS)), double()],
    cell: () => [random.pick(SPREADSHEET_CODES), String(random.int(-1e7, 1e7) / 1000)],
    printf: () => [random.pick(["%'+12.2f", "%.3e", "%g%%"]), double()],
    measures: () => ["", String(random.int(0, 1e7) / 64)],
    matching: () => [random.pick(["de-AT", "zh-HK", "es-MX", "iw_IL", "xx"]), "1"],
    refusal: () => [random.pick(["unit/meeter", "curency/EUR", "scale/x"]), "1"],
  };
  const jobs = Object.keys(inputs);
  return Array.from({ length: count }, (_, index) => {
    const job = jobs[index % jobs.length];
    return [job, random.pick(LOCALES), ...inputs[job]()];
  });
}

/**
 * @typedef {typeof import("@digitsmith/core") & typeof import("@digitsmith/intl") &
 *   typeof import("@digitsmith/pattern-compat") & typeof import("@digitsmith/rule-based")} Libraries
 */

/**
 * @typedef {object} Extras
 * @property {typeof import("@digitsmith/core/mini")} [mini]
 * @property {import("@digitsmith/core").LocaleData[]} polish
 * @property {Record<string, { locale(tags: string[]): { format(value: number): string } }>} [compiled]
 */

/**
 * A line of ASCII for each case. This must use nothing outside itself.
 *
 * @param {Libraries & Extras} api
 * @param {Case[]} cases
 */
export function resultsOf(api, cases) {
  /** @type {(locale: string, skeleton: string) => import("@digitsmith/core").LocalizedNumberFormatter} */
  const formatterOf = (locale, skeleton) => api.NumberFormatter.forSkeleton(skeleton).locale(locale);
  /** @type {Record<string, (locale: string, setting: any, text: string) => unknown>} Each job knows its kind of setting. */
  const jobs = {
    double: (locale, skeleton, text) => formatterOf(locale, skeleton).format(Number(text)),
    text: (locale, skeleton, text) => formatterOf(locale, skeleton).format(text),
    bigint: (locale, skeleton, text) => formatterOf(locale, skeleton).format(BigInt(text)),
    parts: (locale, skeleton, text) => formatterOf(locale, skeleton).formatToParts(Number(text)),
    range: (locale, skeleton, text) =>
      api.NumberRangeFormatter.of(formatterOf(locale, skeleton)).formatRange(Number(text) / 3, Number(text)),
    parse(locale, skeleton, text) {
      const formatter = formatterOf(locale, skeleton);
      return api.NumberParser.of(formatter).parseDecimal(formatter.format(Number(text)).toUpperCase());
    },
    builder: (locale, _, text) =>
      api.NumberFormatter.withLocale(locale)
        .precision(api.Precision.maxSignificantDigits(4))
        .unit("byte")
        .autoPrefix("binary")
        .format(Number(text)),
    pattern: (locale, _, text) => [
      api.fromPattern("#,##0.00 \xa4;(#)", { currency: "CHF" }).locale(locale).format(Number(text)),
      new api.DecimalFormat("0.###E0", locale).format(Number(text)),
    ],
    words(locale, _, text) {
      const words = api.RuleBasedFormatter.spellout(locale);
      return [words.format(text), words.parse(words.format(Number(text) % 1000))];
    },
    cases: (locale, name, text) =>
      formatterOf(locale, "unit/day unit-width-full-name").grammaticalCase(name).format(text),
    mini: (_, id, text) =>
      api.mini?.createFormat(
        api.polish,
        api.mini.unit(id),
        api.mini.unitWidth("full-name"),
        api.mini.fast(),
      )(Number(text)),
    intl(locale, options, text) {
      const uninstall = api.install();
      const texts = [
        Number(text).toLocaleString(locale, options),
        new Intl.NumberFormat(locale, options).formatToParts(/** @type {`${number}`} */ (text)),
      ];
      uninstall();
      return texts;
    },
    record(locale, record, text) {
      const formatter = api.defineFormats({ record }, { pattern: api.fromPattern }).record.locale(locale);
      const described = formatter.describe(Number(text));
      return [described, record.maxUnits || api.NumberParser.of(formatter).tryParse(described.text)];
    },
    labels(locale, skeleton, text) {
      const ticks = [0, 1, 1.05].map((share) => share * Number(text));
      return ticks.map(api.forValues(formatterOf(locale, skeleton), ticks).format);
    },
    typed(locale, frame, text) {
      const parser = api.NumberParser.of(formatterOf(locale, "currency/EUR"), { mode: "loose", compact: true });
      const digits = formatterOf(locale, "group-off").format(text);
      return [parser.edit(digits), parser.tryParse(frame.replace("#", digits))];
    },
    money: (locale, capitals, text) =>
      api.RuleBasedFormatter.spellout(locale)
        .withCapitalization(capitals)
        .money({ major: { other: "{0} euro" }, minor: "fraction" })
        .format(text),
    compiled: (locale, key, text) => api.compiled?.[key].locale(["xx", locale]).format(Number(text)),
    cell: (locale, code, text) => api.fromSpreadsheet(code).locale(locale).format(Number(text)),
    printf: (locale, format, text) => api.fromPrintf(format).locale(locale).format(Number(text)),
    measures(locale, _, text) {
      const plain = api.NumberFormatter.withLocale(locale);
      const clock = plain.unit("hour-and-minute-and-second").convertFrom("second").clock();
      return [plain.notation(api.Notation.fraction(16)), clock].map((formatter) => {
        const written = formatter.format(Number(text));
        return [written, api.NumberParser.of(formatter).tryParse(written)];
      });
    },
    matching: (locale, tag) => api.matchLocale(`${tag}, ${locale};q=0.5`, ["en", "de", "zh-TW", "es-419", "he", "fr"]),
    refusal: (locale, skeleton, text) => formatterOf(locale, skeleton).format(text),
  };
  /** @param {Case} each */
  const outcomeOf = ([job, locale, skeleton, text]) => {
    try {
      return jobs[job](locale, skeleton, text);
    } catch (error) {
      if (!(error instanceof api.NumberFormatError) || error.code === "MISSING_LOCALE_DATA") throw error;
      return { throws: error.code };
    }
  };
  /** @param {string} unit */
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return cases.map((each) => JSON.stringify([each, outcomeOf(each)]).replace(/[^ -~]/g, escape)).join("\n");
}
