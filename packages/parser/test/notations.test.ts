import { IntegerWidth, Notation, NumberFormatter, NumberParser, Precision, forValues } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { locales, oneOf } from "../../core/test/arbitraries";

const en = NumberFormatter.withLocale("en");
const hex = en.notation(Notation.radix(16));
const allDigits = Precision.unlimited();
const dash = Precision.fixedFraction(2).trailingZeroDisplay("dash");

const wholes = fc.oneof(fc.integer(), fc.integer({ min: -40, max: 40 }));
const decimals = fc.tuple(wholes, fc.integer({ min: -15, max: 12 })).map(([units, power]) => +`${units}e${power}`);
const cents = wholes.map((units) => (units % 3 ? units / 100 : units));

const KINDS = {
  outside: [(f) => f.notation(Notation.scientific().outside(1e-4, 1e9)).precision(allDigits), decimals],
  superscript: [(f) => f.notation(Notation.engineering().withSuperscript()).precision(allDigits), decimals],
  subscript: [(f) => f.notation(Notation.subscriptZeros(2)).precision(allDigits), decimals],
  hexadecimal: [(f) => f.notation(Notation.radix(16)).precision(Precision.integer()), wholes],
  binary: [(f) => f.notation(Notation.radix(2)).precision(Precision.integer()).grouping({ primary: 4 }), wholes],
  magnitude: [(f) => f.notation(Notation.compactLong().withMagnitude(6)).precision(allDigits), wholes],
  labels: [(f) => forValues(f.notation(Notation.compactShort()), [0, 1, 5e6]), wholes],
  dash: [(f) => f.precision(dash), cents],
  minorUnits: [(f) => f.currency("EUR").fromMinorUnits(), wholes],
  infinity: [(f) => f.substitutes({ infinity: "no limit" }), fc.constantFrom(Infinity, -Infinity, 5)],
  unitNames: [(f) => f.unit("day").unitNames({ day: { one: "{0} night", other: "{0} nights" } }), wholes],
  dative: [(f) => f.unit("kilometer").unitWidth("full-name").grammaticalCase("dative"), wholes],
  jedec: [(f) => f.unit("byte").autoPrefix("jedec").precision(allDigits), wholes],
  bareSymbol: [(f) => f.unit("byte").autoPrefix("decimal", { bareSymbol: true }).precision(allDigits), wholes],
};

test.each(Object.entries(KINDS))("%s is read back in every mode", (_, [configure, values]) => {
  const settings = [locales, oneOf("latin currency/CHF () +!"), oneOf("strict lenient loose")];
  fc.assert(
    fc.property(...settings, fc.array(values, { minLength: 5 }), (locale, skeleton, mode, list) => {
      const formatter = configure(NumberFormatter.forSkeleton(skeleton).locale(locale));
      const { parse } = NumberParser.of(formatter, { mode });
      expect(list.map(formatter.format).map(parse)).toEqual(list);
    }),
    { numRuns: runs(40) },
  );
});

test.each([
  [hex, {}, ["FF", " -ff ", "0x10", "1e3", "10"], [255, -255, 16, 0x1e3, 16]],
  [hex, {}, ["ff ff", "1.8", "1,000", "fg", "0x", "1e+3"], Array(6).fill(undefined)],
  [hex, { mode: "loose" }, ["about 10"], [undefined]],
  [hex, { mode: "strict" }, ["ff", "FF", "0xff"], [255, undefined, undefined]],
  [hex, { caseSensitive: true }, ["FF"], [undefined]],
  [hex.affixes({ prefix: "#" }), {}, ["#0A"], [10]],
  [en.notation(Notation.radix(2)), {}, ["0b101", "102"], [5, undefined]],
  [
    en.notation(Notation.radix(2)).integerWidth(IntegerWidth.zeroFillTo(8)).grouping({ primary: 4 }),
    {},
    ["0010,0101", "100101"],
    [37, 37],
  ],
  [en.notation(Notation.radix(36)), {}, ["NaN", "nan"], [NaN, 23 * 36 * 36 + 10 * 36 + 23]],
  [en, { mode: "strict" }, ["1×10³", "0.0₄1", "12.–"], Array(3).fill(undefined)],
  [en.bounds({ tiny: 0.01, whole: 1 }), { mode: "loose" }, [">0.99", "<0.01"], [undefined, undefined]],
])("texts that were typed, %#", (formatter, options, texts, expected) => {
  expect(texts.map(NumberParser.of(formatter, options).tryParse)).toEqual(expected);
});

test("a radix is exact at any size, up to the limit", () => {
  const value = 7n ** 9000n;
  for (const base of [2, 13, 36]) {
    const parser = NumberParser.of(en.notation(Notation.radix(base)));
    expect(parser.parseBigInt(value.toString(base))).toBe(value);
    expect(() => parser.parseBigInt("1".repeat(40_000))).toFailWith("LIMIT_EXCEEDED");
  }
});

test("a field for a radix keeps what is typed, and takes no other digit", () => {
  const parser = NumberParser.of(hex);
  expect(parser.edit("1F00", 2)).toEqual({ text: "1F00", caret: 2, value: "7936" });
  expect(parser.edit("-", 1)).toEqual({ text: "-", caret: 1, value: null });
  expect(parser.edit("1g", 2)).toBeUndefined();
});
