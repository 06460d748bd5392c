// Usage: npm run bench:engines [-- [ENGINE...] [CONTESTANT...] [cold|warm] [--runs COUNT]]
// Times a page's first values, and its later ones, in new processes of each engine. For example: firefox builder cold
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ENGINES } from "./engines/new-process.mjs";
import { COLUMNS, PAGES, scriptOf } from "./engines/pages.mjs";
import { COLD_COUNTS } from "./engines/timing.mjs";
import { median, printTable, ratio } from "./measure.mjs";

/** @typedef {import("./engines/new-process.mjs").Engine} Engine */

const { values, positionals } = parseArgs({ allowPositionals: true, options: { runs: { type: "string" } } });
const runs = Number(values.runs ?? 11);
const CHOICES = [Object.keys(ENGINES), Object.keys(PAGES), ["cold", "warm"]];
const unknown = positionals.find((word) => !CHOICES.flat().includes(word));
if (unknown) throw new Error(`"${unknown}" is none of: ${CHOICES.flat().join(", ")}.`);
const [engines, named, kinds] = CHOICES.map((all) => {
  const chosen = all.filter((word) => positionals.includes(word));
  return chosen.length ? chosen : all;
});
const contestants = [...new Set(["intl", ...named])];
const scripts = await Promise.all(contestants.map(scriptOf));

/**
 * For each contestant, the cells of the cold columns. They take turns, since a machine's speed drifts.
 * @param {Engine} engine
 */
async function coldCells(engine) {
  /** @type {number[][][]} */
  const samples = scripts.map(() => []);
  // The first start makes a browser's profile, and brings the program's files into memory.
  await engine.run({ kind: "cold", scripts: [scripts[0]], columns: COLUMNS });
  for (let run = 0; run < runs; run++) {
    for (const [index, script] of scripts.entries())
      samples[index].push(
        /** @type {number[]} */ (await engine.run({ kind: "cold", scripts: [script], columns: COLUMNS })),
      );
  }
  const timings = samples.map((own) => own[0].map((_, at) => ({ times: own.map((times) => times[at]) })));
  return timings.map((own) =>
    own.map((timing, at) => {
      const share = at ? ` (${ratio(timings[0][at], timing).toFixed(2)})` : "";
      return `${median(timing.times).toFixed(1)} ms${share}`;
    }),
  );
}

/**
 * For each contestant, the cell of the warm column.
 * @param {Engine} engine
 */
async function warmCells(engine) {
  /** @type {number[][][]} */
  const samples = [];
  for (let run = 0; run < runs / 3; run++)
    samples.push(/** @type {number[][]} */ (await engine.run({ kind: "warm", scripts, columns: COLUMNS })));
  return scripts.map((_, index) => {
    const nanoseconds = median(samples.map((times) => median(times[index])));
    const speed = median(samples.map((times) => ratio({ times: times[index] }, { times: times[0] })));
    return [`${Math.round(nanoseconds)} ns (${speed.toFixed(1)}×)`];
  });
}

const KINDS = [
  { name: "cold", cellsOf: coldCells, headings: ["Script", ...COLD_COUNTS.map((count) => `${count} values`)] },
  { name: "warm", cellsOf: warmCells, headings: ["Warm"] },
].filter(({ name }) => kinds.includes(name));

const scratch = mkdtempSync(join(tmpdir(), "digitsmith-engines-"));
try {
  const rows = [["Engine", "Contestant", ...KINDS.flatMap(({ headings }) => headings)]];
  for (const name of engines) {
    const engine = ENGINES[name](join(scratch, name));
    const own = contestants.map((contestant) => [`${name} ${engine.version}`, contestant]);
    for (const { cellsOf } of KINDS) (await cellsOf(engine)).forEach((cells, index) => own[index].push(...cells));
    rows.push(...own);
  }
  console.log(`${cpus()[0].model}. In brackets: the share of Intl's time when cold, and times its speed when warm.\n`);
  printTable(rows);
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
