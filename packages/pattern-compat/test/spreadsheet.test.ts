import { NumberFormatter, Precision, defineFormats } from "@digitsmith/core";
import { fromSpreadsheet } from "@digitsmith/pattern-compat";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";

const cell = (code, locale = "en") => fromSpreadsheet(code).locale(locale);
const ACCOUNTING = '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)';

/** Each row is a code, and then pairs of a value and its text. */
const check = (code, ...pairs) => expect(pairs.map(([value]) => [value, cell(code).format(value)])).toEqual(pairs);

// prettier-ignore
test.each([
  ["0.00", [0.125, "0.13"], [2.675, "2.68"], [-0.001, "0.00"], [-0, "0.00"]],
  ["$0.00", [-1, "-$1.00"]],
  ["0.00;(0.00)", [-0.001, "(0.00)"], [0, "0.00"]],
  ['0.0;-0.0;"z"', [-0.001, "-0.0"], [0.001, "0.0"], [0, "z"]],
  [ACCOUNTING, [1234.5, " $1,234.50 "], [-1234.5, " $(1,234.50)"], [0, " $-   "]],
  [";0", [1, ""], [-1, "1"]],
  ["0.0;@", [-1, "-1.0"]],
  ['"a"@', [-1.5, "-1.5"]],
  ["#.#", [0, "."], [1, "1."]],
  ["?.?", [0, " . "]],
  [".00", [12.5, "12.50"], [0.5, ".50"]],
  ["0?0", [5, "0 5"]],
  ["0.?0", [1, "1. 0"]],
  ["0.0#0#", [1, "1.00"]],
  ['0.0"x"0', [1.234, "1.2x3"]],
  ["(###) ###-####", [5551234, "() 555-1234"], [123456789012, "(12345) 678-9012"]],
  ['0.0,,"M"', [1250000, "1.3M"]],
  ['0"x",', [12345, "12345x,"]],
  ["0,%", [12345, "1235%"]],
  ['0"%"', [5, "5%"]],
  ["0.00E+00", [0, "0.00E+00"], [9.999, "1.00E+01"], [1e-100, "1.00E-100"]],
  ["##0.0E+0", [1234, "1.2E+3"], [0.012, "12.0E-3"]],
  ["# ?/?", [0, "0    "], [-0.5, "- 1/2"], [0.95, "1    "], [-0.01, "-0    "], [0.3, " 2/7"], [1.3, "1 1/3"]],
  ["# ??/??", [0.5, "  1/2 "], [3.14159, "3  1/7 "]],
  ["# ???/???", [3.14159265, "3  16/113"]],
  ["?/?", [0, "0/1"], [1, "1/1"], [123.456, "247/2"]],
  ["# ?/8", [0.5, " 4/8"], [0.0625, " 1/8"]],
  ["# ??/100", [1.25, "1 25/100"]],
  ["# ? / ?", [1.5, "1 1 / 2"], [1, "1      "]],
  ["General", [0, "0"], [0.1 + 0.2, "0.3"], [1e11, "1E+11"], [99999999999, "99999999999"], [-1234567.891234, "-1234567.891"]],
  ["General", [0.000123456789, "0.000123457"], [0.000012345678, "1.23457E-05"], [1e-9, "0.000000001"], [1.5e-9, "1.5E-09"]],
  ['[>=1000000]0.0,,"M";[>=1000]0.0,"K";0', [1.5e6, "1.5M"], [1000, "1.0K"], [15, "15"]],
  ["[<0]0.0;0.00", [-1, "1.0"], [1, "1.00"]],
  ["[<-5]0.0;0.00", [-7, "7.0"], [-1, "1.00"]],
  ["[>-5]0.0;0.00", [-7, "7.00"]],
  ["[h]:mm:ss", [1.5, "36:00:00"], [1e-6, "0:00:00"]],
  ["[h]:mm", [0.02082, "0:29"], [0.020829, "0:30"]],
  ["[mm]:ss.00", [0.0012345, "01:46.66"]],
  ['[H]" h "MM" min"', [1.51, "36 h 14 min"]],
  ["[s]", [1.00001, "86401"]],
  ["[$€-407]0", [-1, "-€1"]],
  ["[$kr.-406][DBNum1]0", [1, "kr.1"]],
])("%j is written as by numfmt and ssf", check);

// prettier-ignore
test.each([
  ["", [-1, "-1"]],
  ['"x"', [-1, "x"]],
  ["0;[Red]", [-1, ""]],
  ["0.00", [1.005, "1.01"], [0.285, "0.29"]],
  ["0", [123456789012345680, "123456789012346000"]],
  ["0.00000000000000000", [1 / 3, "0.33333333333333300"]],
  ["0,000", [5, "0,005"]],
  ["??,??0", [5, "     5"], [1234, " 1,234"]],
  ['#,##0"x"00', [1234567, "1,234,5x67"]],
  ["0.0.0", [1.234, "1.2.3"]],
  ["%0%", [0.5, "%50%"]],
  ["0 zł", [1, "1 zł"]],
  ["0.00e-00", [1234, "1.23e03"], [0.01, "1.00e-02"]],
  ["00.0E+0", [1234, "12.3E+2"], [123, "01.2E+2"], [0, "00.0E+0"]],
  ["##0.0E+0", [999999, "1.0E+6"], [0, "0.0E+0"]],
  ["# #/#", [1, "1"], [0.5, "1/2"]],
  ["# 00/00", [1.5, "1 01/02"], [1, "1 00/01"]],
  ['#,##0" and "?/?', [1234.5, "1,234 and 1/2"]],
  ['#" and "?/?', [0.5, "     1/2"]],
  ["?/8", [2, "16/8"], [0, "0/8"]],
  ['"a"General%', [-0.5, "-a50%"]],
  ["[>5]0.0", [1, "1"]],
  ["[>0]0.0;0.00", [-1, "1.00"]],
  ["[<5]0.0;0.00", [-1, "-1.0"]],
  ["[>5]0.0;0.00;0.000", [-1, "1.00"], [1, "1.000"]],
  ["[h]:mm:ss", [-1.5, "-36:00:00"], [0.999999, "24:00:00"], [-1e-6, "0:00:00"]],
])("%j is written as by LibreOffice 7.4", check);

// prettier-ignore
test.each([
  ["#,##0,.00", [1234567, "1,234.57"]],
  ["General", [99999999999.6, "1E+11"], [-1.23456789e-100, "-1.2346E-100"], [9.999999e99, "1E+100"]],
  ['[>=1000]0,"K";0', [-15, "-15"]],
  ['0" m"/"s"', [5, "5 m/s"]],
  ["0.0", [NaN, "NaN"], [-Infinity, "-∞"], ["-0.25", "-0.3"], [12345678901234567n, "12345678901234600.0"]],
  ["?/?", ["1e-400", "0/1"], [5e-324, "0/1"], [1e21, "1000000000000000000000/1"]],
])("%j is written by the standard and by arithmetic", check);

test.each([
  ["de", "#,##0.00 [$€-409]", -1234.5, "-1.234,50 €"],
  ["es", "#,##0", 1234, "1.234"],
  ["en-IN", "#,##0", 12345678, "1,23,45,678"],
  ["sv", "0.0E+0", -0.015, "−1,5E−2"],
  ["ar-EG", "000.0%", 0.125, "٠١٢٫٥٪\u061c"],
  ["ff-Adlm", '00"😀"0', 12, "𞥐𞥑😀𞥒"],
  ["zh-u-nu-hanidec", "# ?/16", 1.5, "一 八/一六"],
  ["de", "General", 1.5e20, "1,5E+20"],
  ["de", "[m]:ss.0", 0.001, "1:26,4"],
])("%s gives its symbols to %j", (locale, code, value, text) => expect(cell(code, locale).format(value)).toBe(text));

test("a value has the color of its section", () => {
  const { colorOf } = cell("[Color 10][>=100]0;[RED][<0]0;0");
  expect([100, "-1", 5n, NaN].map(colorOf)).toEqual(["color10", "red", undefined, undefined]);
});

test("what is no number is refused", () => {
  for (const input of ["abc", null, undefined]) {
    expect(() => cell("0;0;0;@").format(input)).toFailWith("INVALID_NUMBER");
    expect(() => cell("0").colorOf(input)).toFailWith("INVALID_NUMBER");
  }
});

test.each([
  ["yyyy-mm-dd", 0, /date or a time of day/],
  ["mm:ss", 0, /\[mm\]:ss/],
  ["[m]:h", 4, /time of day/],
  ["[h]:mm AM/PM", 7, /time of day/],
  ["0 kg", 3, /quote it/],
  ["[h]:[mm]", 4, /largest unit/],
  ["[h]:mm.0", 7, /ss\.00/],
  ['0"a', 1, /not closed/],
  ['0"', 1, /not closed/],
  ["[Red0", 0, /not closed/],
  ["[Color57]0", 0, /bracket holds/],
  ["[>x]0", 0, /compares/],
  ["[>1][<5]0", 4, /one condition/],
  ["0_", 1, /character after/],
  ["0;0;0;0;0", 7, /4 sections/],
  ["@;0", 0, /last section/],
  ["0E+", 1, /after it/],
  ["E+0", 0, /before it/],
  ["General0", 7, /one way/],
  ["0.0/0", 1, /fraction/],
  ["00/00/00", 3, /fraction/],
])("%j is refused at offset %i", (code, offset, message) => {
  expect(() => fromSpreadsheet(code)).toThrow(
    expect.objectContaining({ code: "PATTERN_SYNTAX", offset, message: expect.stringMatching(message) }),
  );
});

test("a code has the limits of a pattern", () => {
  for (const code of [" ".repeat(10_001), `0.${"0".repeat(1000)}`, `[s].${"0".repeat(1000)}`])
    expect(() => fromSpreadsheet(code)).toFailWith("LIMIT_EXCEEDED");
  expect(() => fromSpreadsheet(5)).toFailWith("PATTERN_SYNTAX");
});

test("a double near a tie is rounded as the builder rounds it twice", () => {
  const halfUp = NumberFormatter.withLocale("en").roundingMode("half-up").sign("negative");
  const to15 = halfUp.precision(Precision.maxSignificantDigits(15)).grouping("off");
  const nearTie = fc.tuple(fc.maxSafeInteger(), fc.integer({ min: 1, max: 17 }), fc.integer({ min: -40, max: 40 }));
  const property = fc.property(nearTie, fc.integer({ min: 1, max: 8 }), ([digits, length, steps], places) => {
    const value = Number(`${String(digits).slice(0, length + 1)}5e-${places + 1}`) * (1 + steps * 2 ** -52);
    const expected = halfUp.precision(Precision.fixedFraction(places)).format(to15.format(value));
    expect(cell(`#,##0.${"0".repeat(places)}`).format(value)).toBe(expected);
  });
  fc.assert(property, { numRuns: runs(3000) });
});

test("a record holds a code, and nothing beside it", () => {
  const readers = { spreadsheet: fromSpreadsheet };
  const formats = defineFormats({ total: { spreadsheet: "0;[Red](0)" }, views: "K" }, readers);
  expect([formats.total.locale("en").format(-5), formats.views.locale("en").format(1500)]).toEqual(["(5)", "1.5K"]);
  expect(() => defineFormats({ it: { spreadsheet: "0" } })).toFailWith("INVALID_ARGUMENT", /fromSpreadsheet/);
  expect(() => defineFormats({ it: { spreadsheet: "0", sign: "always" } }, readers)).toFailWith(
    "INVALID_ARGUMENT",
    /sign/,
  );
  expect(() => defineFormats({ it: { spreadsheet: "0d" } }, readers)).toThrow(
    expect.objectContaining({ code: "PATTERN_SYNTAX", key: "it", offset: 1 }),
  );
});
