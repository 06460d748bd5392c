// The shortcuts for units against the exact path. `npm run exactness` does the same at length.
import { NumberFormatter, RoundingMode, forValues } from "@digitsmith/core";
import fc from "fast-check";
import { ZERO, readDecimal, plainText } from "@digitsmith/base";
import { runs } from "../../../tools/sweep";
import { exactText } from "./exact";

const en = NumberFormatter.withLocale("en");
const time = en.unit("hour-and-minute-and-second").convertFrom("second");

/** With the inputs that are one of a unit shown, or where the unit changes. */
const FORMATS = [
  ["decimal prefixes", en.unit("watt").autoPrefix("decimal"), [0.001, 1, 1e3, 1e6]],
  ["binary prefixes", en.unit("byte").autoPrefix("binary").locale("ru"), [1, 2 ** 10, 2 ** 20]],
  ["roads", en.unit("meter").usage("road"), [0.3048, 3.048, 804.672, 1609.344]],
  ["heights", en.unit("meter").usage("person-height"), [0.0254, 0.3048, 0.9144]],
  ["durations", time, [1, 60, 3600]],
  ["durations without zeros", time.omitZeroUnits().locale("ar"), [1, 60, 3600]],
  ["cut durations", time.maxUnits(2).omitZeroUnits(["second"]), [1, 60, 3600]],
  ["durations of one piece", time.maxUnits(1).sign("negative"), [1, 60, 3600]],
  [
    "durations with affixes and a bound",
    time.affixes({ prefix: "[", suffix: "]" }).bounds({ max: 9999 }),
    [1, 60, 3600],
  ],
];

test.each(FORMATS)("%s have the exact path's text on ties and their neighbours", (_, formatter, sizes) => {
  const values = fc
    .tuple(
      fc.constantFrom(0, 1, 9, 11, 59, 60, 999, 1023),
      fc.constantFrom(0, 0.25, 0.5, 0.95, 0.9999995),
      fc.constantFrom(...sizes),
      fc.constantFrom(1, 1, 1 + 2 ** -52, 1 - 2 ** -52, -1),
    )
    .map(([count, fraction, size, nudge]) => Number(((count + fraction) * size).toPrecision(15)) * nudge);
  const modes = fc.constantFrom(...Object.values(RoundingMode).filter((mode) => mode !== "unnecessary"));
  const property = fc.property(modes, fc.array(values, { minLength: 30, maxLength: 30 }), (mode, list) => {
    const rounded = formatter.roundingMode(mode);
    expect(list.map(rounded.format)).toEqual(list.map((value) => exactText(rounded, value)));
  });
  fc.assert(property, { numRuns: runs(30) });
});

test("usual durations take the shortcut", () => {
  const compose = time.plan.convert.amounts.composeText(() => (amount) => `<${amount}>`);
  expect([3605, 0, -3661].map(compose)).toEqual(["<1>, <0>, <5>", "<0>, <0>, <0>", "<-1>, <1>, <1>"]);
});

test("a subnormal double keeps its digits in a mixed unit", () => {
  const { format } = NumberFormatter.forSkeleton("unit/minute-and-second E0").convertFrom("millisecond").locale("en");
  expect([9.02151e-317, -9.99994e-319].map(format)).toEqual(["0 min, 9.02151E-320 sec", "-0 min, 9.99994E-322 sec"]);
});

test("a plan tells whether its conversion reverses order", () => {
  expect(en.unit("liter-per-100-kilometer").usage("vehicle-fuel").plan.convert.amounts.reversesOrder).toBe(true);
  expect(en.unit("fahrenheit").convertFrom("celsius").plan.convert.amounts.reversesOrder).toBe(false);
});

test("the unit of one value can be kept for all", () => {
  const watts = en.unit("watt").autoPrefix("decimal");
  const fixed = forValues(watts, [1500]);
  expect([0, 500, 2e6].map(fixed.format)).toEqual(["0 kW", "0.5 kW", "2,000 kW"]);
  expect(plainText(fixed.plan.convert.amounts.totalsOf(ZERO)(readDecimal("1234.5678")))).toBe("1.2345678");

  const heights = en.unit("meter").usage("person-height");
  const mixed = forValues(heights, [1.8]);
  expect(mixed.format(0.254)).toBe("0 ft, 10 in");
  expect(plainText(mixed.plan.convert.amounts.totalsOf(ZERO)(readDecimal(0.508)))).toBe("20");
});
