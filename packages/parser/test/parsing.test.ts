// The long loops use `assert`, since a call of `expect` costs more than the parsing that it checks.
import assert from "node:assert/strict";
import { Notation, NumberFormatError, NumberParser } from "@digitsmith/core";
import { decimals, losslessFormatters, oneOf } from "../../core/test/arbitraries";
import { runs, sampleOf } from "../../../tools/sweep";
import { formatterOf, locales, parserOf } from "./helpers";
import { availableLocales } from "@digitsmith/locale-data";
import Big from "big.js";
import fc from "fast-check";

const isRefusal = (error) => error instanceof NumberFormatError && error.code === "PARSE";
const parseModes = oneOf("strict lenient loose");

test("a formatter's text parses to its value, and each of its prefixes is partial", () => {
  fc.assert(
    fc.property(losslessFormatters, decimals, parseModes, (formatter, value, mode) => {
      const parser = NumberParser.of(formatter, { mode });
      const text = formatter.format(value);
      assert.equal(parser.parseDecimal(text), value);
      assert.equal(parser.parse(text), Number(value));
      for (let length = 0; length <= text.length; length++)
        assert.ok(parser.isPartial(text.slice(0, length)), `${text.slice(0, length)} is partial`);
    }),
    { numRuns: runs(1000) },
  );
});

test("any text gives a value or a NumberFormatError, and the fast path agrees with the reader", () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(..."00112233.,.,- %€\u00a0\u202f") }),
  );
  // Making a parser takes longer than reading a text.
  const parsers = {};
  fc.assert(
    fc.property(
      locales,
      oneOf(".00 ,_ %x100 currency/EUR 00000"),
      parseModes,
      texts,
      (locale, skeleton, mode, text) => {
        const parser = (parsers[[locale, skeleton, mode]] ??= parserOf(locale, skeleton, { mode }));
        const value = parser.tryParse(text);
        if (value === undefined) assert.throws(() => parser.parseDecimal(text), isRefusal);
        else assert.equal(Number(parser.parseDecimal(text)), value);
      },
    ),
    { numRuns: runs(5000) },
  );
});

test.each([
  ["de", "", "\ufeff 1.234,5\r\n", "1234.5"],
  ["fr", "", "1\u00a0234\u00a0567,5", "1234567.5"],
  ["de-CH", "", "1’000.", "1000"],
  ["en", "", "–.5", "-0.5"],
  ["en", "", "１，２３４．５", "1234.5"],
  ["en", "", "१२३", "123"],
  ["ar-EG", "", "-12", "-12"],
  ["hi", "", "12,34,567", "1234567"],
  ["en", ",_", "1,234", "1234"],
  ["en", "currency/USD", "$-5", "-5"],
  ["en", "currency/USD", "5 usd", "5"],
  ["en", "currency/USD", "US$5", "5"],
  ["de", "currency/EUR", "-€5", "-5"],
  ["en", "currency/USD ()", "(5)", "-5"],
  ["en", "currency/USD ()", "-$5", "-5"],
  ["de", "%x100", "7,5", "0.075"],
  ["en", "K unit/meter", "5 m", "5"],
  ["en", "K unit/meter", "5M", "5000000"],
  ["tr", "KK", "2 BİN", "2000"],
  ["fr", "KK", "mille", "1000"],
  ["de", "K", "2,5 mio", "2500000"],
  ["sv", "E0", "1,5e-3", "0.0015"],
  ["en", "scale/3", "1", `0.${"3".repeat(34)}`],
  ["en", "", "-∞", "-Infinity"],
  ["en", "", "NaN", "NaN"],
  ["en", "", "-0", "-0"],
])("%s %j reads %j", (locale, skeleton, text, value) =>
  expect(parserOf(locale, skeleton).parseDecimal(text)).toBe(value),
);

test.each([
  ["en", "", {}, " ", "empty", 0],
  ["en", "", {}, "abc", "no-digits", 0],
  ["en", "", {}, "12abc", "unexpected-character", 2],
  ["en", "", {}, "1.2.3", "unexpected-character", 3],
  ["en", "", { exponent: false }, "1e3", "unexpected-character", 1],
  ["en", "", {}, "+-1", "unexpected-character", 1],
  ["en", "", {}, "15,40", "misplaced-group", 2],
  ["en", "", {}, "1234,567", "misplaced-group", 4],
  ["en", "", {}, "1,2345", "misplaced-group", 1],
  ["en", "", {}, "0,123", "misplaced-group", 1],
  ["en", "", {}, "1.23,5", "misplaced-group", 4],
  ["de", "", {}, "\u200e1.5", "misplaced-group", 2],
  ["hi", "", { mode: "strict" }, "1,234,567", "misplaced-group", 5],
  ["en", "", {}, "1,234 567", "unexpected-character", 6],
  ["en", "currency/USD", {}, "€5", "wrong-currency", 0],
  ["en", "currency/CAD", {}, "$5", "wrong-currency", 0],
  ["en", "currency/USD ()", {}, "($5", "missing-affix", 3],
  ["en", "currency/USD", { mode: "strict" }, "5", "missing-affix", 0],
  ["sv", "", { mode: "strict" }, "-1", "unexpected-character", 0],
  ["en", "", { mode: "loose" }, "3/4", "unexpected-character", 1],
  ["en", "currency/USD", { mode: "loose" }, "about €5", "wrong-currency", 6],
  ["en", "", { mode: "loose" }, "No.5", "ambiguous", 2],
  ["en", "", { integerOnly: true }, "1.5", "not-an-integer", 0],
  ["en", "", { min: 0 }, "-1", "below-min", 0],
  ["en", "", { min: 0 }, "NaN", "below-min", 0],
  ["en", "", { max: "0.1" }, "0.10000000000000000001", "above-max", 0],
  ["en", "E0", {}, "1E400", "out-of-range", 0],
])("%s %j %j refuses %j as %s", (locale, skeleton, options, text, reason, index) => {
  const parser = parserOf(locale, skeleton, options);
  expect(() => parser.parse(text)).toThrow(expect.objectContaining({ code: "PARSE", reason, index }));
  expect(parser.tryParse(text)).toBeUndefined();
});

test("parse and tryParse are bound", () => {
  const { parse, tryParse } = parserOf("de", "");
  expect([parse("1,5"), ...["2", "x"].map(tryParse)]).toEqual([1.5, 2, undefined]);
});

test("loose mode keeps what the format knows", () => {
  expect(parserOf("en", "K", { mode: "loose" }).parse("about 1,2,5.5K views")).toBe(125500);
  expect(parserOf("ja", "K", { mode: "loose" }).parse("約1.5万円")).toBe(15000);
});

const en = formatterOf("en", "");

test.each([
  [en.affixes({ prefix: "82", suffix: "9K" }), 45],
  [en.affixes({ suffix: " CR", negativeSuffix: "" }), -5],
  [en.symbols({ digits: "abcdefghij", decimal: "::" }), 1230.5],
  [en.padding({ width: 9, character: "0", position: "after-prefix" }), -0.5],
  [en.padding({ width: 9, character: "*", position: "after-suffix" }), -12],
  [en.substitutes({ zero: "–" }), 0],
  [en.substitutes({ zero: "no more" }).padding({ width: 12, character: " " }), 0],
  [en.unit("byte").autoPrefix("binary"), 1536],
  [en.unit("fahrenheit").convertFrom("celsius"), -17.5],
  [en.notation(Notation.compactCustom({ 33: "{0}Dc" })), 2e33],
  [en.currency({ code: "USDT", symbol: "₮" }), 1234.5],
])("own settings %# are read back", (formatter, value) => {
  for (const mode of ["strict", "lenient"])
    expect(NumberParser.of(formatter, { mode }).parse(formatter.format(value))).toBe(value);
});

test("letter case is not guessed where it matters", () => {
  expect(() => NumberParser.of(en.unit("watt").autoPrefix("decimal")).parse("1 mw")).toThrow(
    expect.objectContaining({ reason: "ambiguous" }),
  );
});

test.each([
  ["currency/USD", "5", "USD"],
  ["currency/USD", "CA$5", "CAD"],
  ["currency/USD", "5 chf", "CHF"],
  ["", "₽5", "RUB"],
  ["currency/USD", "$5 CAD", "CAD"],
  ["currency/USD", "Rp 5", "IDR"],
  ["currency/USD", "5円", "JPY"],
  ["currency/CAD unit-width-narrow", "$5", "CAD"],
  ["currency/USD unit-width-full-name", "5 euros", "EUR"],
])("parseCurrency with %j finds the currency of %j", (skeleton, text, currency) => {
  expect(parserOf("en", skeleton).parseCurrency(text)).toEqual({ value: "5", currency });
});

test.each([
  [{}, "1,23,", false],
  [{}, "1..", false],
  [{ min: 0 }, "-", false],
  [{ min: 10 }, "1", true],
  [{ integerOnly: true }, "1.", false],
])("with %j, isPartial(%j) is %p", (options, text, isPartial) =>
  expect(parserOf("en", "", options).isPartial(text)).toBe(isPartial),
);

test.each([
  en.unit("meter").usage("road"),
  en.symbols({ decimal: ",", group: "," }),
  formatterOf("en", "scale/0"),
  en.padding({ width: 3, character: "0", position: "after-suffix" }),
])("format %# cannot be read back", (formatter) =>
  expect(() => NumberParser.of(formatter)).toFailWith("INVALID_ARGUMENT", /read back/),
);

test("an application's big.js settings change nothing", () => {
  Object.assign(Big, { DP: 0, RM: 3, strict: true });
  expect(parserOf("en", "scale/8").parseDecimal("1")).toBe("0.125");
});

test.each([
  ["", {}, "15,40", '",40" is no group, and the decimal mark is "." here', 'The option `decimalMark: "either"`'],
  ["", {}, "1.5M", '"M" is a magnitude', "The option `compact: true`"],
  ["", {}, "5k", '"k" is a magnitude', "The option `compact: true`"],
  ["", {}, "5 DR", '"DR" may mark a debit', 'The option `signs: {"negative":["DR"]}`'],
  ["", {}, "12 apples", '"apples" is an unknown word', 'The option `mode: "loose"`'],
  ["", { exponent: false }, "1e5", 'a second number follows in "e5"', "The option `exponent: true`"],
  ["", {}, "1e400", "no double is near it", "The method `parseDecimal`"],
  ["", {}, "100\t200", "a tab or a line break parts two numbers", ""],
  ["", {}, "#DIV/0!", '"#DIV/0!" is a spreadsheet\'s error', ""],
  ["", { max: 10 }, "11", "above the maximum, 10", ""],
  ["unit/milliwatt", {}, "5 MW", '"MW" is another unit', ""],
  ["currency/USD", {}, "5 bucks", '"bucks" is an unknown word', 'The option `aliases: ["bucks"]`'],
  ["currency/USD", {}, "€5", '"€" is another currency than USD', "The method `parseCurrency`"],
  ["currency/USD", { mode: "strict" }, "5", "a symbol is missing", 'The option `mode: "lenient"`'],
])("with %j and %j, the refusal of %j names its cause and its cure", (skeleton, options, text, cause, cure) => {
  const parse = () => parserOf("en", skeleton, options).parse(text);
  expect(parse).toThrow(cause);
  expect(parse).toThrow(cure ? `. ${cure} would read it.` : /"\.$/);
});

test.each([
  ["", "1,234.500", "1234.500"],
  ["", "(1.50)", "-1.50"],
  ["", "1.500E1", "15.00"],
  ["", "0.00", "0.00"],
  ["%x100", "7.10%", "0.0710"],
  ["K", "1.50K", "1500"],
])("keepZeros with %j reads %j as %j", (skeleton, text, value) =>
  expect(parserOf("en", skeleton, { keepZeros: true }).parseDecimal(text)).toBe(value),
);

test("a long sum is read to its end, and a text of too many words is refused", () => {
  const sum = ["京", "兆", "億", "万", ""].map((word) => `1千2百3十4${word}`).join("");
  expect(parserOf("ja", "K").parseDecimal(sum)).toBe("1234".repeat(5));
  for (const text of [`5${" a".repeat(5000)} million`, `${"a ".repeat(5000)}5`])
    expect(() => parserOf("en", "", { mode: "loose" }).parse(text)).toFailWith("PARSE", /too many words/);
});

test("parseBigInt reads whole numbers only", () => {
  const parser = parserOf("en", "K");
  expect(["(9,007,199,254,740,993)", "1.5K", "2.00"].map((text) => parser.parseBigInt(text))).toEqual([
    -9007199254740993n,
    1500n,
    2n,
  ]);
  for (const text of ["1.5", "∞"])
    expect(() => parser.parseBigInt(text)).toThrow(expect.objectContaining({ reason: "not-an-integer" }));
});

test("parseFrom agrees with parse on the same text", () => {
  const outcomeOf = (call) => {
    try {
      return call();
    } catch (error) {
      return error.message;
    }
  };
  const edits = fc.tuple(fc.nat(30), fc.nat(1), fc.constantFrom("", "", "", "0", ",", ".", "-", "\u202f"));
  fc.assert(
    fc.property(
      locales,
      oneOf(".00 ,_ %x100 currency/EUR ()"),
      decimals,
      edits,
      (locale, skeleton, value, [at, cut, added]) => {
        const characters = [...formatterOf(locale, skeleton).format(value)];
        characters.splice(at, cut, added);
        const text = characters.join("");
        const bytes = Buffer.from(`9${text}9`);
        const parser = parserOf(locale, skeleton);
        expect(outcomeOf(() => parser.parseFrom(bytes, 1, bytes.length - 1))).toBe(outcomeOf(() => parser.parse(text)));
      },
    ),
    { numRuns: runs(1500) },
  );
});

test("parseFrom refuses a bad range, and bytes that are not UTF-8", () => {
  const parser = parserOf("en", "", { mode: "loose" });
  const bytes = Uint8Array.of(0x96, 0x35);
  expect(parser.parseFrom(bytes, 1)).toBe(5);
  // 0x96 is a dash in Windows-1252, and C0 B5 is a "5" in more bytes than it needs.
  for (const bad of [bytes, Uint8Array.of(0xc0, 0xb5)]) expect(() => parser.parseFrom(bad)).toFailWith("PARSE");
  for (const range of [["5"], [null], [bytes, -1], [bytes, 0, 3], [bytes, 2, 1], [bytes, 0.5]])
    expect(() => parser.parseFrom(...range)).toFailWith("INVALID_ARGUMENT");
});

test("a formatter with prefixes reads each of them", () => {
  const { tryParse } = NumberParser.of(en.unit("byte").autoPrefix("decimal"));
  const texts = ["500 B", "2 KiB", "1.5MB", "2 KB", "3 gb", "1 kilobyte", "8 Mb", "8 b"];
  expect(texts.map(tryParse)).toEqual([500, 2048, 1.5e6, 2000, 3e9, 1000, undefined, undefined]);
  expect(() => NumberParser.of(en.unit("byte").autoPrefix("decimal")).parse("1k")).toFailWith("PARSE");
  const liters = NumberParser.of(en.unit("liter").autoPrefix("decimal"));
  expect(["500 ml", "500 mL", "2 l", "2 Ml"].map(liters.tryParse)).toEqual([0.5, 0.5, 2, 2e6]);
});

test("a bound is not read as its limit", () => {
  const read = ["ar", "es", "fi", "ja", "my", ...sampleOf(availableLocales(), 1)].flatMap((locale) =>
    ["", "currency/EUR"].flatMap((skeleton) => {
      const formatter = formatterOf(locale, skeleton).bounds({ tiny: 1, max: 99 });
      const { tryParse } = NumberParser.of(formatter, { mode: "loose" });
      expect(tryParse(formatter.format(99))).toBe(99);
      return [150, 0.5].map(formatter.format).filter((text) => tryParse(text) !== undefined);
    }),
  );
  expect(read).toEqual([]);
  expect(parserOf("ar").parse("+99")).toBe(99);
});

test.each([
  [{ prefix: "$", negativePrefix: "($", negativeSuffix: ")" }, ["$ 5", "(5)", "( $5 )", "$5-"], [5, -5, -5, -5]],
  [{ suffix: " CR", negativeSuffix: "" }, ["5cr", " 5 ", "-5"], [5, -5, -5]],
  [{ negativePrefix: "<", negativeSuffix: ">" }, ["<1 234>", "<5", "5"], [-1234, undefined, 5]],
  [{ negativePrefix: "", negativeSuffix: "-" }, ["12.-", "12. -", "12.--"], [-12, -12, 12]],
  [{ prefix: "(", suffix: ")" }, ["(1 234)", "-(1 234)"], [1234, -1234]],
])("the affixes %j keep their meaning when typed", (affixes, texts, values) =>
  expect(texts.map(NumberParser.of(en.affixes(affixes)).tryParse)).toEqual(values),
);

test.each([
  { signs: { negative: "DR" } },
  { signs: { negative: ["X"], positive: ["X"] } },
  { aliases: [""] },
  { aliases: ["1x"] },
  { decimalMark: "," },
])("the options %j are refused", (options) =>
  expect(() => NumberParser.of(en, options)).toFailWith("INVALID_ARGUMENT"),
);

// A limit is an exact decimal, though the fast path compares doubles.
const HAIR_ABOVE = "0.100000000000000000001";
const HAIR_BELOW = "0.099999999999999999999";

const READERS = {
  parse: (parser, text) => parser.parse(text),
  parseDecimal: (parser, text) => Number(parser.parseDecimal(text)),
  parseFrom: (parser, text) => parser.parseFrom(Buffer.from(text)),
};

describe.each(Object.entries(READERS))("%s", (_, read) => {
  test.each([
    [{ min: "0.1", max: "0.1" }, "0.1"],
    [{ min: HAIR_BELOW, max: HAIR_ABOVE }, "0.1"],
    [{ min: 0 }, "0"],
  ])("takes what is just within %j", (limits, text) =>
    expect(read(NumberParser.of(en, limits), text)).toBe(Number(text)),
  );

  test.each([
    [{ min: HAIR_ABOVE }, "0.1", "below-min"],
    [{ max: HAIR_BELOW }, "0.1", "above-max"],
    [{ max: `-${HAIR_ABOVE}` }, "-0.1", "above-max"],
    [{ max: "0.1" }, HAIR_ABOVE, "above-max"],
    [{ min: "1e-400" }, "0", "below-min"],
  ])("refuses what is beyond %j by less than a double can tell", (limits, text, reason) =>
    expect(() => read(NumberParser.of(en, limits), text)).toThrow(expect.objectContaining({ reason })),
  );
});
