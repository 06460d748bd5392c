import { NumberFormatter } from "@digitsmith/core";
import Big from "big.js";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { modes, oneOf } from "./arbitraries";
import { exactText } from "./exact";

const f = (skeleton) => NumberFormatter.forSkeleton(skeleton).locale("en");
const percent = f("%x100 .");
const hours = f("unit/hour .").convertFrom("second");
const mpg = f("unit/mile-per-gallon .").convertFrom("liter-per-100-kilometer");

test.each([
  ["a converted limit is rounded outward", hours, { tiny: 60, max: 7000 }, [5, -5, 9000], "<1 hr|>-1 hr|1 hr+"],
  ["one that ends is not rounded", hours, { tiny: 900 }, [5], "<0.25 hr"],
  ["without a sign, sizes are compared", f("sign-never"), { tiny: 0.01 }, [-0.001, 0.001], "<0.01|<0.01"],
  ["where no bound is true, the value is shown", f("sign-never"), { max: -5 }, [-3, 7], "<5|7"],
  ["a negative scale turns the mark", f("scale/-1"), { tiny: 0.01, max: 99 }, [150, 0.001], "<-99|>-0.01"],
  ["no sign turns it back", f("scale/-1 sign-never"), { max: 99 }, [150], "99+"],
  ["a scale of zero leaves nothing to bound", f("scale/0"), { tiny: 1 }, [0.5], "0"],
  ["a reciprocal turns the mark", mpg, { tiny: 2, max: 20 }, [1, 30], ">117 mpg|<12 mpg"],
  ["a limit is not truncated", f("integer-width/00"), { tiny: 100 }, [5], "<100"],
  ["a compact limit keeps its digits", f("K"), { max: 1299 }, [1300], "1.299K+"],
  ["whole mirrors tiny", percent, { tiny: 0.01, whole: 1 }, [0.99, 0.992, 0.996, 1, 1.004], "99%|>99%|>99%|100%|100%"],
  ["alone it is for what would round to it", percent, { whole: 1 }, [0.994, 0.996, "0.9999", 1], "99%|>99%|>99%|100%"],
  ["also beside a finer tiny", percent, { tiny: 0.001, whole: 1 }, [0.996, 0.9995], ">99%|>99.9%"],
  ["with any mode", percent.roundingMode("up"), { whole: 1 }, [0.99, 0.991], "99%|>99%"],
  ["but not for its opposite", percent.sign("never"), { whole: 1 }, [-1.004, -1.03, 0.996], "100%|103%|>99%"],
  ["nor under a negative scale", f(". scale/-1 sign-never"), { whole: 5 }, [-5.1, -7, 4.9], "5|7|>4"],
  ["and with a word", f("K"), { whole: 1e6 }, [999e3, 999999], "999K|>999K"],
])("%s", (_, formatter, bounds, values, expected) => {
  expect(values.map(formatter.bounds(bounds).format).join("|")).toBe(expected);
});

test("limits that do not fit are refused", () => {
  for (const bounds of [{ whole: 0 }, { whole: -1 }, { tiny: 1, whole: 1 }, { whole: NaN }])
    expect(() => percent.bounds(bounds)).toFailWith("INVALID_ARGUMENT");
});

const Exact = Big();
Exact.DP = 60;
const LITERS_PER_GALLON = "3.785411784";
const KILOMETERS_PER_MILE = "1.609344";

/** A unit, the unit of the input, the conversion by their definitions, and the size of each piece in its result. */
const CONVERSIONS = [
  ["", undefined, (x) => x, [1]],
  ["hour", "second", (x) => x.div(3600), [1]],
  ["fahrenheit", "celsius", (x) => x.times(1.8).plus(32), [1]],
  ["celsius", "fahrenheit", (x) => x.minus(32).div(1.8), [1]],
  ["foot-and-inch", "centimeter", (x) => x.div(2.54), [12, 1]],
  [
    "mile-per-gallon",
    "liter-per-100-kilometer",
    (x) => Exact(100).times(LITERS_PER_GALLON).div(x.times(KILOMETERS_PER_MILE)),
    [1],
  ],
];

/** The number that an English text says, with the sizes of the pieces. */
function numberIn(text, sizes) {
  const pieces = [...text.replace(/,/g, "").matchAll(/([\d.]+(?:E-?\d+)?)([KM]?)/g)];
  const size = pieces.reduce(
    (sum, [, digits, word], index) =>
      sum.plus(Exact(digits).times({ K: 1e3, M: 1e6, "": 1 }[word]).times(sizes[index])),
    Exact(0),
  );
  return /^[<>]?-/.test(text) ? size.neg() : size;
}

test("a bound's text is true of the value, on both paths", () => {
  const sizes = fc
    .tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -5, max: 1 }))
    .map(([n, e]) => +`${n}e${e}`);
  const signed = fc.tuple(sizes, fc.boolean()).map(([size, isNegative]) => (isNegative ? -size : size));
  const limits = fc.oneof(
    fc.record({ tiny: sizes }),
    fc.record({ max: signed }),
    fc.record({ whole: sizes }),
    sizes.map((whole) => ({ whole, tiny: whole / 4 })),
  );
  const settings = fc.record({
    conversion: fc.constantFrom(...CONVERSIONS),
    scale: fc.constantFrom(1, 1, -1, 100, -0.3),
    skeleton: oneOf(". .00 @@ precision-increment/5 K E0 integer-width/00"),
    sign: oneOf("auto never negative"),
    mode: modes,
  });
  let boundsSeen = 0;
  fc.assert(
    fc.property(settings, limits, fc.array(signed, { minLength: 8 }), (given, bounds, others) => {
      const { conversion, scale, skeleton, sign, mode } = given;
      const [unit, from, convert, pieces] = conversion;
      const bare = f(`${skeleton} scale/${scale}`).sign(sign).roundingMode(mode);
      const formatter = (unit ? bare.unit(unit).convertFrom(from) : bare).bounds(bounds);
      const near = Object.values(bounds).flatMap((limit) =>
        [0.9, 0.999, 0.9999, 1, 1.001].map((share) => limit * share),
      );
      for (const value of [...near, ...others]) {
        const text = formatter.format(value);
        expect(text).toBe(exactText(formatter, value));
        const claim = text[0] === "<" ? -1 : text[0] === ">" || text.endsWith("+") ? 1 : 0;
        if (!claim) continue;
        boundsSeen++;
        const amount = convert(Exact(value)).times(scale);
        const order = (sign === "never" ? amount.abs() : amount).cmp(numberIn(text, pieces));
        expect({ value, text, order }).toEqual({ value, text, order: claim });
      }
    }),
    { numRuns: runs(500) },
  );
  expect(boundsSeen).toBeGreaterThan(2 * runs(500));
});
