import { NumberFormatter } from "@digitsmith/core";
import { forStyle, fromPattern, patternToSkeleton } from "@digitsmith/pattern-compat";

// The texts are ICU 78's.
test.each([
  ["de", "#,##0.0#", 1234.567, "1.234,57"],
  ["es", "#,##0", 1234, "1.234"],
  ["en", "#,##,###", 123456789, "12,34,56,789"],
  ["en", ".##", 0, ".0"],
  ["en", "#.00", 0.5, ".50"],
  ["en", "#.", 5, "5."],
  ["en", "#,#@@", 123456, "120,000"],
  ["en", "#,#50", 1230, "1,250"],
  ["en", "0.65", 1.234, "1.30"],
  ["en", "##0.##E0", 0.012345, "12.3E-3"],
  ["en", "00.00E+00", 0, "00.00E+00"],
  ["en", "#E0", 98765, "9.8765E4"],
  ["en", "@@@E0", 6235, "6.24E3"],
  ["sv", "0.0 %;0.0 %-", -0.5, "50,0 %−"],
  ["ar-EG", "+0‰", 0.005, "\u061c+٥؉"],
  ["en", "'#'0'' 'E'", 5, "#5' E"],
  ["en", "$*x#,##0.00", -5, "-$xxx5.00"],
  ["en", "0.0* 'm'", 5, "5.0m"],
  ["ja-JP", "¤0.00", 5.5, "￥6"],
  ["en-US", "¤¤0", 5, "USD\u00a05.00"],
  ["en-US", "0 ¤¤¤", 5, "5.00 US dollars"],
  ["de-DE", "0¤00", 12.5, "12€50"],
  ["en", "0;", -5, "-5"],
  ["en", "[0];(0)", NaN, "[NaN]"],
])("%s %j %p", (locale, pattern, value, text) => expect(fromPattern(pattern).locale(locale).format(value)).toBe(text));

// The texts are JDK 17's.
test.each([
  ["0.00", 2.675, "2.67"],
  ["0.00", 0.125, "0.12"],
  ["0.0", 0.45, "0.5"],
  ["0%", 0.145, "14%"],
  ["#,##,##0", 123456789, "123,456,789"],
  ["##0.##E0", 123456, "123.46E3"],
  ["0E0", 650, "7E2"],
  ["#E0", 1234, ".1E4"],
  ["00.00E0", 0, "00.00E0"],
  ["¤¤0.0", 5, "USD5.0"],
  ["@*1 0", 5, "@*1 5"],
  ["0 m.", 5, "5. m"],
  ["0;0", -5, "-5"],
  ["#.##", 0.5, "0.5"],
  ["x0", NaN, "NaN"],
  ["0.0", -0.01, "-0.0"],
])("Java's %j %p", (pattern, value, text) =>
  expect(fromPattern(pattern, { dialect: "java" }).locale("en-US").format(value)).toBe(text),
);

test.each([
  ["#.#.#", "icu", 3],
  ["#.###,###", "icu", 5],
  ["0#", "icu", 1],
  ["0.#0", "icu", 3],
  ["#,,0", "icu", 2],
  ["0,", "icu", 1],
  ["@0", "icu", 1],
  ["@#@", "icu", 2],
  ["@.0", "icu", 1],
  ["#,##0E0", "icu", 5],
  ["0E", "icu", 2],
  ["0 'x", "icu", 2],
  ["*x0*y", "icu", 3],
  ["0*", "icu", 1],
  ["¤¤¤¤0", "icu", 0],
  ["0;0;0", "icu", 3],
  ["0#", "java", 1],
  ["#.#.#", "java", 3],
  ["0,", "java", 1],
  ["0%%", "java", 2],
  ["0E+0", "java", 1],
])("%j is malformed in %s at %i", (pattern, dialect, offset) => {
  expect(() => fromPattern(pattern, { dialect })).toThrow(expect.objectContaining({ code: "PATTERN_SYNTAX", offset }));
});

test.each([
  () => fromPattern("0", { dialect: "php" }),
  () => fromPattern("0", { curency: "EUR" }),
  () => fromPattern("0", { currency: "€" }),
  () => forStyle("constructor"),
])("%s is refused", (call) => expect(call).toFailWith("INVALID_ARGUMENT"));

test("a pattern's builder can be chained", () => {
  expect(fromPattern("0.0 ¤").currency("JPY").sign("always").locale("en").format(5.5)).toBe("+6 ¥");
});

test.each([
  "0",
  "#,##0.00",
  "#.00",
  "000",
  "@@#",
  "0.05",
  "0.",
  "0.00E+00",
  "##0.##E0",
  "#,##0%",
  "0‰",
  "¤#,##0.00",
  "¤¤0",
])("the skeleton of %j gives the same text", (pattern) => {
  const values = [0, 0.5, -1234.567, 87654321];
  for (const options of [{ currency: "EUR" }, { currency: "JPY" }, { currency: "KWD" }])
    expect(values.map(NumberFormatter.forSkeleton(patternToSkeleton(pattern, options)).locale("en").format)).toEqual(
      values.map(fromPattern(pattern, options).locale("en").format),
    );
});

test.each([
  ["$0", /prefix "\$"/],
  ["0 m", /suffix " m"/],
  ["0;(0)", /negative/],
  ["*x000", /padding/],
  ["#,##,##0", /group sizes/],
  ["#0.0E0", /exponent/],
  ["¤0", /currency/],
])("%j has no skeleton", (pattern, part) =>
  expect(() => patternToSkeleton(pattern)).toFailWith("NOT_A_SKELETON", part),
);

test.each([
  ["number", "-1,234.568"],
  ["integer", "-1,235"],
  ["computer", "-1234.5678"],
  ["percent", "-123,457%"],
  ["scientific", "-1.2345678E3"],
  ["currency", "-$1,234.57"],
  ["currency-iso", "-USD\u00a01,234.57"],
  ["currency-plural", "-1,234.57 US dollars"],
  ["accounting", "($1,234.57)"],
  ["cash", "-$1,234.57"],
  ["compact-short", "-1.2K"],
  ["compact-long", "-1.2 thousand"],
])("the style %s", (style, text) => expect(forStyle(style).locale("en-US").format(-1234.5678)).toBe(text));

test("the computer style is the same in every locale", () =>
  expect(forStyle("computer").locale("fa").format(-1234.5)).toBe("-1234.5"));

// The texts are JDK 17's.
test.each([
  [".", 0, "0."],
  [".", -0.4, "-0."],
  [".;(.)", -0, "(0.)"],
  [". m", 0.4, "0. m"],
  [".%", 0, "0.%"],
  [".#", 0, ".0"],
])("in Java, %j shows a digit for %d", (pattern, value, text) =>
  expect(fromPattern(pattern, { dialect: "java" }).locale("en").format(value)).toBe(text),
);

// The texts are JDK 17's.
test.each([
  ["fi", "a0.0%", NaN, "epäluku"],
  ["zh-TW", "0.00", NaN, "非數值"],
  ["en", "¤0;(0)", NaN, "NaN"],
  ["en", "0", 2 ** 55, "36028797018963968"],
  ["en", "#,##0", -2e23, "-199,999,999,999,999,980,000,000"],
  ["en", "0%", 2 ** 55 / 100, "36028797018963968%"],
])("in Java and %s, %j writes %d as %j", (locale, pattern, value, text) =>
  expect(fromPattern(pattern, { dialect: "java" }).locale(locale).format(value)).toBe(text),
);

test("only the currency style follows a tag's -u-cf-account, as in ICU4J", () => {
  const texts = (builder) => ["en-u-cf-account", "en-u-cf-standard", "en"].map((tag) => builder.locale(tag).format(-5));
  const dollars = forStyle("currency", { currency: "USD" });
  expect(texts(dollars)).toEqual(["($5.00)", "-$5.00", "-$5.00"]);
  expect(texts(dollars.sign("auto"))).toEqual(["-$5.00", "-$5.00", "-$5.00"]);
  expect(texts(forStyle("cash", { currency: "USD" }))).toEqual(["-$5.00", "-$5.00", "-$5.00"]);
  expect(dollars.toSkeleton()).toBe("currency/USD");
});
