// The long loops use `assert`, since a call of `expect` costs more than the formatting that it checks.
import assert from "node:assert/strict";
import { NumberFormatter, NumberRangeFormatter, Precision } from "@digitsmith/core";
import { stencilOf } from "@digitsmith/core/engine";
import { decimals, doubles, locales, modes, oneOf, skeletons } from "./arbitraries";
import { exactParts, exactText } from "./exact";
import { runs } from "../../../tools/sweep";
import Big from "big.js";
import fc from "fast-check";

const values = fc.oneof(
  { weight: 3, arbitrary: doubles },
  doubles.map(String),
  decimals,
  decimals.map((text) => new Big(text)),
  fc.bigInt(-(10n ** 24n), 10n ** 24n),
);

test("text, parts and bytes are the exact path's, for every kind of value", () => {
  const target = new Uint8Array(4000);
  fc.assert(
    fc.property(
      skeletons,
      locales,
      fc.boolean(),
      fc.array(values, { minLength: 10 }),
      (skeleton, locale, isJava, list) => {
        const formatter = NumberFormatter.forSkeleton(skeleton)
          .locale(locale)
          .arithmetic(isJava ? "java" : "decimal");
        for (const value of list) {
          const exact = exactText(formatter, value);
          assert.equal(formatter.format(value), exact);
          assert.equal(JSON.stringify(formatter.formatToParts(value)), JSON.stringify(exactParts(formatter, value)));
          assert.equal(Buffer.from(target.subarray(3, formatter.formatInto(value, target, 3))).toString(), exact);
        }
      },
    ),
    { numRuns: runs(1500) },
  );
});

// The first value of a shape cuts the stencil for the others, so these put many near values through one formatter.
test.each([
  ["ar", "unit/day unit-width-full-name .0"],
  ["ar", "unit/day unit-width-full-name"],
  ["he", "unit/hour unit-width-full-name .00/w"],
  ["fr", "compact-long"],
  ["lv", "currency/EUR unit-width-full-name"],
  ["ru", "compact-long @@@"],
  ["is", "unit/day unit-width-full-name .000000000000"],
  ["ru", "unit/day unit-width-full-name numbering-system/hanidec"],
  ["ccp", "currency/USD unit-width-iso-code integer-width/*"],
  ["es", "precision-increment/0.3 sign-except-zero"],
  ["ru", "compact-long unit/day unit-width-full-name @####"],
  ["fr", "compact-long currency/EUR unit-width-full-name"],
  ["pl", "scientific unit/day unit-width-full-name .0#"],
  ["ar", "engineering unit/day unit-width-full-name"],
  ["en", "precision-integer rounding-mode-ceiling sign-except-zero"],
])("in %s, %s gives no value the text of an earlier one", (locale, skeleton) => {
  const formatter = NumberFormatter.forSkeleton(skeleton).locale(locale);
  const nearValues = fc.tuple(fc.integer({ min: -120, max: 120 }), fc.integer({ min: -2, max: 5 }));
  fc.assert(
    fc.property(nearValues, fc.boolean(), ([digits, exponent], isText) => {
      const value = isText ? `${digits}e${exponent}` : Number(`${digits}e${exponent}`);
      assert.equal(formatter.format(value), exactText(formatter, value));
    }),
    { numRuns: runs(2000) },
  );
});

// The texts are ICU's.
test.each([
  [
    "a name goes by the whole value, and a compact word by the mantissa",
    ["fr", "compact-long currency/EUR unit-width-full-name"],
    [1000, 2000, 1500, 1e6, 2e6],
    ["mille euros", "2 mille euros", "1,5 millier euros", "1 million euros", "2 millions euros"],
  ],
  [
    "text can be zero, round to zero, or carry",
    ["en", ".00"],
    ["0.00", "-0.00", "9.999", "9.994", "9.995", "0.004", "0.006", "0.005", "-0.0004"],
    ["0.00", "-0.00", "10.00", "9.99", "10.00", "0.00", "0.01", "0.00", "-0.00"],
  ],
  [
    "a double can be far from one",
    ["en", "scientific .00"],
    [6.62607015e-34, 9.999e-34, 1.5e-34, 1.5e80, 2.5e80],
    ["6.63E-34", "1.00E-33", "1.50E-34", "1.50E80", "2.50E80"],
  ],
])("%s, whatever came before", (_, [locale, skeleton], list, texts) => {
  const { format } = NumberFormatter.forSkeleton(skeleton).locale(locale);
  expect([...list, ...list].map(format)).toEqual([...texts, ...texts]);
});

test("the values that Intl takes too do not fall to the exact path, which is slower than it", () => {
  const kinds = [0, "0.00", "9.9999999", "0.00000001", NaN, -Infinity, 1e-30, 1234.5, 12345n];
  for (const skeleton of [".00", "scientific", "K unit/day unit-width-full-name"]) {
    const { fast } = NumberFormatter.forSkeleton(skeleton).locale("ru");
    expect(kinds.filter((value) => !stencilOf(fast, value))).toEqual([]);
  }
});

test("text with no digit is refused, though zero has been formatted", () => {
  const { format } = NumberFormatter.withLocale("en");
  expect(["0", "0.", ".0", "-0e5"].map(format)).toEqual(["0", "0", "0", "-0"]);
  for (const text of ["", ".", "-", "-.", "e5", ".e5", "0e", "0x", "0..", "0/", "1/2"])
    expect(() => format(text)).toFailWith("INVALID_NUMBER");
});

test("a range refuses NaN, though its substitute looks like an end that was formatted", () => {
  const dashed = NumberFormatter.withLocale("en").substitutes({ zero: "-", infinity: "-", nan: "-" });
  const range = NumberRangeFormatter.of(dashed);
  expect(range.formatRange(0, Infinity)).toBe("-");
  expect(() => range.formatRange(0, NaN)).toFailWith("INVALID_NUMBER");
});

test("a word for exactly one thousand is not lost to an earlier value of the same plural form", () => {
  const { format } = NumberFormatter.forSkeleton("compact-long .0").locale("fr");
  expect([1500, 1000].map(format)).toEqual(["1,5 millier", "mille"]);
});

test("all sixteen or seventeen digits of a double are those that JavaScript writes", () => {
  const { format } = NumberFormatter.forSkeleton("precision-unlimited group-off").locale("en");
  const fullDoubles = fc
    .tuple(fc.noBias(fc.integer({ min: 2 ** 52, max: 2 ** 53 - 1 })), fc.integer({ min: 2, max: 71 }))
    .map(([mantissa, power]) => mantissa / 2 ** power);
  fc.assert(
    fc.property(fullDoubles, (value) => assert.equal(format(value), String(value))),
    { numRuns: runs(10_000) },
  );
});

test("a power of two, whose gap below is narrower, has the digits that JavaScript writes", () => {
  const { format } = NumberFormatter.forSkeleton("scientific precision-unlimited").locale("en");
  for (let power = -80; power <= 80; power++) {
    const center = Number(2n ** BigInt(Math.abs(power)));
    for (const factor of [1 - 2 ** -53, 1, 1 + 2 ** -52]) {
      const value = (power < 0 ? 1 / center : center) * factor;
      expect(format(value)).toBe(value.toExponential().replace(/e\+?/, "E"));
    }
  }
});

test("whole numbers of every length keep their digits", () => {
  const { format } = NumberFormatter.forSkeleton("group-off").locale("en");
  fc.assert(
    fc.property(fc.noBias(fc.bigInt(10n ** 69n, 10n ** 70n)), fc.integer({ min: 1, max: 70 }), (whole, length) => {
      const text = String(whole).slice(0, length);
      expect(format(text)).toBe(text);
      if (length <= 21) expect(format(Number(text))).toBe(String(Number(text)));
    }),
    { numRuns: runs(2000) },
  );
});

test("a text of any length is whole", () => {
  for (let length = 0; length <= 210; length++) {
    const prefix = "abcdefghijklmnopqrstuvwxyz".repeat(9).slice(0, length);
    const { format } = NumberFormatter.withLocale("en").affixes({ prefix });
    expect([1, 2, 34].map(format)).toEqual([`${prefix}1`, `${prefix}2`, `${prefix}34`]);
  }
});

test("characters of two code units stay text", () => {
  const suffix = "\u{f0000}\u{f0401}\u{ffc00}";
  const formatter = NumberFormatter.withLocale("en").affixes({ suffix });
  const target = Buffer.alloc(40);
  for (const value of [12, 34, 12]) {
    expect(formatter.format(value)).toBe(value + suffix);
    expect(target.toString("utf8", 0, formatter.formatInto(value, target))).toBe(value + suffix);
    expect(NumberFormatter.withLocale("en").format(value)).toBe(`${value}`);
  }
});

test("bare numbers are written as bytes exactly, and nothing beside them is touched", () => {
  const bareSkeletons = fc
    .tuple(oneOf(". .00 .## .0#### .000000000 .00/w"), fc.constantFrom("", "", "integer-width/*", "decimal-always"))
    .map((stems) => `${stems.join(" ")} group-off`);
  fc.assert(
    fc.property(bareSkeletons, modes, oneOf("en de"), doubles, (skeleton, mode, locale, value) => {
      const formatter = NumberFormatter.forSkeleton(skeleton).roundingMode(mode).locale(locale);
      const target = Buffer.alloc(400, "?");
      const exact = exactText(formatter, value);
      assert.equal(formatter.formatInto(value, target, 2), 2 + Buffer.byteLength(exact));
      assert.equal(target.toString().replace(/\?+$/, ""), `??${exact}`);
    }),
    { numRuns: runs(5000) },
  );
});

test("display rules and padding do not change what the paths agree on", () => {
  const formatter = NumberFormatter.withLocale("en")
    .precision(Precision.fixedFraction(1).withBelowOne(Precision.maxSignificantDigits(2)))
    .bounds({ tiny: 0.001, max: 5000 })
    .substitutes({ zero: "nil" })
    .padding({ width: 6, character: "0", position: "after-prefix" });
  fc.assert(
    fc.property(fc.oneof(values, fc.constantFrom(0, 1, 0.001, 5000)), (value) =>
      expect(formatter.format(value)).toBe(exactText(formatter, value)),
    ),
  );
});

test("a currency's space does not depend on which own digit it touches", () => {
  const formatter = NumberFormatter.forSkeleton("currency/CHF .").locale("en").symbols({ digits: "456789:;<=" });
  expect([9, 1].map((value) => exactText(formatter, value))).toEqual(["CHF\u00a0=", "CHF\u00a05"]);
  expect([9, 1].map(formatter.format)).toEqual(["CHF\u00a0=", "CHF\u00a05"]);
});

test("formatters that share a shape's text keep their own digits, parts and fixed characters", () => {
  const plain = NumberFormatter.forSkeleton(".0").locale("en");
  const [tenths, marked] = [plain.affixes({ suffix: "%" }), NumberFormatter.forSkeleton("percent .0").locale("en")];
  const fixedDigit = plain.affixes({ prefix: "1" });
  for (const [first, second] of [
    [1.5, 2.5],
    [3.5, 4.5],
  ]) {
    expect([tenths.format(first), marked.format(second)]).toEqual([`${first}%`, `${second}%`]);
    expect([tenths, marked].map((each) => each.formatToParts(first).at(-1).type)).toEqual(["literal", "percentSign"]);
    expect([plain.format(10 + first), plain.format(70 + first), fixedDigit.format(second)]).toEqual([
      `1${first}`,
      `7${first}`,
      `1${second}`,
    ]);
  }
});

test("bytes have the groups of a fraction", () => {
  const formatter = NumberFormatter.withLocale("en").grouping({ primary: 12, fraction: 3 });
  const target = Buffer.alloc(40);
  expect(target.toString("utf8", 0, formatter.formatInto(0.123456, target))).toMatch(/^0\.123\D456$/);
});
