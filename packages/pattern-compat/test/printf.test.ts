import { NumberParser, NumberRangeFormatter, Precision, defineFormats } from "@digitsmith/core";
import { createFormat } from "@digitsmith/core/mini";
import de from "@digitsmith/locale-data/de";
import { fromPrintf, printfFeatures } from "@digitsmith/pattern-compat";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";

const en = (format) => fromPrintf(format).locale("en");

// The texts are those of glibc 2.36.
test.each([
  ["%f", 1234.5, "1234.500000"],
  ["%.2f", 2.675, "2.67"],
  ["%.2f", 0.125, "0.12"],
  ["%.f", 2.5, "2"],
  ["%#.0lf", 2, "2."],
  ["%.20f", 0.1, "0.10000000000000000555"],
  ["%.0f", 1e23, "99999999999999991611392"],
  ["%.1f", -0.01, "-0.0"],
  ["%+08.2f", 255, "+0255.00"],
  ["% f", 1, " 1.000000"],
  ["$%-8.2f|", -1, "$-1.00   |"],
  ["x = %8.2f%%", -1, "x =    -1.00%"],
  ["%08f", -Infinity, "    -inf"],
  ["%+F", NaN, "+NAN"],
  ["%e", 0, "0.000000e+00"],
  ["% .2E", 99999, " 1.00E+05"],
  ["%.3e", 5e-324, "4.941e-324"],
  ["%g", 0.0001, "0.0001"],
  ["%g", 0.00001234, "1.234e-05"],
  ["%G", 999999.5, "1E+06"],
  ["%#g", 0, "0.00000"],
  ["%#.3g", 100, "100."],
  ["%.0g", 25, "2e+01"],
  ["%.17g", 0.1, "0.10000000000000001"],
  ["%1$+5i", 12, "  +12"],
  ["%08.3d", -5, "    -005"],
  ["%3.0d|", 0, "   |"],
  ["%+llu", 2n ** 64n - 1n, "18446744073709551615"],
  ["%#06x", 255, "0x00ff"],
  ["%#X", 255, "0XFF"],
  ["%#x", 0, "0"],
  ["%#.4b", 5, "0b0101"],
  ["%#o", 8, "010"],
  ["%#.3o", 8, "010"],
  ["%#.0o", 0, "0"],
])("%j writes %p as %j", (format, value, text) => expect(en(format).format(value)).toBe(text));

// The texts are those of Python's % operator, since C has no such arguments.
test.each([
  ["%d", 2.9, "2"],
  ["%+d", -0.5, "+0"],
  ["%d", 1e23, "99999999999999991611392"],
  ["%#06x", -255, "-0x0ff"],
])("%j writes %p as %j", (format, value, text) => expect(en(format).format(value)).toBe(text));

test("a double is rounded as toFixed rounds it, on its binary value, wherever that is no tie", () => {
  const property = fc.property(fc.integer(), fc.integer({ min: 0, max: 20 }), (digits, places) => {
    const value = Number(`${digits}5e-${places + 1}`);
    fc.pre(!/^50*$/.test(value.toFixed(100).slice(places - 100)));
    expect(en(`%.${places}f`).format(value)).toBe(value.toFixed(places));
  });
  fc.assert(property, { numRuns: runs(3000) });
});

test("a string is exact", () => expect(en("%.2f").format("2.675")).toBe("2.68"));

test.each([
  ["es", "%'.1f", 1234.5, "1.234,5"],
  ["en-IN", "%'d", 12345678, "1,23,45,678"],
  ["sv", "%.1e", -0.015, "−1,5e−02"],
  ["ar-EG", "%04d", 12, "٠٠١٢"],
  ["ar-EG", "%04x", 27, "001b"],
])("%s gives its symbols to %j", (locale, format, value, text) =>
  expect(fromPrintf(format).locale(locale).format(value)).toBe(text),
);

test("the builder can be chained, and its features serve mini and records", () => {
  expect(en("%8.1f").currency("USD").format(-5)).toBe("   -$5.0");
  expect(en("%.2f").arithmetic("decimal").format(2.675)).toBe("2.68");
  expect(en("%.2f").roundingMode("floor").format(0.3)).toBe("0.30");
  expect(en("%d").precision(Precision.fixedFraction(1)).format(0.3)).toBe("0.3");
  expect(en("%.1f").unit("meter").convertFrom("kilometer").format(1.5)).toBe("1500.0 m");
  expect(en("%d").bounds({ max: 99 }).format(150)).toBe("99+");
  expect(NumberRangeFormatter.of(en("%.1f")).formatRange(0.25, 0.35)).toBe("0.2–0.3");
  expect(createFormat(de, ...printfFeatures("%6.2f"))(2.675)).toBe("  2,67");
  const { it } = defineFormats({ it: { printf: "%.1f", substitutes: { zero: "–" } } }, { printf: fromPrintf });
  expect([0, 1].map(it.locale("en").format)).toEqual(["–", "1.0"]);
  expect(() => defineFormats({ it: { printf: "%d", skeleton: "" } })).toFailWith("INVALID_ARGUMENT", /not both/);
});

test.each([
  ...["%8.2f", "%-8d|", "% 08.1f", "%.3e", "%G%%", "%x", "%#o", "%'12d"].map((format) => [format, "strict"]),
  ...["x = %+8.2f °C", "%#06x", "%#X", "%#b"].map((format) => [format, "lenient"]),
])("what %j writes is read back in %s mode", (format, mode) => {
  const values = [0, 255, -1200];
  expect(values.map(en(format).format).map(NumberParser.of(en(format), { mode }).tryParse)).toEqual(values);
});

test.each([
  ["%s", 1, /one of d i u/],
  ["%d of %d", 6, /only one conversion/],
  ["%d%", 2, /%%/],
  ["%5%", 2, /%%/],
  ["%*d", 1, /one argument/],
  ["%2$d", 2, /one argument/],
  ["%,d", 1, /groups/],
  ["100%%", 5, /no conversion/],
])("%j is refused at offset %i", (format, offset, message) => {
  expect(() => fromPrintf(format)).toThrow(
    expect.objectContaining({ code: "PATTERN_SYNTAX", offset, message: expect.stringMatching(message) }),
  );
});

test("a format has the limits of a pattern", () => {
  for (const format of ["%1000d", "%.1000f", `%${"9".repeat(400)}d`, `%d${" ".repeat(10_000)}`])
    expect(() => fromPrintf(format)).toFailWith("LIMIT_EXCEEDED");
});
