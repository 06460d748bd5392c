// Corners of units that planted faults showed to be untested.
import { NumberFormatter } from "@digitsmith/core";
import { exactText } from "./exact";

const f = (skeleton, locale = "en") => NumberFormatter.forSkeleton(skeleton).locale(locale);

/** The fast path and the exact one must both give the text. */
function expectText(formatter, value, text) {
  expect([formatter.format(value), exactText(formatter, value)]).toEqual([text, text]);
}

describe("what belongs to the whole of a mixed unit is written once", () => {
  const height = f("unit/foot-and-inch").convertFrom("inch");
  test("padding", () => expectText(height.padding({ width: 14, character: "*" }), 66, "****5 ft, 6 in"));
  test("affixes", () => expectText(height.affixes({ prefix: "[", suffix: "]" }), 66, "[5 ft, 6 in]"));
  test("a plus sign", () => expectText(height.sign("always"), 66, "+5 ft, 6 in"));
});

describe("a quotient that does not end has all the digits that are asked for", () => {
  // A foot is a third of a yard.
  const yards = (precision) => f(`unit/yard ${precision}`).convertFrom("foot");
  test.each([
    [`.${"0".repeat(60)}`, 1, `0.${"3".repeat(60)} yd`],
    ["@".repeat(60), 2, `0.${"6".repeat(59)}7 yd`],
    [`.${"0".repeat(999)}`, 1, `0.${"3".repeat(999)} yd`],
    ["@".repeat(40), 1e-30, `0.${"0".repeat(30)}${"3".repeat(40)} yd`],
    [`E0 .${"0".repeat(60)}`, 1, `3.${"3".repeat(60)}E-1 yd`],
  ])("case %#", (precision, feet, text) => expectText(yards(precision), feet, text));

  test("and one that ends keeps its own", () => {
    expectText(yards("precision-unlimited"), `3.${"0".repeat(50)}3`, `1.${"0".repeat(50)}1 yd`);
  });
});

describe("a mixed unit has the sign of its rounded whole", () => {
  test.each([
    ["+-", -0.1, "0 ft, 0 in"],
    ["+-", -6, "-0 ft, 6 in"],
    ["+-", -24, "-2 ft, 0 in"],
    ["+?", 0.1, "0 ft, 0 in"],
    ["+?", 6, "+0 ft, 6 in"],
    ["+?", 24, "+2 ft, 0 in"],
    ["sign-auto", -0.1, "-0 ft, 0 in"],
    ["rounding-mode-floor", -66.25, "-5 ft, 7 in"],
    ["rounding-mode-ceiling", -66.75, "-5 ft, 6 in"],
    ["rounding-mode-half-floor", -66.5, "-5 ft, 7 in"],
  ])("%s writes %d inches", (stem, inches, text) => {
    expectText(f(`unit/foot-and-inch . ${stem}`).convertFrom("inch"), inches, text);
  });
});

test("where no rounding is allowed, only the values that need it are refused", () => {
  const height = f("unit/foot-and-inch . rounding-mode-unnecessary").convertFrom("inch");
  expectText(height, 66, "5 ft, 6 in");
  expect(() => height.format(66.5)).toFailWith("INEXACT");
  const size = f("unit/byte .# rounding-mode-unnecessary").autoPrefix("decimal");
  expectText(size, 1500, "1.5 kB");
  expect(() => size.format(1550)).toFailWith("INEXACT");
});

test("omitZeroUnits omits them by default, and false brings them back", () => {
  const time = f("unit/hour-and-minute").omitZeroUnits();
  expectText(time, 2, "2 hr");
  expectText(time.omitZeroUnits(false), 2, "2 hr, 0 min");
});

test("maxUnits rounds the last piece to a whole number, unless a precision is set", () => {
  const time = (precision) => f(`unit/hour-and-minute-and-second ${precision}`).convertFrom("second").maxUnits(2);
  expectText(time(""), 3690, "1 hr, 2 min");
  expectText(time(".0"), 3690, "1 hr, 1.5 min");
});

// The texts are ICU's.
test.each([
  ["en-US-u-ms-metric", "unit/meter usage/road", 5000, "5 km"],
  ["de-u-ms-ussystem", "unit/meter usage/road", 5000, "3,1 mi"],
  ["en-GB-u-ms-metric", "unit/kilogram usage/person", 80, "80 kg"],
  ["sv-SE-u-ms-metric", "unit/meter usage/road", 50000, "5 mil"],
  ["en-GB-u-ms-ussystem", "unit/meter usage/road", 100, "100 yd"],
  ["en-US-u-ms-uksystem", "unit/meter usage/road", 100, "350 ft"],
  ["en-US-u-mu-celsius", "unit/fahrenheit usage/weather", 50, "10°C"],
  ["en", "measure-unit/torque-newton-meter", 5, "5 N⋅m"],
  ["en", "measure-unit/consumption-liter-per-kilometer", 5, "5 L/km"],
  [
    "de",
    "unit/day-and-hour-and-minute-and-second unit-width-full-name",
    1.5,
    "1 Tag, 12 Stunden, 0 Minuten und 0 Sekunden",
  ],
  [
    "fr",
    "unit/day-and-hour-and-minute-and-second unit-width-full-name",
    1.5,
    "1\u00a0jour, 12\u00a0heures, 0 minute et 0\u00a0seconde",
  ],
  ["fr", "unit/day-and-hour unit-width-full-name", 1.5, "1\u00a0jour et 12\u00a0heures"],
])("%s %s writes %d", (locale, skeleton, value, text) => expectText(f(skeleton, locale), value, text));

test("a compound unit's type must be one that CLDR has", () => {
  expect(() => f("measure-unit/nothing-newton-meter")).toFailWith("SKELETON_SYNTAX");
});

test("a speed is put on Beaufort's scale by CLDR's bounds", () => {
  const { format } = f("unit/beaufort").convertFrom("meter-per-second");
  const forces = [0, 0.29, 0.3, 7.99, 8, 55.8, 100].map((speed) => format(speed).replace(/\D/g, ""));
  expect(forces).toEqual(["0", "0", "1", "4", "5", "17", "17"]);
  // The last step reaches from 55.8 to 61.4.
  expectText(f("unit/meter-per-second").convertFrom("beaufort"), 30, "58.6 m/s");
});

test("infinity times zero is NaN", () => {
  expectText(f("unit/meter scale/0").convertFrom("foot"), Infinity, "NaN m");
});

test.each([
  ["meter-perr-second", "meter-per-second"],
  ["foot-annd-inch", "foot-and-inch"],
  ["sqare-meter", "square-meter"],
  ["cubik-meter", "cubic-meter"],
])("for %s, the error suggests %s", (unit, suggestion) => {
  expect(() => f("").unit(unit)).toThrow(expect.objectContaining({ suggestion }));
});

test.each([
  [/no piece/, () => f("unit/hour-and-minute").omitZeroUnits(["day"])],
  [/mass/, () => f("unit/meter usage/person-height").omitZeroUnits(["gram"])],
  [/Keep one/, () => f("unit/meter usage/road").autoPrefix("decimal")],
  [/maxUnits/, () => f("unit/hour-and-minute-and-second").clock().maxUnits(2)],
  [/one by one/, () => f("unit/foot").unitNames({ "foot-and-inch": { other: "{0} x" } })],
  [/two names/, () => f("unit/foot").unitNames({ "metric-ton": { other: "{0} x" }, tonne: { other: "{0} y" } })],
])("settings that do not fit are refused with %s", (message, make) => {
  expect(() => make().format(1)).toFailWith("INVALID_ARGUMENT", message);
});

test("a piece of an age is named with or without its -person", () => {
  const age = f("unit/year-person-and-month-person");
  const months = f("unit/month-person").format(6);
  for (const piece of ["year", "year-person"]) expectText(age.omitZeroUnits([piece]), 0.5, months);
});
