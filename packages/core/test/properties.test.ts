import { NumberFormatter, Precision, Scale } from "@digitsmith/core";
import { decimals, doubles, modes, oneOf, skeletons } from "./arbitraries";
import Big from "big.js";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";

const plain = NumberFormatter.forSkeleton("group-off sign-negative").locale("en");

/** The multiple of `step` that the mode's definition picks. */
function roundWhole(value, step, mode) {
  const floor = value - (((value % step) + step) % step);
  const ceiling = floor === value ? floor : floor + step;
  const [down, up] = value < 0n ? [ceiling, floor] : [floor, ceiling];
  const [even, odd] = (floor / step) % 2n ? [ceiling, floor] : [floor, ceiling];
  const lean = 2n * value - floor - ceiling;
  if (mode.startsWith("half-") && lean) return lean < 0n ? floor : ceiling;
  return { floor, ceiling, down, up, even, odd }[mode.replace("half-", "")];
}

test("rounding agrees with bigint arithmetic", () => {
  const wholes = fc.oneof(fc.bigInt(-3000n, 3000n), fc.bigInt(-(10n ** 30n), 10n ** 30n));
  fc.assert(
    fc.property(
      wholes,
      fc.constantFrom(2n, 10n, 25n, 30n, 100n, 1000n),
      fc.nat(8),
      modes,
      (value, step, places, mode) => {
        const text = plain
          .precision(Precision.increment(`${step}e-${places}`).withMinFraction(places))
          .roundingMode(mode)
          .format(`${value}e-${places}`);
        expect(BigInt(text.replace(".", ""))).toBe(roundWhole(value, step, mode));
      },
    ),
    { numRuns: runs(3000) },
  );
});

test("scaling agrees with big.js", () => {
  fc.assert(
    fc.property(decimals, decimals, (value, factor) => {
      expect(plain.precision(Precision.unlimited()).scale(Scale.byValue(factor)).format(value)).toBe(
        new Big(value).times(factor).toFixed(),
      );
    }),
  );
});

test("a skeleton survives writing and reading", () => {
  fc.assert(
    fc.property(skeletons, doubles, (skeleton, value) => {
      const original = NumberFormatter.forSkeleton(skeleton);
      const copy = NumberFormatter.forSkeleton(original.toSkeleton());
      expect(copy.toSkeleton()).toBe(original.toSkeleton());
      expect(copy.locale("es").format(value)).toBe(original.locale("es").format(value));
    }),
  );
});

test("the pieces of a mixed unit add up to the rounded value, and none overflows", () => {
  const clock = plain
    .unit("day-and-hour-and-minute-and-second")
    .convertFrom("second")
    .precision(Precision.fixedFraction(1));
  fc.assert(
    fc.property(
      fc.nat(1e4),
      oneOf("0 0.04 59.94 59.95 59.99 30.25"),
      fc.boolean(),
      modes,
      (minutes, seconds, negative, mode) => {
        const hundredths = BigInt(minutes * 6000 + Math.round(seconds * 100)) * (negative ? -1n : 1n);
        const text = clock.roundingMode(mode).format(`${hundredths}e-2`);
        const [d, h, m, s] = text.match(/[\d.]+/g).map(Number);
        expect([h < 24, m < 60, s < 60]).toEqual([true, true, true]);
        const total = BigInt(((d * 24 + h) * 60 + m) * 6000 + Math.round(s * 100));
        expect(text[0] === "-" ? -total : total).toBe(roundWhole(hundredths, 10n, mode));
      },
    ),
  );
});
