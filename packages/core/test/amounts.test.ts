import { Notation, NumberFormatter, NumberRangeFormatter, Precision, Scale } from "@digitsmith/core";

const en = NumberFormatter.withLocale("en");
const usd = en.currency("USD");
const dash = Precision.currency().trailingZeroDisplay("dash");
const francs = en.locale("de-CH").currency("CHF").precision(dash);
const unlimited = { infinity: "unlimited" };

test.each([
  [
    "cents",
    usd.fromMinorUnits(),
    [123456, -5, "1999", 10n ** 20n + 1n],
    "$1,234.56|-$0.05|$19.99|$1,000,000,000,000,000,000.01",
  ],
  ["yen have no minor unit", en.currency("JPY").fromMinorUnits(), [1234], "¥1,234"],
  ["ISO 4217 gives the Iraqi dinar three digits, and CLDR none", en.currency("IQD").fromMinorUnits(), [5000], "IQD 5"],
  ["a table of one's own", usd.fromMinorUnits(0), [5], "$5.00"],
  ["a currency of one's own", en.currency({ code: "BTC", fractionDigits: 8 }).fromMinorUnits(), [1], "BTC 0.00000001"],
  ["the region's currency", en.locale("en-GB").currency("regional").fromMinorUnits(), [150], "£1.50"],
  ["a scale applies as well", usd.fromMinorUnits().scale(Scale.byValue(-2)), [150], "-$3.00"],
  ["bounds are in cents", usd.fromMinorUnits().bounds({ max: 9900 }), [9901], "$99.00+"],
  [
    "a dash stands for no cents",
    francs,
    [12, 12.3, 12.001, 13, 13.5, 0],
    "CHF 12.–|CHF 12.30|CHF 12.–|CHF 13.–|CHF 13.50|CHF 0.–",
  ],
  ["after the locale's separator", francs.locale("de").currency("EUR").decimal("always"), [1234], "1.234,– €"],
  ["not where there are never cents", francs.currency("JPY").locale("en"), [12], "¥12"],
  ["nor beside a word", usd.precision(dash).notation(Notation.compactShort()), [2e6, 12], "$2M|$12.–"],
  ["a later display replaces it", usd.precision(dash.trailingZeroDisplay("auto")), [12], "$12.00"],
  [
    "the precision below one inherits it",
    usd.precision(dash.withBelowOne(Precision.maxFraction(4))),
    [0, 1],
    "$0.–|$1.–",
  ],
  [
    "infinity has a substitute",
    usd.substitutes(unlimited),
    [Infinity, "Infinity", -Infinity],
    "unlimited|unlimited|-$∞",
  ],
  ["which comes before a bound", en.substitutes(unlimited).bounds({ max: 9 }), [10, Infinity], "9+|unlimited"],
  ["and before a mixed unit", en.unit("foot-and-inch").substitutes(unlimited), [Infinity], "unlimited"],
])("%s", (_, formatter, values, expected) => {
  expect(values.map(formatter.format).join("|").replace(/\s/g, " ")).toBe(expected);
});

test("a dash is the fraction, and a substitute can end a range", () => {
  expect(francs.formatToParts(12).pop()).toEqual({ type: "fraction", value: "–" });
  expect(NumberRangeFormatter.of(francs).formatRange(12, 15)).toBe("CHF\u00a012.– – 15.–");
  expect(NumberRangeFormatter.of(usd.substitutes(unlimited)).formatRange(5, Infinity)).toBe("$5.00 – unlimited");
});

test("minor units that are not known are refused", () => {
  for (const formatter of [en, en.unit("meter"), en.currency("XAU"), en.currency({ code: "BTC" })])
    expect(() => formatter.fromMinorUnits().format(1)).toFailWith("INVALID_ARGUMENT");
  for (const digits of [-1, 1.5, "2", null]) expect(() => usd.fromMinorUnits(digits)).toFailWith("INVALID_ARGUMENT");
});

test("none of these has a stem", () => {
  for (const formatter of [usd.fromMinorUnits(), usd.fromMinorUnits(0), francs, en.substitutes(unlimited)])
    expect(() => formatter.toSkeleton()).toFailWith("NOT_A_SKELETON");
});
