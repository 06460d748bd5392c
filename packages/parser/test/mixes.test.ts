// What must hold of reading, whichever features meet.
import assert from "node:assert/strict";
import { NumberFormatError, NumberParser } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { oneOf } from "../../core/test/arbitraries";
import { featureMixes } from "../../core/test/feature-mixes";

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
    .tuple(featureMixes({ never: ["usage", ...never] }), modes)
    .filter(
      ([{ names }]) =>
        !names.includes("radix") || !names.some((name) => /^(mixed|maxUnits|omitZero|unitSep|clock)/.test(name)),
    )
    .map(([mix, mode]) => ({
      ...mix,
      parser: NumberParser.of(mix.formatter, { mode }),
      toString: () => `${mix}; ${mode}`,
    }));

test("a text reads back to the rounded value, unless it is a bound or has two meanings", () => {
  fc.assert(
    // A text that lacks its sign or its first digits is another number's.
    fc.property(
      readable(["signNever", "truncated"]),
      fc.array(values, { minLength: 6 }),
      ({ formatter, parser }, list) => {
        for (const value of list) {
          const text = formatter.format(value);
          const { bound, value: rounded } = formatter.describe(value);
          let read;
          try {
            read = parser.parseDecimal(text);
          } catch (error) {
            assert.ok(error.code === "PARSE" && (bound || error.reason === "ambiguous"), `${value}: ${error.message}`);
            continue;
          }
          assert.ok(!bound, `the bound ${text} is read as ${read}`);
          // What was read is rounded already, so it has the same text when it is rounded either way.
          for (const nudge of [1 - 1e-14, 1, 1 + 1e-14]) {
            const again = formatter.roundingMode("half-even").describe(nudge === 1 ? read : read * nudge).value;
            assert.ok(
              Math.abs(again - rounded) <= Math.abs(rounded) * 1e-13 || again === rounded,
              `${text} is read as ${read}`,
            );
          }
          assert.ok(parser.isPartial(text.slice(0, text.length >> 1)), `half of ${text} is partial`);
        }
      },
    ),
    { numRuns: runs(1500) },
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
    { numRuns: runs(400) },
  );
});
