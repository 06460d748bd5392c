// Usage: npm run exactness [-- COUNT [SEED]]
// Holds the fast path to the exact one. A double takes the fast path if it can; its decimal string never does.
import { NumberFormatter } from "@digitsmith/core";
import { LOCALES, hardDouble, hardSkeleton, outcomeOf } from "./hard-cases.mjs";
import { createRandom } from "./random.mjs";

const VALUES_PER_FORMAT = 1000;
const [count = 1e8, seed = 1] = process.argv.slice(2).map(Number);
const random = createRandom(seed);
// The mode "unnecessary" throws for most values, and a stack trace takes longer than all the rest.
Error.stackTraceLimit = 0;

const bytes = Buffer.alloc(10_000);
let compared = 0;
let differences = 0;
while (compared < count) {
  const [skeleton, locale] = [hardSkeleton(random), random.pick(LOCALES)];
  const formatter = NumberFormatter.forSkeleton(skeleton).locale(locale);
  const { format } = formatter;
  const viaBytes = (value) => bytes.toString("utf8", 1, formatter.formatInto(value, bytes, 1));
  const formatDouble = skeleton.includes(",_") ? viaBytes : format;
  for (let index = 0; index < VALUES_PER_FORMAT; index++, compared++) {
    const value = hardDouble(random);
    const [fast, exact] = [
      outcomeOf(formatDouble, value),
      outcomeOf(format, Object.is(value, -0) ? "-0" : String(value)),
    ];
    if (fast !== exact && differences++ < 20)
      console.log(`${locale} "${skeleton}" ${value}: fast ${fast}, exact ${exact}`);
  }
}
console.log(`${compared - differences} passed, ${differences} failed`);
process.exitCode = differences ? 1 : 0;
