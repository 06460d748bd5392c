// A scale changes a value's size and may change its sign, and the later stages must all see the same one.
import assert from "node:assert/strict";
import { NumberFormatter, Precision, Scale } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { modes, oneOf } from "./arbitraries";
import { exactText } from "./exact";

const en = (skeleton) => NumberFormatter.forSkeleton(skeleton).locale("en");

test.each([
  ["ceiling", ["-3", "4"]],
  ["floor", ["-4", "3"]],
])("%s goes by the sign after a negative scale", (mode, texts) =>
  expect([1.1, -1.1].map(en(`. scale/-3 rounding-mode-${mode}`).format)).toEqual(texts),
);

test.each([
  ["a plain number", en(".0")],
  ["a compact number", en("K")],
  ["a usage", en("unit/meter usage/road")],
  ["a usage with mixed units", en("unit/meter usage/person-height")],
  ["a conversion", en("unit/foot .0").convertFrom("meter")],
  ["a reciprocal conversion", en("unit/mile-per-gallon .0").convertFrom("liter-per-100-kilometer")],
  ["a prefix", en("unit/watt").autoPrefix("decimal")],
])("under any scale, %s has the exact path's text", (_, unscaled) => {
  const values = fc
    .tuple(fc.noBias(fc.integer({ min: -999, max: 999 })), fc.integer({ min: -3, max: 2 }))
    .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
  const lists = fc.array(values, { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(oneOf("100 0.01 -1 -10 3 -3 0.3 -0.07"), modes, lists, (factor, mode, list) => {
      const formatter = unscaled.scale(Scale.byValue(factor)).roundingMode(mode);
      for (const value of list) assert.equal(formatter.format(value), exactText(formatter, value));
    }),
    { numRuns: runs(40) },
  );
});

test.each([
  ["K", "1500.0", "1.5000K"],
  ["E0", "1200.00", "1.20000E3"],
  ["E0", "0.0120", "1.20E-2"],
  ["EE0", "0.0120", "12.0E-3"],
  ["E0 scale/100", "0.0120", "1.20E0"],
])("with %s, the digits given in %s are all kept, and none is added", (skeleton, value, text) =>
  expect(en(skeleton).precision(Precision.asGiven()).format(value)).toBe(text),
);
