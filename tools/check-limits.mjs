// Past every limit, a short NumberFormatError comes quickly; and endless new formatters fit a small heap.
import assert from "node:assert/strict";
import { NumberFormatError, NumberFormatter } from "@digitsmith/core";
import { HOSTILE_INPUTS } from "./hostile-inputs.mjs";

const MAX_MILLISECONDS = 250;
const MAX_MESSAGE_LENGTH = 500;
const DISTINCT_FORMATTERS = 300_000;
const BUSY_FORMATTERS = 900;

assert.ok(process.execArgv.includes("--max-old-space-size=192"), "Run this with: npm run test:limits");

let slowest = [0];
for (const [name, [makeInput, call]] of Object.entries(HOSTILE_INPUTS)) {
  const input = makeInput();
  const isRefusal = (error) => error instanceof NumberFormatError && error.message.length <= MAX_MESSAGE_LENGTH;
  const timeRefusal = () => {
    const start = performance.now();
    assert.throws(() => call(input), isRefusal, name);
    return performance.now() - start;
  };
  // A slow first try may be the machine's doing.
  const first = timeRefusal();
  const milliseconds = first <= MAX_MILLISECONDS ? first : Math.min(timeRefusal(), timeRefusal());
  assert.ok(milliseconds <= MAX_MILLISECONDS, `${name} took ${milliseconds} ms`);
  if (milliseconds > slowest[0]) slowest = [milliseconds, name];
}
console.log(
  `${Object.keys(HOSTILE_INPUTS).length} inputs past a limit were refused; the slowest took ${Math.round(slowest[0])} ms (${slowest[1]}).`,
);

for (let index = 1; index <= DISTINCT_FORMATTERS; index++) {
  const text = NumberFormatter.forSkeleton(`scale/${index} group-off`).locale(`de-x-${index}`).format(1);
  assert.equal(text, String(index));
}
// These are few enough to be remembered, but each sees a thousand shapes of value.
for (let index = 1; index <= BUSY_FORMATTERS; index++) {
  const { format } = NumberFormatter.forSkeleton("precision-unlimited").locale(`de-x-${index}`);
  for (let shape = 0; shape < 1000; shape++)
    format(`${shape % 2 ? "-" : ""}${"1".repeat(1 + ((shape >> 1) % 25))}e-${Math.floor(shape / 50) + 4}`);
}
globalThis.gc();
console.log(
  `${DISTINCT_FORMATTERS} distinct skeletons and tags, and ${BUSY_FORMATTERS} busy formatters, left ${Math.round(process.memoryUsage().heapUsed / 1e6)} MB on the heap.`,
);
