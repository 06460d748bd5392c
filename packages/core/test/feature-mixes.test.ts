import { forValues } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { doubles } from "./arbitraries";
import { exactParts, exactText } from "./exact";
import { featureMixes } from "./feature-mixes";

const english = fc.constant("en");
const values = fc
  .tuple(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: -9, max: 4 }))
  .map(([units, power]) => Number(`${units}e${power}`));
const check = (mixes, inputs, holds) => fc.assert(fc.property(mixes, inputs, holds), { numRuns: runs(1000) });

const POWERS = Object.fromEntries([..."qryzafpnµm kMGTPEZYRQ"].map((prefix, index) => [prefix, 3 * index - 30]));
Object.assign(POWERS, { K: 3, thousand: 3, mn: 6, million: 6, B: 9, billion: 9, trillion: 12 });

/** The size that English parts spell, for one piece in decimal digits. */
function sizeOf(parts) {
  const joined = (...types) => parts.flatMap(({ type, value }) => (types.includes(type) ? value : [])).join("");
  const fraction = joined("fraction")
    .replace("–", "")
    .replace(/^0([₀-₉]+)/, (_, count) => "0".repeat(+count.normalize("NFKD")))
    .normalize("NFKD");
  const [top, bottom] = fraction.split("⁄");
  if (bottom) return +joined("integer") + top / bottom;
  const exponent = +joined("exponentInteger").normalize("NFKD") * (joined("exponentMinusSign") ? -1 : 1);
  return Number(`0${joined("integer")}.${fraction}0e${exponent + (POWERS[joined("compact")] ?? 0)}`);
}

const SEVERAL_PIECES = ["mixed", "maxUnits", "omitZeroUnits", "unitSeparator", "clock"];
const hasMinus = (parts) => parts.some(({ type, value }) => type === "minusSign" || value.includes("("));

test("the fast path gives the exact path's text and parts", () => {
  check(featureMixes(), fc.array(fc.oneof(values, doubles), { maxLength: 8 }), ({ formatter }, list) => {
    expect(list.map(formatter.format)).toEqual(list.map((value) => exactText(formatter, value)));
    expect(list.map((value) => formatter.formatToParts(value))).toEqual(
      list.map((value) => exactParts(formatter, value)),
    );
  });
});

test("describe agrees with the parts", () => {
  const never = [...SEVERAL_PIECES, "numberingSystem", "substitutes"];
  check(featureMixes({ never, inLocales: english }), values, ({ formatter }, value) => {
    const parts = formatter.formatToParts(value);
    const { text, rounded } = formatter.describe(value);
    const isHex = formatter.plan.notation === "radix";
    const digits = parts.flatMap(({ type, value }) => (type === "integer" ? value : [])).join("");
    const size = isHex ? parseInt(digits, 16) : sizeOf(parts);
    expect(text).toBe(parts.map(({ value }) => value).join(""));
    expect(rounded.startsWith("-")).toBe(hasMinus(parts));
    expect(Math.abs(Math.abs(rounded) - size)).toBeLessThanOrEqual(size * 1e-15);
  });
});

test("a bound is true of its value", () => {
  const never = [...SEVERAL_PIECES, "numberingSystem", "usage", "autoPrefix", "radix", "bounds"];
  let boundsSeen = 0;
  check(featureMixes({ always: ["bounds"], never, inLocales: english }), values, ({ formatter }, value) => {
    const text = formatter.format(value);
    const mark = /[<>]|(?<=[^E*<>o ]|\S\s)\+(?!\d)/.exec(text)?.[0];
    if (!mark) return;
    boundsSeen++;
    const { unit, scale = 1 } = formatter.resolvedOptions();
    const amount = (value * scale) / (unit === "mile" ? 1.609344 : 1);
    const parts = formatter.formatToParts(value);
    // Where a minus or a bracket follows the mark, the limit is negative. Otherwise the mark is about a size.
    const isSigned = /[<>].*[-(]|^[^(]*-.*\+|\)\+/.test(text.replace(/E-|-(?=\p{L}{3})/gu, ""));
    const [shown, limit] = isSigned ? [amount, -sizeOf(parts)] : [Math.abs(amount), sizeOf(parts)];
    expect([text, mark === "<" ? shown < limit : shown > limit]).toEqual([text, true]);
  });
  expect(boundsSeen).toBeGreaterThan(runs(200));
});

test("different ticks get different labels", () => {
  // These say themselves which values look alike.
  const precisions = ["integer", "fixedFraction", "significant", "increment", "belowOne", "dash"];
  const never = [...precisions, "radix", "fraction", "glyphs", "signNever", "truncated", "bounds"];
  const ticks = fc
    .tuple(fc.integer({ min: -2000, max: 2000 }), fc.constantFrom(1, 2, 5, 25), fc.integer({ min: -7, max: 8 }))
    .map(([first, step, power]) => [0, 1, 2, 3, 4].map((index) => Number(`${(first + index) * step}e${power}`)));
  check(featureMixes({ never }), ticks, ({ formatter }, list) => {
    const labels = list.map(forValues(formatter, list).format);
    expect([...new Set(labels)]).toEqual(labels);
  });
});
