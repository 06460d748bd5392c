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
