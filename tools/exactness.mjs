// Usage: npm run exactness [-- COUNT [SEED]]
// Holds the fast paths to the exact one: text, bytes, parts and ranges. One value in four is a string.
import { NumberFormatError, NumberRangeFormatter } from "@digitsmith/core";
import { exactParts, exactRangeParts, exactText, tidyParts } from "@digitsmith/core/engine";
import { hardDouble, hardFormat, hardText, nearTie, planOf } from "./hard-cases.mjs";
import { hardUnitFormat } from "./hard-unit-cases.mjs";
import { createRandom } from "./random.mjs";

/** @import { LocalizedNumberFormatter } from "@digitsmith/core" */
/** @typedef {(value: number | string, other: number | string) => string} Way */

const VALUES_PER_FORMAT = 1000;
const [count = 2e7, seed = 1] = process.argv.slice(2).map(Number);
const random = createRandom(seed);
// The mode "unnecessary" throws for most values, and a stack trace takes longer than all the rest.
Error.stackTraceLimit = 0;

const bytes = Buffer.alloc(10_000);

/**
 * @param {LocalizedNumberFormatter} formatter
 * @returns {Way[]}
 */
function rangeWays(formatter) {
  const collapse = random.pick(/** @type {const} */ (["auto", "none", "unit", "all"]));
  const fallback = random.pick(
    /** @type {const} */ (["single-value", "approximately-or-single-value", "approximately", "range"]),
  );
  const range = NumberRangeFormatter.of(formatter).collapse(collapse).identityFallback(fallback);
  const plan = { start: planOf(formatter), end: planOf(formatter), collapse, fallback };
  return [
    (start, end) => JSON.stringify(range.formatRangeToParts(start, end)),
    (start, end) => JSON.stringify(tidyParts(exactRangeParts(plan, start, end))),
  ];
}

/**
 * The fast way and the exact way to one kind of result. Only ranges take a second value.
 * @param {LocalizedNumberFormatter} formatter
 * @returns {Way[]}
 */
function waysOf(formatter) {
  const kind = random.next();
  /** @type {Way} */
  const text = (value) => exactText(planOf(formatter), value);
  if (kind < 0.55) return [formatter.format, text];
  if (kind < 0.85) return [(value) => bytes.toString("utf8", 1, formatter.formatInto(value, bytes, 1)), text];
  if (kind > 0.95) return rangeWays(formatter);
  return [
    (value) => JSON.stringify(formatter.formatToParts(value)),
    (value) => JSON.stringify(exactParts(planOf(formatter), value)),
  ];
}

/**
 * The text, or the code of an error that these cases may throw: a range refuses NaN.
 * @param {() => string} format
 */
function outcomeOf(format) {
  try {
    return format();
  } catch (error) {
    if (error instanceof NumberFormatError && ["INEXACT", "INVALID_NUMBER"].includes(error.code)) return error.code;
    throw error;
  }
}

let compared = 0;
let differences = 0;
while (compared < count) {
  const { name, formatter, hardValue } = (random.next() < 0.2 ? hardUnitFormat : hardFormat)(random);
  const ways = waysOf(formatter);
  function nextValue() {
    const kind = random.next();
    if (kind < 0.01) return random.pick([NaN, Infinity, -Infinity, 0, -0, "0.00", "-0"]);
    if (kind < 0.15) return hardText(random);
    const double = kind < 0.6 ? (hardValue?.() ?? nearTie(random, formatter)) : hardDouble(random);
    return kind < 0.25 ? String(double) : double;
  }
  /** @type {number | string} */
  let last = 0;
  for (let index = 0; index < VALUES_PER_FORMAT; index++, compared++) {
    const value = nextValue();
    const other = random.next() < 0.1 ? value : last;
    const [fast, exact] = ways.map((way) => outcomeOf(() => way(value, other)));
    if (fast !== exact && differences++ < 20)
      console.log(`${name} ${value} (to ${other}): fast ${fast}, exact ${exact}`);
    last = value;
  }
}
console.log(`${compared - differences} passed, ${differences} failed`);
process.exitCode = differences ? 1 : 0;
