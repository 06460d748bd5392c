// Corners of forValues that planted faults showed to be untested.
import { Notation, NumberFormatter, forValues } from "@digitsmith/core";

const f = (skeleton) => NumberFormatter.forSkeleton(skeleton).locale("en");
const labels = (formatter, values) => values.map(forValues(formatter, values).format);

/** It is a little below zero. */
const NOISE = 0.3 - 0.1 * 3;

test.each([
  ["()", ["($0.25)", "$0.00", "$0.25"]],
  ["sign-auto", ["-$0.25", "$0.00", "$0.25"]],
  ["+?", ["-$0.25", "$0.00", "+$0.25"]],
  ["+_", ["$0.25", "$0.00", "$0.25"]],
])("with %s, noise is a plain zero, and the other signs stay", (sign, expected) => {
  expect(labels(f(`currency/USD ${sign}`), [-0.25, NOISE, 0.25])).toEqual(expected);
});

test("a threshold that the largest value passes holds back no smaller one", () => {
  const notation = Notation.compactShort().withThreshold(1e5).withMaxMagnitude(3);
  expect(labels(f("").notation(notation), [2e3, 2e6])).toEqual(["2K", "2000K"]);
});
