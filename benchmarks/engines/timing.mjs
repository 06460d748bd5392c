// What runs inside the engine that is measured.
import { measureAll } from "../measure.mjs";

/** @typedef {(value: number) => string} Format */
/** @typedef {{ kind: "cold" | "warm", scripts: string[], columns: number[][] }} Job */
/** @typedef {(script: string) => void} RunScript */

/** The counts of values after which a cold run reads the clock. */
export const COLD_COUNTS = [300, 3000];

/**
 * @param {string} script
 * @param {RunScript} runScript
 * @returns {Format[]}
 */
function formatsOf(script, runScript) {
  runScript(script);
  return Reflect.get(globalThis, "formats");
}

/**
 * Milliseconds from before the script is compiled until it has run, and until each count of values is formatted.
 * @param {Job} job
 * @param {RunScript} runScript
 */
function timeCold({ scripts: [script], columns }, runScript) {
  const start = performance.now();
  const formats = formatsOf(script, runScript);
  const times = [performance.now() - start];
  let [row, checksum] = [0, 0];
  for (const count of COLD_COUNTS) {
    for (; row * formats.length < count; row++) {
      // Reading a character makes a lazily joined string pay for its joining.
      for (let column = 0; column < formats.length; column++)
        checksum += formats[column](columns[column][row]).charCodeAt(0);
    }
    times.push(performance.now() - start);
  }
  if (!checksum) throw new Error("The page has formatted nothing.");
  return times;
}

/**
 * For each script, the nanoseconds of one value in each round. It throws if two scripts differ in a text.
 * @param {Job} job
 * @param {RunScript} runScript
 */
function timeWarm({ scripts, columns }, runScript) {
  const values = columns[0].flatMap((_, row) => columns.map((column) => column[row]));
  const contestants = scripts.map((script) => {
    const formats = formatsOf(script, runScript);
    /** @param {number} cell */
    const call = (cell) => formats[cell % formats.length](values[cell]);
    return { call, inputs: values.map((_, cell) => cell) };
  });
  for (const cell of values.keys()) {
    const texts = new Set(contestants.map(({ call }) => call(cell)));
    if (texts.size > 1) throw new Error(`The texts of ${values[cell]} differ: ${[...texts].join(" and ")}.`);
  }
  return measureAll(contestants, 20).map(({ times }) => times);
}

/**
 * @param {Job} job
 * @param {RunScript} runScript
 */
export const runJob = (job, runScript) => (job.kind === "cold" ? timeCold : timeWarm)(job, runScript);
