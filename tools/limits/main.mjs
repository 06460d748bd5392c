// Usage: npm run test:limits
// The caches stay small, input past a limit is refused quickly, and input within the limits is read in linear time.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { NumberFormatError } from "@digitsmith/core";
import { processorTimeOf } from "../processor-time.mjs";
import { CACHE_FILLERS } from "./cache-fillers.mjs";
import { bestOf, excessOfGrowth } from "./growth.mjs";

const MAX_CACHE_MEGABYTES = 64;
const MAX_REFUSAL_MILLISECONDS = 250;
const MAX_MESSAGE_LENGTH = 500;

assert.ok(process.execArgv.includes("--max-old-space-size=192"), "Run this with: npm run test:limits");

function megabytesInUse() {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** @param {unknown} error */
const isShortRefusal = (error) => error instanceof NumberFormatError && error.message.length <= MAX_MESSAGE_LENGTH;

/** @type {(args: string[], input?: string) => import("node:child_process").SpawnSyncReturns<string>} */
const node = (args, input) =>
  spawnSync(process.execPath, args, { cwd: import.meta.dirname, input, encoding: "utf8", maxBuffer: Infinity });

// This comes first, and the other tests load their inputs late, since what they hold would count as already in use.
test(`the caches hold at most ${MAX_CACHE_MEGABYTES} MB`, (context) => {
  const before = megabytesInUse();
  for (const [name, [count, fill]] of Object.entries(CACHE_FILLERS)) {
    // The caches are emptied when they are full, so the peak counts and not the end.
    let peak = 0;
    for (let index = 1; index <= count; index++) {
      fill(index);
      if (index % Math.floor(count / 12) === 0) peak = Math.max(peak, megabytesInUse() - before);
    }
    context.diagnostic(`${count} ${name}: at most ${Math.round(peak)} MB kept`);
    assert.ok(peak <= MAX_CACHE_MEGABYTES, `${name} keep ${peak} MB`);
  }
});

test(`input past a limit is refused within ${MAX_REFUSAL_MILLISECONDS} ms`, async () => {
  const { HOSTILE_INPUTS } = await import("./hostile-inputs.mjs");
  for (const [name, makeCall] of Object.entries(HOSTILE_INPUTS)) {
    const call = makeCall();
    const refuse = () => assert.throws(call, isShortRefusal, name);
    const milliseconds = bestOf(() => processorTimeOf(refuse), MAX_REFUSAL_MILLISECONDS);
    assert.ok(milliseconds <= MAX_REFUSAL_MILLISECONDS, `${name} took ${milliseconds} ms`);
  }
});

test("the measure of growth tells quadratic time from linear", () => {
  /** @type {(pattern: RegExp) => (length: number) => number} */
  const timeOf = (pattern) => (length) => processorTimeOf(() => pattern.test("a".repeat(length)));
  assert.ok(excessOfGrowth(timeOf(/a+\d/), 20_000));
  assert.equal(excessOfGrowth(timeOf(/a\d/), 30_000_000), undefined);
});

test("every reader takes linear time, and its errors stay short", async () => {
  const { READERS, SURROUNDINGS } = await import("./readers.mjs");
  const faults = READERS.flatMap(({ name, length, runs, read }) =>
    runs.flatMap((run) =>
      SURROUNDINGS.flatMap(([before, after]) => {
        const label = `${name}, with ${JSON.stringify(`${before}${run}${run}…${after}`)}`;
        /** @param {number} size */
        function timeAt(size) {
          const text = before + run.repeat(size / run.length) + after;
          return processorTimeOf(() => {
            try {
              read(text);
            } catch (error) {
              assert.ok(isShortRefusal(error), `${label}: ${String(error).slice(0, 200)}`);
            }
          });
        }
        const excess = excessOfGrowth(timeAt, length);
        return excess ? `${label}: ${excess}` : [];
      }),
    ),
  );
  assert.deepEqual(faults, []);
});

test("the command reads a long row in linear time", () => {
  const command = fileURLToPath(new URL("../../packages/cli/dist/digitsmith.js", import.meta.url));
  const reportTime = `data:text/javascript,process.on("exit", () => console.error(process.cpuUsage().user / 1000))`;
  for (const run of [",", "1", '""', "a,"]) {
    /** @param {number} length */
    function timeAt(length) {
      const input = `a,b\n1,${run.repeat(length / run.length)}\n`;
      const { stderr } = node(["--import", reportTime, command, "--column", "a", ".0"], input);
      const milliseconds = Number(stderr.trim().split("\n").at(-1));
      assert.ok(milliseconds > 0 && stderr.length <= 4 * MAX_MESSAGE_LENGTH, stderr.slice(0, 200));
      return milliseconds;
    }
    // Start-up is most of the shorter time, so this allows less growth than the readers' test does.
    const allowed = 12 * timeAt(600_000);
    assert.ok(bestOf(() => timeAt(6_000_000), allowed) <= allowed, `a row of ${run}`);
  }
});

test("forValues takes four million values in a heap of 256 MB", () => {
  const program = `
    import { NumberFormatter, forValues } from "@digitsmith/core";
    const values = Array.from({ length: 4e6 }, (_, index) => ((index * 7919) % 4e6) / 2);
    const labels = forValues(NumberFormatter.forSkeleton("K").locale("en"), values);
    console.log(labels.format(1999999.5));`;
  const { stdout, stderr } = node(["--max-old-space-size=256", "--input-type=module", "-e", program]);
  assert.equal(stdout, "1.9999995M\n", stderr.slice(0, 500));
});
