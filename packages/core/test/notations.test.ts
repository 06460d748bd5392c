import { IntegerWidth, Notation, NumberFormatter, NumberRangeFormatter, Precision } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { doubles, locales, modes, oneOf } from "./arbitraries";
import { exactParts, exactText } from "./exact";

const f = (notation, skeleton = "", locale = "en") =>
  NumberFormatter.forSkeleton(skeleton).locale(locale).notation(notation);
const outside = Notation.scientific().outside(1e-4, 1e9);
const raised = Notation.scientific().withSuperscript();
const lowered = Notation.subscriptZeros(4);
const hex = Notation.radix(16);

test.each([
  ["the low end is inside", f(outside), [0, -0, 1e-4, -1234.5, 2e-5, 1e-30], "0|-0|0.0001|-1,234.5|2E-5|1E-30"],
  ["the high end is outside", f(outside), [999999999, 1e9, -1.5e12], "999,999,999|1E9|-1.5E12"],
  ["rounding can cross both ends", f(outside, "@@"), [9.99e-5, 9.99e8], "0.00010|1.0E9"],
  ["a value is never rounded to a plain zero", f(outside, ".00"), [2e-4], "2.00E-4"],
  ["nor from far away into the range", f(outside, ". rounding-mode-up"), [1e-30], "1E-30"],
  ["exact values need no rounding to be judged", f(outside, ".# rounding-mode-unnecessary"), [2e-5], "2E-5"],
  ["an end may be open", f(Notation.engineering().outside(0, 1e4)), [1e-6, 15e3], "0.000001|15E3"],
  ["or the other", f(Notation.scientific().outside(1, Infinity)), [0.5, 1e12], "5E-1|1,000,000,000,000"],
  ["a power of ten", f(raised), [0.00012, 1.5e10, 0, NaN], "1.2×10⁻⁴|1.5×10¹⁰|0×10⁰|NaN"],
  ["German multiplies with a dot", f(raised, "", "de"), [1200], "1,2·10³"],
  ["the ten is in the locale's digits", f(raised, "numbering-system/deva"), [1200], "१.२×१०³"],
  ["an own separator stands for both", f(raised).symbols({ exponentSeparator: " * 10" }), [1200], "1.2 * 10³"],
  ["sign and width apply", f(raised.withMinExponentDigits(2).withExponentSignDisplay("always")), [5], "5×10⁺⁰⁰"],
  ["both refinements, in either order", f(outside.withSuperscript()), [0, 5, 5e9], "0|5|5×10⁹"],
  ["zeros are counted", f(lowered, "@###"), [1.234e-5, 1.234e-4, -1e-13, 0], "0.0₄1234|0.0001234|-0.0₁₂1|0"],
  ["after rounding", f(lowered, "@@"), [9.99e-5, 9.99e-6], "0.00010|0.0₄10"],
  ["and only in a value below one", f(lowered, ".000000"), [1.00001, 1e-9], "1.000010|0.000000"],
  ["with digits of two code units", f(lowered, "numbering-system/mathbold"), [1e-5], "𝟎.𝟎₄𝟏"],
  ["any size", f(hex), [-65535, 2n ** 64n, "1e3", 0, Infinity], "-ffff|10000000000000000|3e8|0|∞"],
  ["the mode rounds", f(hex, "rounding-mode-up"), [9.1, -15.1], "a|-10"],
  [
    "the width counts the radix's digits",
    f(hex).integerWidth(IntegerWidth.zeroFillTo(2).truncateAt(3)),
    [10, 0x1234, 0x1001],
    "0a|234|01",
  ],
  ["so do groups", f(Notation.radix(2)).grouping({ primary: 4 }), [37], "10,0101"],
  ["letters go with Latin digits", f(Notation.radix(36), "", "fa"), [71], "1z"],
  ["small bases keep the locale's", f(Notation.radix(2), "", "fa"), [5], "۱۰۱"],
  ["a bound is rounded outward", f(hex).bounds({ tiny: 0.5, max: 255.5 }), [0.1, 300], "<1|ff+"],
])("%s", (_, formatter, values, expected) => {
  expect(values.map(formatter.format).join("|")).toBe(expected);
});

test("parts and ranges", () => {
  expect(f(raised).formatToParts(0.002)).toEqual([
    { type: "integer", value: "2" },
    { type: "exponentSeparator", value: "×10" },
    { type: "exponentMinusSign", value: "⁻" },
    { type: "exponentInteger", value: "³" },
  ]);
  expect(f(lowered).formatToParts(1e-5)[2]).toEqual({ type: "fraction", value: "0₄1" });
  expect(NumberRangeFormatter.of(f(hex)).formatRange(10, 255)).toBe("a–ff");
  expect(NumberRangeFormatter.of(f(outside)).formatRange(5, 5e9)).toMatch(/^5 ?– ?5E9$/);
});

test("bytes are those of the text", () => {
  const target = new Uint8Array(20);
  const written = (formatter, value) => Buffer.from(target.subarray(0, formatter.formatInto(value, target))).toString();
  expect(written(f(hex), 255)).toBe("ff");
  expect(written(f(lowered, ",_"), 1e-5)).toBe("0.0₄1");
  expect(written(f(outside, ",_"), 1e-5)).toBe("1E-5");
});

test("what does not fit is refused", () => {
  const calls = [
    ...[1, 37, 2.5, "16"].map((base) => () => Notation.radix(base)),
    () => Notation.subscriptZeros(0),
    ...[[5, 5], [5, 1], [-1, 5], [0, -5], [NaN, 5], [1]].map((ends) => () => Notation.scientific().outside(...ends)),
    ...[".0", ".#", "@@", "precision-increment/0.5", "numbering-system/deva", "unit/foot-and-inch"].map(
      (skeleton) => () => f(hex, skeleton).format(1),
    ),
    () =>
      f(hex)
        .precision(Precision.integer().withBelowOne(Precision.maxFraction(2)))
        .format(1),
  ];
  for (const call of calls) expect(call).toFailWith("INVALID_ARGUMENT");
  for (const notation of [outside, raised, lowered, hex, Notation.compactShort().withMagnitude(0)])
    expect(() => f(notation).toSkeleton()).toFailWith("NOT_A_SKELETON");
});

test("the fast path agrees with the exact one", () => {
  const notations = fc.constantFrom(
    outside,
    raised,
    lowered,
    Notation.engineering().outside(0.25, 1500),
    Notation.scientific().outside(0, 1),
    Notation.compactLong().withMagnitude(3),
    Notation.compactShort().withMagnitude(7).withThreshold(5e3),
  );
  const precisions = oneOf("latin . .00 .000000 @@ .#/@@* .00/@## precision-increment/0.05 precision-increment/50");
  const values = fc.array(doubles, { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(notations, precisions, locales, modes, values, (notation, precision, locale, mode, list) => {
      const formatter = f(notation, precision, locale).roundingMode(mode);
      expect(list.map(formatter.format)).toEqual(list.map((value) => exactText(formatter, value)));
      expect(formatter.formatToParts(list[0])).toEqual(exactParts(formatter, list[0]));
    }),
    { numRuns: runs(400) },
  );
});
