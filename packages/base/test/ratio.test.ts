import assert from "node:assert/strict";
import {
  absolute,
  inverse,
  isBelow,
  minus,
  nearestFraction,
  plus,
  power,
  readDecimal,
  reduced,
  times,
} from "@digitsmith/base";
import fc from "fast-check";

const ratios = fc.tuple(fc.bigInt(-30n, 30n), fc.bigInt(1n, 30n)).filter(([top]) => top !== 0n);
const sizeOf = ([top, bottom]) => Number(top) / Number(bottom);

// Comparing and writing a ratio both read its sign from the numerator alone.
test.each([
  ["plus", plus, (a, b) => a + b],
  ["minus", minus, (a, b) => a - b],
  ["times", times, (a, b) => a * b],
  ["inverse", inverse, (a) => 1 / a],
  ["absolute", absolute, Math.abs],
  ["reduced", reduced, (a) => a],
  ["a positive power", (a) => power(a, 3), (a) => a ** 3],
  ["a negative power", (a) => power(a, -3), (a) => a ** -3],
])("%s agrees with doubles, and keeps the denominator positive", (_, exactly, roughly) =>
  fc.assert(
    fc.property(ratios, ratios, (a, b) => {
      const result = exactly(a, b);
      assert.ok(result[1] > 0n);
      assert.ok(Math.abs(sizeOf(result) - roughly(sizeOf(a), sizeOf(b))) < 1e-9);
    }),
  ),
);

test("ratios are ordered as their values are", () =>
  fc.assert(fc.property(ratios, ratios, (a, b) => assert.equal(isBelow(a, b), sizeOf(a) < sizeOf(b)))));

test("the nearest fraction is the one that trying every denominator finds", () => {
  for (let thousandths = 0; thousandths <= 2000; thousandths += 7) {
    for (const most of [1, 2, 8, 16, 99]) {
      const fractions = Array.from({ length: most }, (_, at) => at + 1).flatMap((bottom) =>
        [Math.floor, Math.ceil].map((round) => [round((thousandths * bottom) / 1000), bottom]),
      );
      const error = ([top, bottom]) => (top * 1000 - thousandths * bottom) / bottom;
      const best = (candidates) => candidates.reduce((a, b) => (Math.abs(error(b)) < Math.abs(error(a)) ? b : a));
      const found = (mode) => nearestFraction(readDecimal(`${thousandths}e-3`), most, mode).map(Number);
      expect([found("half-even"), found("floor"), found("ceiling")]).toEqual([
        best(fractions),
        best(fractions.filter((each) => error(each) <= 0)),
        best(fractions.filter((each) => error(each) >= 0)),
      ]);
    }
  }
});
