import { Notation, NumberFormatter, NumberRangeFormatter, Precision, defineFormats, forValues } from "@digitsmith/core";
import { exactText } from "./exact";

const en = NumberFormatter.withLocale("en");
/** With a plain space and a plain slash, which are easier to read here. */
const plain = (text) => text.replaceAll("\u202f", " ").replaceAll("⁄", "/").replaceAll("\u2060", "");
const texts = (formatter, values) => values.map((value) => plain(formatter.format(value)));

describe("fractions", () => {
  const eighths = en.notation(Notation.fraction(8));

  test("are the nearest whose denominator is allowed, in CLDR's patterns", () => {
    expect([1.5, 0.333, 2, -0.75, 0.999].map(eighths.format)).toEqual(["1\u202f1⁄2", "1⁄3", "2", "-3⁄4", "1"]);
    expect(texts(en.notation(Notation.fraction(1000)), [Math.PI])).toEqual(["3 16/113"]);
    expect(texts(en.notation(Notation.fraction(1)), [0.5, 1.5, 2.5])).toEqual(["0", "2", "2"]);
  });

  test("are exact for any size of value", () => {
    expect(texts(eighths, ["123456789012345678901234567890.375", 1e-30])).toEqual([
      "123,456,789,012,345,678,901,234,567,890 3/8",
      "0",
    ]);
    expect(texts(en.notation(Notation.fraction(1e9)), ["0.000000001000000001"])).toEqual(["1/999999999"]);
  });

  test("follow a precision, and the rounding mode", () => {
    expect(texts(eighths.precision(Precision.increment(0.125)), [0.333, 1])).toEqual(["3/8", "1"]);
    expect(texts(eighths.roundingMode("floor"), [0.333, -0.333])).toEqual(["2/7", "-1/3"]);
    expect(() => eighths.roundingMode("unnecessary").format(0.333)).toThrow(/needs rounding/);
  });

  test("take a glyph where Unicode has one, in Latin digits only", () => {
    const glyphs = en.notation(Notation.fraction(16).withGlyphs());
    for (let bottom = 2; bottom <= 16; bottom++) {
      for (let top = 1; top < bottom; top++)
        expect(glyphs.format(top / bottom).normalize("NFKD")).toBe(
          en.notation(Notation.fraction(16)).format(top / bottom),
        );
    }
    expect(texts(glyphs, [5.375, 0.1, 1 + 3 / 16])).toEqual(["5⅜", "⅒", "1 3/16"]);
    // CLDR puts the denominator first here, since the text runs from right to left.
    expect(glyphs.locale("ar-EG").format(0.5)).toBe("٢⁄١");
  });

  test("go with units, carries, ranges and bounds", () => {
    expect(texts(eighths.unit("cup").unitWidth("full-name"), [1.5, 0.999])).toEqual(["1 1/2 cups", "1 cup"]);
    expect(texts(eighths.unit("foot-and-inch").convertFrom("inch"), [66.5, 71.99])).toEqual([
      "5 ft, 6 1/2 in",
      "6 ft, 0 in",
    ]);
    expect(plain(NumberRangeFormatter.of(eighths.unit("inch")).formatRange(0.5, 1.25))).toBe("1/2–1 1/4 in");
    expect(texts(eighths.bounds({ tiny: 0.01 }), [0.001])).toEqual(["<1/8"]);
    expect(eighths.formatToParts(-1.5).map(({ type }) => type)).toEqual([
      "minusSign",
      "integer",
      "literal",
      "fraction",
    ]);
    expect(eighths.describe(1.49).rounded).toBe("1.5");
  });

  test.each([0, 1.5, 2e9, "8"])("refuse the denominator %p", (limit) => {
    expect(() => Notation.fraction(limit)).toThrow(/largest denominator/);
  });
});

describe("SI prefixes", () => {
  const si = en.notation(Notation.compactSi());

  test("go both ways, and carry", () => {
    expect([1500, 1e15, 0.5, 0.0000012, 0, 12, 0.9999, 999999, -0.00099999].map(si.format)).toEqual(
      "1.5k 1P 500m 1.2µ 0 12 1 1M -1m".split(" "),
    );
    expect([1e33, 1e30, 1e-30, 1e-32].map(si.format)).toEqual(["1000Q", "1Q", "1q", "0.01q"]);
  });

  test("are shared by labels", () => {
    const ticks = [0, 0.0005, 0.001, 0.0015];
    expect(ticks.map(forValues(si, ticks).format)).toEqual(["0", "0.5m", "1.0m", "1.5m"]);
  });
});

test("groups in the fraction count from the decimal separator", () => {
  const grouped = en.grouping({ primary: 3, fraction: 3 }).symbols({ group: " " }).precision(Precision.maxFraction(8));
  expect([1234.14159265, 1234.24159265, 0.123, 0.1234].map(grouped.format)).toEqual([
    "1 234.141 592 65",
    "1 234.241 592 65",
    "0.123",
    "0.123 4",
  ]);
  const target = new Uint8Array(20);
  const end = grouped.grouping({ primary: 9, fraction: 2 }).formatInto(0.1234, target);
  expect(String.fromCharCode(...target.subarray(0, end))).toBe("0.12 34");
  expect(grouped.resolvedOptions().groupSizes).toEqual({ primary: 3, secondary: 3, minimum: 1, fraction: 3 });
});

test("each infinity has its own substitute", () => {
  expect([-Infinity, Infinity].map(en.substitutes({ negativeInfinity: "silent" }).format)).toEqual(["silent", "∞"]);
  expect([-Infinity, Infinity].map(en.substitutes({ infinity: "loud" }).format)).toEqual(["-∞", "loud"]);
});

describe("clocks", () => {
  const time = en.unit("hour-and-minute-and-second").convertFrom("second");
  const lap = en.unit("minute-and-second").convertFrom("second").clock().precision(Precision.fixedFraction(3));
  const days = en.unit("day-and-hour-and-minute").convertFrom("minute").clock();

  test.each([
    [
      time.clock(),
      [72, -90061, -1, 3599.9999999, 36e6],
      ["0:01:12", "-25:01:01", "-0:00:01", "1:00:00", "10000:00:00"],
    ],
    [time.clock({ zeroFill: true }), [72], ["00:01:12"]],
    [time.clock().locale("af"), [72], ["00:01:12"]],
    [time.clock().locale("ar-EG"), [72], ["٠:٠١:١٢"]],
    [time.clock().omitZeroUnits(), [5, 72, 3599.9999999, 3605], ["0:05", "1:12", "1:00:00", "1:00:05"]],
    [time.clock().sign("always").affixes({ suffix: " behind" }), [72], ["+0:01:12 behind"]],
    [time.clock().bounds({ max: 3600 }), [4000], ["1:00:00+"]],
    [lap, [104.861, 59.9996, 7500], ["1:44.861", "1:00.000", "125:00.000"]],
    [lap.locale("fi"), [104.861], ["1.44,861"]],
    [days, [1505, 65], ["1 day, 1:05", "0 days, 1:05"]],
    [days.omitZeroUnits(["day"]), [1505, 65], ["1 day, 1:05", "1:05"]],
    [en.unit("second").usage("media").clock(), [72, 5], ["1:12", "5 sec"]],
    [time.unitWidth("narrow").unitSeparator(""), [3661], ["1h1m1s"]],
    [time.unitSeparator(" + ").omitZeroUnits(), [3601, 60], ["1 hr + 1 sec", "1 min"]],
  ])("case %#", (formatter, values, expected) => {
    expect(values.map((value) => exactText(formatter, value))).toEqual(expected);
    expect([...values, ...values].map(formatter.format)).toEqual([...expected, ...expected]);
  });

  test.each([
    [en.clock(), /needs a mixed unit/],
    [en.unit("hour").unitSeparator(" "), /needs a mixed unit/],
    [en.unit("foot-and-inch").clock(), /ends in "hour-and-minute"/],
    [en.unit("hour-and-second").clock(), /ends in "hour-and-minute"/],
    [en.unit("minute-and-second-and-millisecond").clock(), /ends in "hour-and-minute"/],
    [time.clock().notation(Notation.scientific()), /takes no notation/],
    [time.clock().maxUnits(2), /Leave out maxUnits/],
  ])("refusal %#", (formatter, message) => {
    expect(() => formatter.format(1)).toThrow(message);
  });
});

test("records have the same settings", () => {
  const formats = defineFormats({
    cup: { notation: { fraction: 8, withGlyphs: true } },
    hertz: { notation: "compactSi" },
    lap: { unit: "minute-and-second", clock: true },
    terse: { skeleton: "unit/foot-and-inch unit-width-narrow", unitSeparator: "" },
  });
  expect(Object.values(formats).map((each) => plain(each.locale("en").format(0.5)))).toEqual([
    "½",
    "500m",
    "0:30",
    "0′6″",
  ]);
});
