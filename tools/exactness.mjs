// Usage: npm run exactness [-- COUNT [SEED]]
// Holds the fast paths to the exact one: text, bytes, parts and ranges. One value in four is a string.
import { NumberRangeFormatter } from "@digitsmith/core";
import { exactParts, exactRangeParts, exactText, tidyParts } from "@digitsmith/core/engine";
import { hardDouble, hardFormat, hardText, nearTie, outcomeOf } from "./hard-cases.mjs";
import { hardUnitFormat } from "./hard-unit-cases.mjs";
import { createRandom } from "./random.mjs";

const VALUES_PER_FORMAT = 1000;
const [count = 2e7, seed = 1] = process.argv.slice(2).map(Number);
const random = createRandom(seed);
// The mode "unnecessary" throws for most values, and a stack trace takes longer than all the rest.
Error.stackTraceLimit = 0;

const bytes = Buffer.alloc(10_000);

function rangeWays(formatter) {
  const collapse = random.pick(["auto", "none", "unit", "all"]);
  const fallback = random.pick(["single-value", "approximately-or-single-value", "approximately", "range"]);
  const range = NumberRangeFormatter.of(formatter).collapse(collapse).identityFallback(fallback);
  const plan = { start: formatter.plan, end: formatter.plan, collapse, fallback };
  return [
    (start, end) => JSON.stringify(range.formatRangeToParts(start, end)),
    (start, end) => JSON.stringify(tidyParts(exactRangeParts(plan, start, end))),
  ];
}

/** The fast way and the exact way to one kind of result. Only ranges take a second value. */
function waysOf(formatter) {
  const kind = random.next();
  const text = (value) => exactText(formatter.plan, value);
  if (kind < 0.55) return [formatter.format, text];
  if (kind < 0.85) return [(value) => bytes.toString("utf8", 1, formatter.formatInto(value, bytes, 1)), text];
  if (kind > 0.95) return rangeWays(formatter);
  return [
    (value) => JSON.stringify(formatter.formatToParts(value)),
    (value) => JSON.stringify(exactParts(formatter.plan, value)),
  ];
}

let compared = 0;
let differences = 0;
while (compared < count) {
  const { name, formatter, hardValue } = (random.next() < 0.2 ? hardUnitFormat : hardFormat)(random);
  const ways = waysOf(formatter);
  function nextValue() {
    const kind = random.next();
    if (kind < 0.15) return hardText(random);
    const double = kind < 0.6 ? (hardValue?.(random) ?? nearTie(random, formatter)) : hardDouble(random);
    return kind < 0.25 ? String(double) : double;
  }
  for (let index = 0, last = 0; index < VALUES_PER_FORMAT; index++, compared++) {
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
