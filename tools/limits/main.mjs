// Usage: npm run test:limits
// The caches stay small, input past a limit is refused quickly, and input within the limits is read in linear time.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { NumberFormatError } from "@digitsmith/core";
import { processorTimeOf } from "../processor-time.mjs";
import { CACHE_FILLERS } from "./cache-fillers.mjs";

const MAX_CACHE_MEGABYTES = 64;
const MAX_REFUSAL_MILLISECONDS = 250;
const MAX_MESSAGE_LENGTH = 500;
/** Ten times the input takes ten times as long in linear time, and a hundred times in quadratic time. */
const MAX_GROWTH = 30;
/** The same for three times the input, where the two kinds take three and nine times as long. */
const MAX_LAST_GROWTH = 5;
/** Below this, a ratio of two times is mostly noise. */
const NEGLIGIBLE_MILLISECONDS = 30;

assert.ok(process.execArgv.includes("--max-old-space-size=192"), "Run this with: npm run test:limits");

function megabytesInUse() {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/**
 * The least of up to three tries, since a slow one may be the work of the compiler or the garbage collector.
 * @param {() => number} measure
 * @param {number} goodEnough
 */
function bestOf(measure, goodEnough) {
  let best = measure();
  for (let tries = 1; tries < 3 && best > goodEnough && best < 5000; tries++) best = Math.min(best, measure());
  return best;
}

/**
 * @param {(length: number) => number} timeAt
 * @param {number} length
 * @returns {string | undefined} How the time grew, if that was more than linear.
 */
function excessOfGrowth(timeAt, length) {
  const first = timeAt(length);
  if (first <= NEGLIGIBLE_MILLISECONDS) return undefined;
  const short = bestOf(() => timeAt(length / 10), 0);
  const allowed = NEGLIGIBLE_MILLISECONDS + MAX_GROWTH * short;
  const long = first <= allowed ? first : bestOf(() => timeAt(length), allowed);
  if (long <= allowed) return undefined;
  // A reader may take another, slower way past a limit. That is one step, while quadratic time goes on growing.
  const third = bestOf(() => timeAt(length / 3), 0);
  return long > MAX_LAST_GROWTH * third ? `${short.toFixed(1)} ms grew to ${long.toFixed(0)} ms` : undefined;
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
