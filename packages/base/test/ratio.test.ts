import assert from "node:assert/strict";
import { absolute, inverse, isBelow, minus, plus, power, reduced, times } from "@digitsmith/base";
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
