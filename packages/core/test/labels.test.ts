import { IntegerWidth, Notation, NumberFormatter, NumberRangeFormatter, forValues } from "@digitsmith/core";
import * as mini from "@digitsmith/core/mini";
import enData from "@digitsmith/locale-data/en";
import enUnits from "@digitsmith/locale-data/en/units";
import Big from "big.js";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { stencilOf } from "../src/fast/find-stencil";
import { modes, oneOf } from "./arbitraries";
import { exactText } from "./exact";

const f = (skeleton, locale = "en") => NumberFormatter.forSkeleton(skeleton).locale(locale);
const labels = (formatter, values) => values.map(forValues(formatter, values).format).join("|").replace(/\s/g, " ");
const compact = Notation.compactShort();

test.each([
  ["close ticks get digits", f("K"), [1e6, 1.05e6, 1.1e6], "1.00M|1.05M|1.10M"],
  ["zero is plain beside a word", f("K currency/USD"), [0, 5e5, 1e6], "$0|$0.5M|$1.0M"],
  ["so is what rounds to zero", f("K"), [-1e-9, 5e5, 1e6], "0|0.5M|1.0M"],
  ["zero has digits where there is no word", f("K"), [0, 0.5, 1], "0.0|0.5|1.0"],
  ["noise is dropped, with its sign", f(""), [0.3 - 0.1 * 3, 0.1, 0.2, 0.1 + 0.2], "0.0|0.1|0.2|0.3"],
  ["the largest may be negative", f("K"), [-2e6, 5e5], "-2.0M|0.5M"],
  ["the largest takes its word after rounding", f("K"), [0, 999999], "0|1M"],
  ["but not where its digits are needed", f("K"), [999998, 999999], "999.998K|999.999K"],
  ["a scale comes first", f("%x100"), [0, 0.025, 0.05], "0.0%|2.5%|5.0%"],
  ["a precision is kept", f("K ."), [5e5, 1.2e6, 1.3e6], "0M|1M|1M"],
  ["a mode that rounds down needs more digits", f("rounding-mode-down"), [0.1, 0.1999], "0.100|0.199"],
  ["no rounding is done where none is allowed", f("rounding-mode-unnecessary"), [1.0001, 5], "1.0001|5.0000"],
  ["one value keeps the default precision", f("K"), [1234567, 1234567], "1.2M|1.2M"],
  ["NaN and infinity play no part", f("K"), [NaN, Infinity, 1500, 2000], "NaN|∞|1.5K|2.0K"],
  ["strings are exact", f(",_"), ["1.00000000000000000001", 1n], "1.00000000000000000001|1.00000000000000000000"],
  ["bigints are exact", f("K ,_"), [10n ** 17n, 10n ** 17n + 1n], "100000.000000000000T|100000.000000000001T"],
  ["German has no short word for thousands", f("K", "de"), [1000, 1000.5], "1000,0|1000,5"],
  ["Spanish writes a billion in millions", f("K", "es"), [5e8, 1e9], "500 M|1000 M"],
  ["a word agrees with each number", f("KK", "es"), [1e6, 2e7], "1 millón|20 millones"],
  ["Hausa has two words for thousands", f("K", "ha"), [5e3, 5e4], "5D|50D"],
  ["a word does not hide digits", f("KK", "fr"), [1000, 1500], "1,0 millier|1,5 millier"],
  ["nor a sign", f("KK", "it"), [-1000, 1000, 2000], "-1 mila|mille|2 mila"],
  ["a threshold is judged on the largest", f("").notation(compact.withThreshold(1e5)), [5e4, 1e5], "50K|100K"],
  ["below it there is no word", f("").notation(compact.withThreshold(1e5)), [5e4, 6e4], "50,000|60,000"],
  ["a largest word holds", f("").notation(compact.withMaxMagnitude(3)), [5e6, 6e7], "5000K|60,000K"],
  ["a word that was set holds", f("").notation(compact.withMagnitude(6)), [1e3, 2e3], "0.001M|0.002M"],
  ["each value keeps its exponent", f("E0"), [1e5, 1.05e5, 2e6], "1.00E5|1.05E5|2.00E6"],
  ["a radix stays whole", f("").notation(Notation.radix(16)), [10, 255], "a|ff"],
  ["truncation does not count", f("").integerWidth(IntegerWidth.zeroFillTo(2).truncateAt(2)), [1999, 2000], "99|00"],
  ["a prefix is shared", f("unit/watt").autoPrefix("decimal"), [0, 500, 1500], "0.0 kW|0.5 kW|1.5 kW"],
  ["a binary one too", f("unit/byte").autoPrefix("binary"), [512, 1024], "0.5 KiB|1.0 KiB"],
  ["and the unit of a usage", f("unit/meter usage/road", "de-DE"), [250, 1000], "0,25 km|1,00 km"],
  ["an offset counts", f("unit/fahrenheit").convertFrom("celsius"), [0, 1], "32.0°F|33.8°F"],
  [
    "the last piece gets the digits",
    f("unit/foot-and-inch").convertFrom("inch"),
    [70, 70.5],
    "5 ft, 10.0 in|5 ft, 10.5 in",
  ],
])("%s", (_, formatter, values, expected) => {
  expect(labels(formatter, values)).toBe(expected);
});

test("any iterable will do, and is read once", () => {
  for (const values of [new Set([1500, 2000]), Float64Array.of(1500, 2000), [null, 1500, undefined, 2000].values()])
    expect(forValues(f("K"), values).format(2000)).toBe("2.0K");
  expect(forValues(f("K"), []).format(1234)).toBe("1.2K");
});

test("the digits of earlier labels are not taken for the caller's", () => {
  expect(labels(forValues(f(""), [1, 2]), [1, 1.5])).toBe("1.0|1.5");
});

test("parts and ranges have the labels' word", () => {
  const axis = forValues(f("K"), [5e5, 1e6]);
  expect(axis.formatToParts(5e5).map(({ type }) => type)).toEqual(["integer", "decimal", "fraction", "compact"]);
  expect(NumberRangeFormatter.of(axis).formatRange(5e5, 1e6)).toBe("0.5M – 1.0M");
});

test("mini has the feature, in any place of the list", () => {
  const { autoPrefix, compactShort, createFormat, fast, unit } = mini;
  const ticks = mini.forValues([500, 1000].values());
  expect([500, 1000].map(createFormat(enData, ticks, fast(), compactShort()))).toEqual(["0.5K", "1.0K"]);
  expect(createFormat([enData, enUnits], fast(), unit("watt"), autoPrefix("decimal"), ticks)(500)).toBe("0.5 kW");
});

test("labels take the fast path", () => {
  const values = [0, 250, 500, 1500];
  for (const formatter of [f("K"), f("KK", "ru"), f("K currency/EUR"), f("unit/watt").autoPrefix("decimal")])
    for (const value of values) expect(stencilOf(forValues(formatter, values).fast, value)).toEqual(expect.anything());
});

test("bad input is refused", () => {
  expect(() => forValues(NumberFormatter.with(), [1])).toFailWith("INVALID_ARGUMENT");
  for (const values of ["12", 5, null, {}]) expect(() => forValues(f(""), values)).toFailWith("INVALID_ARGUMENT");
  expect(() => forValues(f(""), ["one"])).toFailWith("INVALID_NUMBER");
  expect(() => forValues(f(""), [0, "1e-2000"])).toFailWith("LIMIT_EXCEEDED");
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: null }) }) };
  expect(() => forValues(f(""), endless)).toFailWith("LIMIT_EXCEEDED");
  expect(() => forValues(f("K"), [1e3, 2e3]).toSkeleton()).toFailWith("NOT_A_SKELETON");
});

test("withMagnitude gives all values the word of one magnitude", () => {
  const millions = f("").notation(compact.withMagnitude(6));
  expect([0, 1234, 5e5, 25e9].map(millions.format)).toEqual(["0", "0.0012M", "0.5M", "25,000M"]);
  expect(millions.locale("ja").format(5e8)).toBe("50,000万");
  expect(f("", "de").notation(compact.withMagnitude(3)).format(5e6)).toBe("5.000.000");
  expect(() => f("").notation(compact.withMagnitude(9).withMaxMagnitude(6)).format(1)).toFailWith("INVALID_ARGUMENT");
});

const ticks = fc
  .tuple(
    fc.integer({ min: -2000, max: 1e6 }),
    fc.uniqueArray(fc.nat(3000), { minLength: 2 }),
    fc.integer({ min: -6, max: 11 }),
  )
  .map(([start, steps, power]) => steps.map((step) => Number(`${start + step}e${power}`)));

test("labels differ, and are within a hundredth of the smallest gap", () => {
  const locales = oneOf("en de es fr it ja hi ar he ru sw ha kk ak ff-Adlm");
  const skeletons = oneOf("K KK E0 EE0 notation-simple");
  const units = oneOf("base-unit currency/EUR unit/day percent");
  fc.assert(
    fc.property(locales, skeletons, units, modes, ticks, (locale, skeleton, unit, mode, values) => {
      const axis = forValues(f(`${skeleton} ${unit}`, locale).roundingMode(mode), values);
      const texts = values.map(axis.format);
      expect(texts).toEqual(values.map((value) => exactText(axis, value)));
      expect(new Set(texts).size).toBe(values.length);
      const sorted = [...values].sort((a, b) => a - b).map((value) => Big(value));
      const errors = values.map((value) => Big(axis.describe(value).rounded).minus(value).abs().times(100));
      const gaps = sorted.slice(1).map((value, index) => value.minus(sorted[index]));
      expect(errors.every((error) => gaps.every((gap) => error.lte(gap)))).toBe(true);
    }),
    { numRuns: runs(400) },
  );
});
