import { NumberFormatter, NumberRangeFormatter, Precision, RoundingMode } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";

const en = NumberFormatter.withLocale("en");
const of = (skeleton) => NumberFormatter.forSkeleton(skeleton).locale("en");
const time = en.unit("day-and-hour-and-minute-and-second").convertFrom("second").unitWidth("narrow");

test.each([
  ["unit/pound-and-ounce @", 1.99, "2 lb, 0 oz"],
  ["unit/foot-and-inch precision-increment/5 rounding-mode-up", 5.9, "6 ft, 0 in"],
  ["unit/foot-and-inch precision-increment/50 rounding-mode-floor", -5.1, "-6 ft, 0 in"],
  ["unit/hour-and-minute-and-second precision-increment/7 rounding-mode-up", 1.9999, "2 hr, 0 min, 0 sec"],
  ["unit/inch-and-foot @ rounding-mode-up", 5.9, "0 in, 6 ft"],
  // 3 ft 4 in would be more than the meter.
  ["unit/meter-and-foot-and-inch . rounding-mode-up", 0.999, "1 m, 0 ft, 0 in"],
])("rounding stops at the next whole: %s of %d", (skeleton, value, text) => {
  expect(of(skeleton).format(value)).toBe(text);
});

describe("the pieces add up to a value that the rounding mode allows", () => {
  // Each piece as a whole number of one small unit, from the units' definitions.
  const SIZES = {
    "pound-and-ounce": [16, 1],
    "stone-and-pound-and-ounce": [224, 16, 1],
    "foot-and-inch": [12, 1],
    "day-and-hour-and-minute": [1440, 60, 1],
    "degree-and-arc-minute-and-arc-second": [3600, 60, 1],
    "meter-and-foot-and-inch": [5000, 1524, 127],
  };
  // With the most that each can move an amount below 100.
  const STEPS = { ".": 1, ".0": 0.1, "@": 10, "@@": 1, "precision-increment/5": 5, "precision-increment/70": 70 };
  const modes = Object.values(RoundingMode).filter((mode) => mode !== "unnecessary");
  const SLACK = 1e-6;

  test.each(Object.entries(SIZES))("%s", (unit, sizes) => {
    const property = fc.property(
      fc.constantFrom(...Object.entries(STEPS)),
      fc.constantFrom(...modes),
      fc.integer({ min: -50_000, max: 50_000 }),
      ([precision, step], mode, count) => {
        const text = of(`unit/${unit} ${precision} rounding-mode-${mode} group-off`).format(`${count}e-4`);
        const amounts = text.match(/\d[\d.]*/g).map(Number);
        const sum = amounts.reduce((total, amount, index) => total + amount * sizes[index], 0);
        const away = (sum - (Math.abs(count) / 1e4) * sizes[0]) / sizes.at(-1);
        const side = { up: 1, down: -1, ceiling: Math.sign(count), floor: -Math.sign(count) }[mode];

        expect(text.startsWith("-")).toBe(count < 0);
        expect(Math.abs(away)).toBeLessThan((side === undefined ? step / 2 : step) + SLACK);
        expect(away * (side ?? 0)).toBeGreaterThan(-SLACK);
        // No piece holds a whole larger one, and a larger piece that was carried into leaves nothing over.
        for (let index = 1; index < sizes.length; index++)
          expect(amounts[index] * sizes[index]).toBeLessThan(sizes[index - 1]);
        if (amounts[0] > Math.abs(count) / 1e4) expect(sum).toBe(amounts[0] * sizes[0]);
      },
    );
    fc.assert(property, { numRuns: runs(200) });
  });
});

test("a scale of steps is no piece", () => {
  expect(() => en.unit("beaufort-and-knot").format(1)).toFailWith("INVALID_ARGUMENT", /steps/);
});

describe("maxUnits", () => {
  test.each([
    [2, 93599, "1d 2h"],
    [2, 3605, "1h 0m"],
    [2, 65.4, "1m 5s"],
    [2, 5.6, "6s"],
    [2, 0, "0s"],
    [2, -93599, "-1d 2h"],
    [2, 3599.9, "1h 0m"],
    [2, 86399, "1d 0h"],
    [1, 3599, "1h"],
    [1, 5399, "1h"],
    [3, 90061, "1d 1h 1m"],
    [9, 3605.5, "1h 0m 6s"],
    [2, Infinity, "∞d"],
  ])("%d of %d seconds is %s", (count, value, text) => {
    expect(time.maxUnits(count).format(value)).toBe(text);
    expect(time.maxUnits(count).format(String(value))).toBe(text);
  });

  test("keeps a precision and a rounding mode that are set", () => {
    expect(time.maxUnits(1).precision(Precision.maxFraction(1)).format(5400)).toBe("1.5h");
    expect(time.maxUnits(2).roundingMode("down").format(93599)).toBe("1d 1h");
  });

  test("picks its pieces before zeros are left out", () => {
    expect(
      time
        .maxUnits(2)
        .omitZeroUnits()
        .format(86400 + 300),
    ).toBe("1d");
  });

  test("cuts the mixed unit of a usage", () => {
    expect(en.unit("meter").usage("person-height").maxUnits(1).format(1.8)).toBe("6 ft");
  });

  test("has parts and ranges", () => {
    const types = time
      .maxUnits(2)
      .formatToParts(93599)
      .map(({ type }) => type);
    expect(types).toEqual(["integer", "unit", "literal", "integer", "unit"]);
    expect(NumberRangeFormatter.of(time.maxUnits(2)).formatRange(3605, 93599)).toBe("1h 0m – 1d 2h");
  });

  test("refuses what does not fit", () => {
    expect(() => time.maxUnits(0)).toFailWith("INVALID_ARGUMENT");
    expect(() => time.maxUnits(1.5)).toFailWith("INVALID_ARGUMENT");
    expect(() => en.unit("hour").maxUnits(2).format(1)).toFailWith("INVALID_ARGUMENT", /mixed unit/);
    expect(() => en.maxUnits(2).format(1)).toFailWith("INVALID_ARGUMENT");
    expect(() => en.unit("foot-and-inch").maxUnits(1).toSkeleton()).toFailWith("NOT_A_SKELETON");
  });
});

describe("omitZeroUnits", () => {
  test.each([
    [["day"], 3605, "1h 0m 5s"],
    [["day"], 86400, "1d 0h 0m 0s"],
    [["minute", "second"], 3600.0000001, "0d 1h"],
    [["day", "hour", "minute", "second"], 0, "0s"],
    [[], 5, "0d 0h 0m 5s"],
    [["day", "hour"], -5, "-0m 5s"],
  ])("%j of %d seconds is %s", (pieces, value, text) => {
    expect(time.omitZeroUnits(pieces).format(value)).toBe(text);
  });

  test("takes the plain name for a piece of an age", () => {
    expect(en.unit("year").usage("person-age").omitZeroUnits(["month"]).format(2)).toBe("2 yrs");
  });

  test("copies its list", () => {
    const pieces = ["day"];
    const formatter = time.omitZeroUnits(pieces);
    pieces.push("hour");
    expect(formatter.format(5)).toBe("0h 0m 5s");
  });

  test("refuses what does not fit", () => {
    expect(() => time.omitZeroUnits("day")).toFailWith("INVALID_ARGUMENT");
    expect(() => time.omitZeroUnits([5])).toFailWith("INVALID_ARGUMENT");
    expect(() => time.omitZeroUnits(["days"]).format(1)).toFailWith("INVALID_ARGUMENT", /Did you mean "day"/);
    expect(() => time.omitZeroUnits(["week"]).format(1)).toFailWith("INVALID_ARGUMENT", /no piece/);
    expect(() => en.unit("day").omitZeroUnits(["day"]).format(1)).toFailWith("INVALID_ARGUMENT", /mixed unit/);
  });
});
