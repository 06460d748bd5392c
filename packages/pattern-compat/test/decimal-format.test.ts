import { DecimalFormat, fromPattern } from "@digitsmith/pattern-compat";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";

function formatWith(pattern, setters, locale = "en-US") {
  const format = new DecimalFormat(pattern, locale);
  for (const [name, argument] of setters) format[name](argument);
  return format;
}

// The texts are ICU 78's.
test.each([
  ["0", [["setMinimumFractionDigits", 2]], 1.234, "1.23"],
  ["0.000", [["setMaximumFractionDigits", 1]], 1.25, "1.2"],
  ["000", [["setMaximumIntegerDigits", 2]], 1999, "99"],
  ["0", [["setSignificantDigitsUsed", true]], 1234.5678, "1234.57"],
  ["0", [["setMinimumSignificantDigits", 3]], 5, "5.00"],
  ["0.0", [["setRoundingIncrement", 0.25]], 1.3, "1.25"],
  [
    "0",
    [
      ["setGroupingUsed", true],
      ["setGroupingSize", 4],
      ["setSecondaryGroupingSize", 2],
    ],
    123456789,
    "1,23,45,6789",
  ],
  ["#,##0", [["setMinimumGroupingDigits", 2]], 1000, "1000"],
  ["0", [["setMultiplier", -12]], 23, "-276"],
  [
    "0.00",
    [
      ["setScientificNotation", true],
      ["setExponentSignAlwaysShown", true],
    ],
    186283,
    "1.86E+5",
  ],
  [
    "$0",
    [
      ["setFormatWidth", 5],
      ["setPadCharacter", "*"],
      ["setPadPosition", "after-prefix"],
    ],
    12,
    "$**12",
  ],
  ["0", [["setPositivePrefix", "%"]], -5, "-5"],
  [
    "¤0",
    [
      ["setCurrency", "CHF"],
      ["setCurrencyUsage", "cash"],
    ],
    0.37,
    "CHF\u00a00.35",
  ],
  ["¤0", [["setMaximumFractionDigits", 0]], 5.5, "$6"],
  [
    "0",
    [
      ["setSignAlwaysShown", true],
      ["setRoundingMode", "half-up"],
    ],
    2.5,
    "+3",
  ],
])("%j with %j", (pattern, setters, value, text) => expect(formatWith(pattern, setters).format(value)).toBe(text));

test("getters tell what the pattern said", () => {
  const format = new DecimalFormat("*_¤#,##,#00.00%;(#)", "de-DE");
  const names = [
    "getMinimumIntegerDigits",
    "getMaximumFractionDigits",
    "getGroupingSize",
    "getSecondaryGroupingSize",
    "getMultiplier",
    "getFormatWidth",
    "getPadCharacter",
    "getCurrency",
    "getPositivePrefix",
    "getNegativeSuffix",
  ];
  expect(names.map((name) => format[name]())).toEqual([2, 2, 3, 2, 100, 13, "_", "EUR", "€", ")"]);
});

test.each([
  ["applyPattern", "0.#0"],
  ["applyLocalizedPattern", "'"],
  ["setMinimumFractionDigits", -1],
  ["setFormatWidth", 1e6],
  ["setRoundingMode", "nearest"],
  ["setPadCharacter", "ab"],
  ["setCurrency", "€"],
  ["setMultiplier", 0],
  ["setRoundingIncrement", -1],
  ["setPositivePrefix", "x".repeat(2000)],
])("a failed %s changes nothing", (setter, argument) => {
  const format = new DecimalFormat("#,##0.00", "en");
  const before = format.toNumberFormatter();
  expect(() => format[setter](argument)).toThrow(expect.objectContaining({ name: "NumberFormatError" }));
  expect(format.toNumberFormatter()).toBe(before);
  expect(format.toPattern()).toBe("#,##0.00");
});

test("parsing follows later changes, and a clone does not", () => {
  const format = new DecimalFormat("$0", "en");
  const copy = format.clone();
  expect(format.parse("5")).toBe(5);
  format.setParseStrict(true);
  format.setMultiplier(10);
  expect(() => format.parse("5")).toFailWith("PARSE");
  expect([format.parse("$5"), copy.parse("5")]).toEqual([0.5, 5]);
});

test("a localized pattern has the locale's symbols", () => {
  expect(new DecimalFormat("#,##0.00'.';-#", "sv").toLocalizedPattern()).toBe("#\u00a0##0,00'.';−#\u00a0##0,00");
});

test("applying what toPattern or toLocalizedPattern wrote gives the same text", () => {
  const pick = (...texts) => fc.constantFrom(...texts);
  const numbers = pick(
    "0",
    "#",
    "#.",
    ".##",
    "#.00",
    "000.0#",
    ",###",
    "#,##,##0.00",
    "#,#50",
    "0.05",
    "@@#",
    "#,#@@",
    "0.0E00",
    "##0.##E+0",
    "#E0",
    ".00E0",
    "#00.0E0",
    "@@E0",
  );
  const affixes = pick("", "", "%", "¤", "¤¤ ", "'#'", "'E'", " o''clock", "'-'+", "'%;'", " x ");
  const patterns = fc
    .tuple(pick("", "", "*x", "*''"), affixes, numbers, affixes, pick("", ";(#)", ";#-"))
    .map((pieces) => pieces.join(""));
  const setters = fc.subarray([
    ["setPositivePrefix", "1'E."],
    ["setNegativeSuffix", "%"],
    ["setDecimalSeparatorAlwaysShown", false],
  ]);
  fc.assert(
    fc.property(
      patterns,
      setters,
      pick("en-US", "de-CH", "sv-SE", "ar-EG"),
      fc.integer().map((value) => value / 1000),
      (pattern, calls, locale, value) => {
        const original = formatWith(pattern, calls, locale);
        // A pattern's length is its width, and its % is its multiplier, so setters can part the two.
        fc.pre(!/^\*.*[¤%]|^\*.*\.##/.test(pattern) && !(calls.length && /^\*|[%¤]/.test(pattern)));
        // No pattern says a currency's fixed fraction digits together with an exponent.
        fc.pre(!/¤.*E\+?0|E\+?0.*¤/.test(pattern));
        for (const [write, apply] of [
          ["toPattern", "applyPattern"],
          ["toLocalizedPattern", "applyLocalizedPattern"],
        ]) {
          expect(formatWith("", [[apply, original[write]()]], locale).format(value)).toBe(original.format(value));
        }
      },
    ),
    { numRuns: runs(2000) },
  );
});

// The texts are ICU 78's.
test.each([
  ["en-US", [], "1,234.50"],
  ["ja-JP", [], "1,234"],
  ["de-AT", [], "1.234,50"],
  ["en-US", [["setCurrency", "KWD"]], "1,234.500"],
  ["en-US", [["setMaximumFractionDigits", 4]], "1,234.50"],
])("in %s, after %j, an amount without its symbol keeps the currency's digits and marks", (locale, setters, text) => {
  const bare = [["setPositivePrefix", ""], ["setNegativePrefix", "-"], ...setters];
  const format = formatWith("¤#,##0.00", bare, locale);
  expect([format.format(1234.5), format.clone().format(-1234.5)]).toEqual([text, `-${text}`]);
});

test("a new pattern without a currency ends the currency's digits", () => {
  expect(formatWith("¤0.00", [["applyPattern", "@@@"]], "de-AT").format(1.5)).toBe("1,50");
  expect(formatWith("¤0.00", [["applyPattern", ""]]).format(1.5)).toBe("1.5");
});

// ICU 78 reads the first text whole either way, and the second only without the setting.
test.each([
  ["ParseNoExponent", "#,##0.##", "1,200", "1.2E3", 1200],
  ["ParseCaseSensitive", "0 kg", "5 kg", "5 Kg", 5],
  ["DecimalPatternMatchRequired", "0.00", "5.0", "5", 5],
  ["DecimalPatternMatchRequired", "#.##", "5.", "5", 5],
  ["DecimalPatternMatchRequired", "0", "5", "5.0", 5],
])("%s under %j reads %j and refuses %j", (name, pattern, good, bad, value) => {
  const format = formatWith(pattern, []);
  expect([format[`is${name}`](), format.parse(bad)]).toEqual([false, value]);
  format[`set${name}`](true);
  const copy = format.clone();
  expect([copy[`is${name}`](), copy.parse(good)]).toEqual([true, value]);
  expect(() => copy.parse(bad)).toFailWith("PARSE");
  expect(() => format[`set${name}`]("yes")).toFailWith("INVALID_ARGUMENT");
});

// The values are ICU 78's, strict or not.
test.each([
  ["0.##", "1.2E-3", 0.0012],
  ["#,##0.##", "1,200E3", 1200000],
  ["¤0.00", "$1.2E3", 1200],
  ["0%", "1E2%", 1],
])("%j reads the exponent of %j", (pattern, text, value) => {
  for (const strict of [false, true]) expect(formatWith(pattern, [["setParseStrict", strict]]).parse(text)).toBe(value);
});

test("with setParseBigDecimal, parse keeps every digit", () =>
  expect(formatWith("#,##0.0", [["setParseBigDecimal", true]]).parse("9,007,199,254,740,993.1")).toBe(
    "9007199254740993.1",
  ));

test.each([
  ["sv", "0 kr\u00a0−", "5 kr\u00a0−"],
  ["de-CH", "0’", "5’"],
  ["ar-EG", "0 ٪٣", "٥ ٪٣"],
])("in %s, text in %j stays text in the localized pattern, where it would be syntax", (locale, pattern, text) => {
  const localized = new DecimalFormat(pattern, locale).toLocalizedPattern();
  expect(formatWith("", [["applyLocalizedPattern", localized]], locale).format(5)).toBe(text);
});

test("text in a localized pattern stays text, where it would be syntax in the standard one", () =>
  expect(formatWith("", [["applyLocalizedPattern", "0.-"]], "sv").format(-5)).toBe("−5.-"));

test.each(["#.##0,00", "#.##0", "#.###,## €", "0.000,00", "#'##0.00"])(
  "the localized pattern %j names its method",
  (pattern) => {
    expect(() => new DecimalFormat(pattern, "de")).toFailWith("PATTERN_SYNTAX", /applyLocalizedPattern/);
    expect(() => fromPattern(pattern, { dialect: "java" })).toFailWith("PATTERN_SYNTAX", /applyLocalizedPattern/);
  },
);

test("an error in a localized pattern points into that pattern, and has no such hint", () => {
  expect(() => new DecimalFormat("", "de").applyLocalizedPattern("#,##0.00")).toThrow(
    'Bad pattern "#,##0.00" at offset 4: 0 cannot follow # after the decimal separator.',
  );
});

// ICU 78 stops at the index.
test.each([
  ["it", "0.00", "123.456", 3],
  ["de", "0", "-1.234", 2],
  ["en", "0", "1,234", 1],
  ["ja", "0", "１，２３４", 1],
])("in %s, %j has no groups, and refuses %j", (locale, pattern, text, index) => {
  const refusal = expect.objectContaining({ code: "PARSE", index });
  expect(() => new DecimalFormat(pattern, locale).parse(text)).toThrow(refusal);
  expect(() => new DecimalFormat(pattern, locale).parseCurrency(`${text} EUR`)).toThrow(refusal);
});

test("setGroupingUsed decides whether groups are read", () => {
  expect(formatWith("#,##0", [], "it").parse("123.456")).toBe(123456);
  expect(() => formatWith("#,##0", [["setGroupingUsed", false]], "it").parse("123.456")).toFailWith("PARSE");
});

test.each([
  ["it", "0.00", "123,456", 123.456],
  ["it", "0.00", "1.234.567", 1234567],
  ["en", "0.00", "1,234.5", 1234.5],
  ["fr", "0", "1 234", 1234],
  ["ar-EG", "0.00", "٠٫٠٠", 0],
  ["en", "0.00", "１．５", 1.5],
  ["sv", "0.0E0", "1×10^3", 1000],
  ["en", "'Q1 '0", "Q1 1.500", 1.5],
  ["en", "#,##0.00;#,##0.00-", "12.-", -12],
  ["de", "0.00;0.00-", "12,-", -12],
])("in %s, %j reads %j", (locale, pattern, text, value) =>
  expect(new DecimalFormat(pattern, locale).parse(text)).toBe(value),
);
