// Past every limit, a short NumberFormatError comes quickly; and whatever is built, the caches stay small.
import assert from "node:assert/strict";
import { NumberFormatError } from "@digitsmith/core";
import { CACHE_FILLERS } from "./cache-fillers.mjs";
import { HOSTILE_INPUTS } from "./hostile-inputs.mjs";

const MAX_MILLISECONDS = 250;
const MAX_MESSAGE_LENGTH = 500;
const MAX_CACHE_MEGABYTES = 64;
const SAMPLES = 12;

assert.ok(process.execArgv.includes("--max-old-space-size=192"), "Run this with: npm run test:limits");

function megabytesInUse() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

// The caches are emptied when they are full, so the peak counts and not the end.
const before = megabytesInUse();
for (const [name, [count, fill]] of Object.entries(CACHE_FILLERS)) {
  let peak = 0;
  for (let index = 1; index <= count; index++) {
    fill(index);
    if (index % Math.floor(count / SAMPLES) === 0) peak = Math.max(peak, megabytesInUse() - before);
  }
  console.log(`${count} ${name}: at most ${Math.round(peak)} MB kept`);
  assert.ok(peak <= MAX_CACHE_MEGABYTES, name);
}

// These come last, since what is left of a long input would count as in use before the caches were filled.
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
