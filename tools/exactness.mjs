// Usage: npm run exactness [-- COUNT [SEED]]
// Holds the fast paths to the exact one, which parts always take. One case in five is a string, and the rest are doubles.
import { hardDouble, hardFormat, hardText, outcomeOf } from "./hard-cases.mjs";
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
  const { name, formatter } = hardFormat(random);
  const viaBytes = (value) => bytes.toString("utf8", 1, formatter.formatInto(value, bytes, 1));
  const viaParts = (value) => formatter.formatToParts(value).reduce((text, part) => text + part.value, "");
  const format = random.next() < 0.4 ? viaBytes : formatter.format;
  for (let index = 0; index < VALUES_PER_FORMAT; index++, compared++) {
    const value = random.next() < 0.2 ? hardText(random) : hardDouble(random);
    const [fast, exact] = [outcomeOf(format, value), outcomeOf(viaParts, value)];
    if (fast !== exact && differences++ < 20) console.log(`${name} ${value}: fast ${fast}, exact ${exact}`);
  }
}
console.log(`${compared - differences} passed, ${differences} failed`);
process.exitCode = differences ? 1 : 0;
