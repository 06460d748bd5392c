// Past every limit, a short NumberFormatError comes quickly; and endless new formatters fit a small heap.
import assert from "node:assert/strict";
import { NumberFormatError, NumberFormatter } from "@digitsmith/core";
import { HOSTILE_INPUTS } from "./hostile-inputs.mjs";

const MAX_MILLISECONDS = 250;
const MAX_MESSAGE_LENGTH = 500;
const DISTINCT_FORMATTERS = 300_000;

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
globalThis.gc();
console.log(
  `${DISTINCT_FORMATTERS} distinct skeletons and tags left ${Math.round(process.memoryUsage().heapUsed / 1e6)} MB on the heap.`,
);
