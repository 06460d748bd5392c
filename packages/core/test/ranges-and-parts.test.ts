import { NumberFormatter, NumberRangeFormatter, fromIntlOptions } from "@digitsmith/core";
import { textOf } from "./parts";

const rangeOf = (locale, skeleton) => NumberRangeFormatter.of(NumberFormatter.forSkeleton(skeleton).locale(locale));

// The texts are ICU 78's.
test.each([
  ["en", "unit/meter", 3, 5, "auto", "approximately", "3–5 m"],
  ["en", "unit/meter", 3, 5, "none", "approximately", "3 m – 5 m"],
  ["en", "currency/USD", 3, 5, "unit", "approximately", "$3.00–5.00"],
  ["de", "currency/EUR", 3, 5, "auto", "approximately", "3,00–5,00\u00a0€"],
  ["en", "K", 3000, 5e6, "all", "approximately", "3K – 5M"],
  ["en", "scientific", 3000, 5000, "all", "approximately", "3–5E3"],
  ["en", "", -5, -3, "auto", "approximately", "-5 – -3"],
  ["sl", "unit/day unit-width-full-name", 1, 101, "auto", "approximately", "1–101 dni"],
  ["ar", "unit/day unit-width-full-name", 2, 3, "auto", "range", "2–3 أيام"],
  ["nl", "currency/EUR", -5, -5, "auto", "approximately", "€\u00a0~-5,00"],
  ["en", ".", 5, 5, "auto", "approximately-or-single-value", "5"],
  ["en", ".", 5, 5.1, "auto", "approximately-or-single-value", "~5"],
  ["ja", ".", 5, 5.1, "auto", "range", "5～5"],
])("%s %j from %p to %p, %s, %s", (locale, skeleton, start, end, collapse, fallback, text) => {
  const range = rangeOf(locale, skeleton).collapse(collapse).identityFallback(fallback);
  expect(range.formatRange(start, end)).toBe(text);
  expect(textOf(range.formatRangeToParts(start, end))).toBe(text);
});

test("a range of mixed units writes each end in full", () => {
  expect(rangeOf("en", "unit/foot-and-inch").formatRange(5.5, 6.25)).toBe("5 ft, 6 in – 6 ft, 3 in");
});

test("a range's parts say which end they belong to", () => {
  expect(rangeOf("en", "unit/meter").formatRangeToParts(3, 5)).toEqual([
    { type: "integer", value: "3", source: "startRange" },
    { type: "literal", value: "–", source: "shared" },
    { type: "integer", value: "5", source: "endRange" },
    { type: "literal", value: " ", source: "shared" },
    { type: "unit", value: "m", source: "shared" },
  ]);
});

test("a range takes affixes and padding, and refuses NaN", () => {
  const range = NumberRangeFormatter.of(
    NumberFormatter.withLocale("en").affixes({ suffix: " pts" }).padding({ width: 9 }),
  );
  expect(range.formatRange(3, 5)).toBe("  3–5 pts");
  expect(() => range.formatRange(NaN, 5)).toFailWith("INVALID_NUMBER");
  expect(() => NumberRangeFormatter.of(NumberFormatter.with())).toFailWith("INVALID_ARGUMENT");
});

// The parts are those of Intl.NumberFormat on ICU 78.
test.each([
  ["en", {}, 1234.5675, "integer:1|group:,|integer:234|decimal:.|fraction:568"],
  [
    "he",
    { style: "currency", currency: "ils" },
    -5,
    "literal:\u200f\u200e|minusSign:-|integer:5|decimal:.|fraction:00|literal:\u00a0\u200f|currency:₪",
  ],
  [
    "de",
    { notation: "compact", compactDisplay: "long" },
    1.55e6,
    "integer:1|decimal:,|fraction:6|literal: |compact:Millionen",
  ],
  [
    "en",
    { notation: "engineering" },
    0.012345,
    "integer:12|decimal:.|fraction:345|exponentSeparator:E|exponentMinusSign:-|exponentInteger:3",
  ],
  ["en", { style: "unit", unit: "percent" }, 5, "integer:5|unit:%"],
  ["es", { useGrouping: true, maximumFractionDigits: 0 }, 1000.5, "integer:1|group:.|integer:001"],
  [
    "en",
    { style: "currency", currency: "USD", maximumFractionDigits: 1, currencySign: "accounting" },
    -5,
    "literal:(|currency:$|integer:5|decimal:.|fraction:0|literal:)",
  ],
  [
    "en",
    { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingIncrement: 25 },
    1.13,
    "integer:1|decimal:.|fraction:25",
  ],
  [
    "en",
    { maximumSignificantDigits: 2, roundingPriority: "morePrecision" },
    1.23456,
    "integer:1|decimal:.|fraction:235",
  ],
])("fromIntlOptions in %s with %j", (locale, options, value, parts) => {
  expect(
    fromIntlOptions(options)
      .locale(locale)
      .formatToParts(value)
      .map(({ type, value }) => `${type}:${value}`)
      .join("|"),
  ).toBe(parts);
});

test("a currency's digits apply in standard notation only, as in ECMA-402", () => {
  expect(
    fromIntlOptions({ style: "currency", currency: "USD", notation: "scientific" }).locale("en").format(12345),
  ).toBe("$1.235E4");
});

test.each([
  { style: "currency" },
  { style: "unit" },
  { style: "money" },
  { currency: "EURO" },
  { unit: "furlong" },
  { minimumFractionDigits: 3, maximumFractionDigits: 2 },
  { maximumSignificantDigits: 22 },
  { minimumIntegerDigits: 0 },
  { roundingIncrement: 3 },
  { roundingIncrement: 5, maximumFractionDigits: 2 },
  { roundingIncrement: 5, maximumSignificantDigits: 2 },
  { useGrouping: "sometimes" },
  { numberingSystem: "x" },
  { roundingMode: "constructor" },
  { notation: Symbol("s") },
  null,
])("ECMA-402 refuses %p", (options) => expect(() => fromIntlOptions(options)).toFailWith("INVALID_ARGUMENT"));
