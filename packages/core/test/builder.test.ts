import * as core from "@digitsmith/core";
import Big from "big.js";

const { IntegerWidth, Notation, NumberFormatter, Precision, Scale } = core;
const en = NumberFormatter.withLocale("en");
const exact = en.precision(Precision.unlimited());

test("a setter leaves its formatter as it was", () => {
  const signed = en.sign("always");
  expect([signed.format(1), en.format(1), signed.locale("de").format(1.5)]).toEqual(["+1", "1", "+1,5"]);
  expect(Object.isFrozen(signed)).toBe(true);
});

test("an object argument is copied", () => {
  const symbols = { group: "_" };
  const formatter = en.symbols(symbols);
  symbols.group = "!";
  expect([formatter.format(1000), en.symbols(symbols).format(1000)]).toEqual(["1_000", "1!000"]);
});

test("a currency and a unit replace each other", () => {
  expect([en.currency("usd").unit("meter").format(1), en.unit("meter").currency("USD").format(1)]).toEqual([
    "1 m",
    "$1.00",
  ]);
});

test.each(["RoundingMode", "UnitWidth", "SignDisplay", "GroupingStrategy", "DecimalSeparatorDisplay"])(
  "every constant of %s is accepted",
  (name) => {
    const setter = {
      RoundingMode: "roundingMode",
      UnitWidth: "unitWidth",
      SignDisplay: "sign",
      GroupingStrategy: "grouping",
      DecimalSeparatorDisplay: "decimal",
    }[name];
    for (const [constant, value] of Object.entries(core[name])) {
      expect(value).toBe(constant.toLowerCase().replaceAll("_", "-"));
      expect(en[setter](value).format(5)).toContain("5");
    }
  },
);

test.each([
  [-12345678901234567890123n, "-12,345,678,901,234,567,890,123"],
  [" +1.5E3\n", "1,500"],
  [".5", "0.5"],
  ["5.", "5"],
  ["-0", "-0"],
  ["-Infinity", "-∞"],
  [new Big("-1e-7"), "-0.0000001"],
  [new Big("-0"), "-0"],
  [5e-324, `0.${"0".repeat(323)}5`],
])("the value %p loses nothing", (value, text) => expect(exact.format(value)).toBe(text));

test("several thousand digits work", () => {
  expect(exact.grouping("off").format(`${"7".repeat(4000)}.${"3".repeat(4000)}`)).toBe(
    `${"7".repeat(4000)}.${"3".repeat(4000)}`,
  );
});

test.each([
  [""],
  ["."],
  ["1,234"],
  ["1e"],
  ["0x10"],
  ["1 2"],
  ["--1"],
  [null],
  [undefined],
  [true],
  [[1]],
  [{}],
  [new Date(0)],
  [Symbol("s")],
  [Object.create(null)],
])("%p is no number", (value) => expect(() => exact.format(value)).toFailWith("INVALID_NUMBER"));

test.each([["1e10001"], ["1e-10001"], ["1".repeat(10001)], [10n ** 10001n], [`1e${"9".repeat(400)}`]])(
  "value %# is past the limit",
  (value) => {
    expect(() => exact.format(value)).toFailWith("LIMIT_EXCEEDED", /^.{0,200}$/);
  },
);

test.each([
  () => Precision.minMaxFraction(3, 2),
  () => Precision.fixedFraction(1.5),
  () => Precision.fixedFraction("2"),
  () => Precision.maxFraction(null),
  () => Precision.fixedSignificantDigits(0),
  () => Precision.increment(0),
  () => Precision.increment("-1"),
  () => Precision.currency("coins"),
  () => IntegerWidth.zeroFillTo(3).truncateAt(2),
  () => Scale.byValue(NaN),
  () => Notation.compactCustom({ 3: "K" }),
  () => en.precision(2),
  () => en.precision(Notation.simple()),
  () => en.sign("constructor"),
  () => en.numberingSystem("__proto__"),
  () => en.numberingSystem("roman"),
  () => en.currency("EURO"),
  () => en.unit("constructor"),
  () => en.symbols({ decimals: "," }),
  () => en.symbols({ digits: "0123" }),
  () => en.padding({ width: 5, character: "ab" }),
  () => en.grouping({ secondary: 2 }),
  () => en.bounds({ tiny: 5, max: 1 }),
  () => en.currency("USD").perUnit("hour").format(1),
  () => en.usage("road").format(1),
])("%s is refused", (call) => expect(call).toFailWith("INVALID_ARGUMENT"));

test("an error suggests the nearest name", () => {
  expect(() => en.roundingMode("half_up")).toFailWith("INVALID_ARGUMENT", /Did you mean "half-up"/);
});

describe("formatInto", () => {
  test.each([["en"], ["fr"], ["ff-Adlm"]])(
    "in %s it writes nothing outside the text, and nothing at all if that does not fit",
    (locale) => {
      const formatter = en.locale(locale);
      for (const value of [-1234.5, "-1234.5"]) {
        const bytes = [...Buffer.from(formatter.format(value))];
        const target = new Uint8Array(bytes.length + 2).fill(7);
        expect(() => formatter.formatInto(value, target, 3)).toFailWith("BUFFER_TOO_SMALL");
        expect(new Set(target)).toEqual(new Set([7]));
        expect(formatter.formatInto(value, target, 1)).toBe(bytes.length + 1);
        expect([...target]).toEqual([7, ...bytes, 7]);
      }
    },
  );

  test("it checks its arguments", () => {
    expect(() => en.formatInto(1, [], 0)).toFailWith("INVALID_ARGUMENT");
    expect(() => en.formatInto(1, new Uint8Array(9), -1)).toFailWith("INVALID_ARGUMENT");
    expect(() => en.formatInto(1, new Uint8Array(9), 2 ** 32)).toFailWith("BUFFER_TOO_SMALL");
  });
});
