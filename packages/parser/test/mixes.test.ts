// What must hold of reading, whichever features meet.
import assert from "node:assert/strict";
import { NumberFormatError, NumberParser } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { oneOf } from "../../core/test/arbitraries";
import { featureMixes } from "../../core/test/feature-mixes";
import { formatterOf, locales } from "./helpers";

const values = fc.oneof(
  fc.constantFrom(0, 1, 2, -1, 0.5, 1000, 999.9996, 1e6, Infinity, -Infinity, NaN),
  fc
    .tuple(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: -8, max: 5 }))
    .map(([units, power]) => +`${units}e${power}`),
);
const modes = oneOf("strict lenient loose");

/** The parsers of the mixes that can be read back. */
const readable = (never) =>
  fc
    .tuple(featureMixes({ never: ["usage", ...never], inLocales: locales }), modes)
    .filter(
      ([{ names }]) =>
        !names.includes("radix") || !names.some((name) => /^(mixed|maxUnits|omitZero|unitSep|clock)/.test(name)),
    )
    .map(([mix, mode]) => ({
      ...mix,
      parser: NumberParser.of(mix.formatter, { mode }),
      toString: () => `${mix}; ${mode}`,
    }));

/** The unit of the input, for each feature that converts. */
const INPUT_UNITS = {
  converted: "kilometer",
  maxUnits: "second",
  omitZeroUnits: "second",
  unitSeparator: "second",
  clock: "second",
};

/** The input that a value's text stands for: the number that the formatter says it shows, unscaled and converted back. */
function roundedInput(formatter, names, value) {
  const { rounded, unit } = formatter.describe(value);
  const { scale = 1, unit: given } = formatter.resolvedOptions();
  const largest = (id) => id.split("-and-")[0];
  const input = names.map((name) => INPUT_UNITS[name]).findLast(Boolean) ?? (given && largest(given));
  if (!unit || input === unit) return rounded / scale;
  const converter = formatterOf("en", `unit/${input} @@@@@@@@@@@@@@@@@`).convertFrom(largest(unit));
  return converter.describe(rounded).rounded / scale;
}

test("a text reads back to the rounded value, unless it is a bound or has two meanings", () => {
  fc.assert(
    // A text that lacks its sign or its first digits is another number's.
    fc.property(
      readable(["signNever", "truncated"]),
      fc.array(values, { minLength: 6 }),
      ({ formatter, names, parser }, list) => {
        for (const value of list) {
          const text = formatter.format(value);
          const isBeyond = value > 999 || (value !== 0 && Math.abs(value) < 0.01);
          const bound = names.includes("bounds") && isBeyond && !text.includes("endless");
          let read;
          try {
            read = parser.parseDecimal(text);
          } catch (error) {
            assert.ok(error.code === "PARSE" && (bound || error.reason === "ambiguous"), `${value}: ${error.message}`);
            continue;
          }
          assert.ok(!bound, `the bound ${text} is read as ${read}`);
          const expected = roundedInput(formatter, names, value);
          const isClose = Object.is(+read, expected) || Math.abs(read - expected) <= Math.abs(expected) * 1e-14;
          assert.ok(isClose, `${text} is read as ${read}, not ${expected}`);
          assert.ok(parser.isPartial(text.slice(0, text.length >> 1)), `half of ${text} is partial`);
        }
      },
    ),
    { numRuns: runs(400) },
  );
});

test("a user's text only ever gives PARSE or LIMIT_EXCEEDED", () => {
  const insertions = fc.oneof(
    oneOf(`0 9 , . - + ( ) / : ' " % k M m h € $ ¥ USD ½ ⁄ e999999 ₉₉₉₉₉ ∞ <b> \t \ud800`),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(values, fc.nat(20), fc.nat(3), insertions), { minLength: 5 });
  fc.assert(
    fc.property(readable([]), edits, ({ formatter, parser }, list) => {
      for (const [value, at, cut, inserted] of list) {
        const written = formatter.format(value);
        const text = written.slice(0, at) + inserted + written.slice(at + cut);
        for (const method of ["parse", "parseCurrency", "parseBigInt", "isPartial", "edit"]) {
          try {
            parser[method](text);
          } catch (error) {
            const isRefusal = error instanceof NumberFormatError && /^(PARSE|LIMIT_EXCEEDED)$/.test(error.code);
            assert.ok(isRefusal, `${method}(${JSON.stringify(text)}): ${error.stack}`);
          }
        }
      }
    }),
    { numRuns: runs(150) },
  );
});
