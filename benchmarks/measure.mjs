// Times contestants against each other in one process.

/** @import { Call } from "./workload.js" */
/** @typedef {{ times: number[], nanoseconds: number }} Timing */

const ROUNDS = 15;
const WARM_UP_ROUNDS = 3;

/** Kept, so that no result can be optimised away. */
export let checksum = 0;

// As a property of so many kinds of string, it would be looked up slowly in some processes and not in others.
const { charCodeAt } = String.prototype;

/**
 * Reading any character makes a lazily joined string pay for its joining.
 * @template Input
 * @param {Call<Input>} call
 * @param {readonly Input[]} inputs
 * @param {number} passes
 */
function readTexts(call, inputs, passes) {
  let sum = 0;
  for (let pass = 0; pass < passes; pass++) {
    for (let index = 0; index < inputs.length; index++) sum = (sum + charCodeAt.call(call(inputs[index]), 0)) | 0;
  }
  checksum ^= sum;
}

/**
 * @template Input
 * @param {Call<Input>} call
 * @param {readonly Input[]} inputs
 * @param {number} passes
 */
function readNumbers(call, inputs, passes) {
  let sum = 0;
  for (let pass = 0; pass < passes; pass++)
    for (let index = 0; index < inputs.length; index++) sum += /** @type {number} */ (call(inputs[index]));
  checksum ^= sum;
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * For each contestant, the nanoseconds of a call in each round, and their median. All take turns in every round and
 * share one loop, so that none is inlined into it, and all see the same state of the engine.
 * @template Input
 * @param {{ call: Call<Input>, inputs: readonly Input[] }[]} contestants
 * @returns {Timing[]}
 */
export function measureAll(contestants, roundMilliseconds = 8) {
  const runs = contestants.map(({ call, inputs }) => ({
    read: typeof call(inputs[0]) === "string" ? readTexts : readNumbers,
    passes: 1,
    times: /** @type {number[]} */ ([]),
  }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    contestants.forEach(({ call, inputs }, index) => {
      const run = runs[index];
      const start = performance.now();
      run.read(call, inputs, run.passes);
      const perPass = (performance.now() - start) / run.passes;
      if (round < 0) run.passes = Math.ceil(roundMilliseconds / perPass);
      else run.times.push((perPass * 1e6) / inputs.length);
    });
  }
  return runs.map(({ times }) => ({ times, nanoseconds: median(times) }));
}

/**
 * How many times as fast `ours` is. It goes round by round, since a shared machine's speed drifts within a run.
 * @param {{ times: number[] }} ours
 * @param {{ times: number[] }} peer
 */
export const ratio = (ours, peer) => median(ours.times.map((time, round) => peer.times[round] / time));

/** @param {(string | number)[][]} rows */
export function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const line = (/** @type {(string | number)[]} */ row) =>
    `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(" | ")} |`;
  console.log([rows[0], widths.map((width) => "-".repeat(width)), ...rows.slice(1)].map(line).join("\n"), "\n");
}
