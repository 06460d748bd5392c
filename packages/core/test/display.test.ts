import { Notation, NumberFormatter, Precision, Scale, shortestFloat32 } from "@digitsmith/core";
import { textOf } from "./parts";
import fc from "fast-check";

const en = NumberFormatter.withLocale("en");
const usd = en.currency("USD");
const days = en.unit("day").unitWidth("full-name");
const asGiven = Precision.asGiven();
const compact = Notation.compactShort();

test.each([
  ["given zeros choose the plural", days.precision(asGiven), ["1", "1.0", 1], ["1 day", "1.0 days", "1 day"]],
  [
    "given zeros follow the point",
    en.precision(asGiven).scale(Scale.powerOfTen(2)),
    ["0.500", "0.5", "1.50e-2"],
    ["50.0", "50", "1.50"],
  ],
  [
    "a value that rounds to one leaves the rule for below one",
    usd.precision(Precision.fixedFraction(2).withBelowOne(Precision.maxSignificantDigits(3))),
    [0.001234, 0.9999, 1.234],
    ["$0.00123", "$1.00", "$1.23"],
  ],
  [
    "only zero itself is substituted",
    usd.substitutes({ zero: "free", nullish: "" }),
    [0, -0, "0.00", 0.001, undefined],
    ["free", "free", "free", "$0.00", ""],
  ],
  [
    "a bound is not rounded",
    usd.precision(Precision.integer()).bounds({ tiny: 0.01, max: 99 }),
    [0.001, -0.001, 99.2, Infinity, -500],
    ["<$0.01", ">-$0.01", "$99+", "$99+", "-$500"],
  ],
  [
    "bounds are in the input's terms",
    en.unit("percent").scale(Scale.powerOfTen(2)).bounds({ tiny: 0.01 }),
    [0.002],
    ["<1%"],
  ],
  [
    "a custom currency has its code and name",
    en.currency({ code: "BTC", name: "bitcoin", fractionDigits: 4 }).unitWidth("full-name"),
    [0.5],
    ["0.5000 bitcoin"],
  ],
  [
    "a code that is a property's name is only a code",
    en.currency({ code: "constructor" }),
    [1],
    ["constructor\u00a01.00"],
  ],
  [
    "custom words go inside the currency",
    usd.notation(Notation.compactCustom({ 3: "{0} k-%" })).locale("de"),
    [-1500, 999.9],
    ["-1,5 k-%\u00a0$", "1 k-%\u00a0$"],
  ],
  ["rounding can reach a threshold", en.notation(compact.withThreshold(1e5)), [99999, 99999.6], ["99,999", "100K"]],
  ["affixes go outside a unit", days.affixes({ prefix: "~", suffix: " left" }), [-2], ["-~2 days left"]],
  ["affixes are literal", en.affixes({ prefix: "¤%'{0}$&-" }), [1], ["¤%'{0}$&-1"]],
  ["affixes keep an accounting sign", usd.sign("accounting").affixes({ prefix: "net " }), [-5], ["net ($5.00)"]],
  [
    "affixes can place the locale's symbols",
    en
      .currency("CHF")
      .affixes({ suffix: [{ symbol: "currency" }], negativeSuffix: [{ symbol: "minus" }] })
      .locale("sv"),
    [5, -5],
    ["5,00\u00a0CHF", "5,00−"],
  ],
  [
    "padding counts code points",
    en.currency("CHF").padding({ width: 10, character: "😀", position: "before-suffix" }),
    [5],
    ["CHF\u00a05.00😀😀"],
  ],
  [
    "symbols add up",
    usd.symbols({ currencySymbol: "D", digits: "abcdefghij" }).symbols({ currencyDecimal: "::" }),
    [1230.5],
    ["Db,cda::fa"],
  ],
  [
    "a prefix is chosen after rounding",
    en.unit("byte").autoPrefix("binary"),
    [0, 1023.6, -1048575],
    ["0 byte", "1 KiB", "-1 MiB"],
  ],
  [
    "a prefix may be small, or on a compound",
    en.unit("kilowatt").autoPrefix("decimal"),
    [0.0000025, 2.5e9],
    ["2.5 mW", "2.5 TW"],
  ],
  ["an unlisted prefix joins the symbol", en.unit("byte-per-second").autoPrefix("decimal"), [2e18], ["2 EB/s"]],
  [
    "an endless quotient has 20 digits",
    en.unit("foot").convertFrom("meter").precision(Precision.unlimited()),
    [1, 0.3048],
    ["3.2808398950131233596 ft", "1 ft"],
  ],
  [
    "a conversion is exact for directed modes",
    en.unit("hour").convertFrom("second").precision(Precision.integer()).roundingMode("up"),
    [3600, "3600.000000000000000000000000000000000000000000000000000000000001"],
    ["1 hr", "2 hr"],
  ],
])("%s", (_, formatter, values, texts) => {
  expect(values.map(formatter.format)).toEqual(texts);
  expect(values.map((value) => textOf(formatter.formatToParts(value)))).toEqual(texts);
});

test.each([
  () => en.unit("meter").convertFrom("second"),
  () => en.unit("square-meter").convertFrom("liter-per-100-kilometer"),
  () => en.unit("foot-and-second"),
  () => en.unit("foot").autoPrefix("decimal"),
  () => en.unit("byte").usage("default"),
])("%s cannot format", (build) => expect(() => build().format(1)).toFailWith("INVALID_ARGUMENT"));

test("shortestFloat32 gives the same float, and any decimal of six digits back", () => {
  fc.assert(fc.property(fc.float(), (value) => Object.is(Math.fround(shortestFloat32(value)), value)));
  fc.assert(
    fc.property(
      fc.integer({ min: -999999, max: 999999 }),
      fc.integer({ min: -30, max: 30 }),
      (digits, exponent) =>
        shortestFloat32(Math.fround(Number(`${digits}e${exponent}`))) === Number(`${digits}e${exponent}`),
    ),
  );
});
