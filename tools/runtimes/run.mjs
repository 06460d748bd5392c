// Usage: npm run test:runtimes [-- WORD...]
// Sends the seeded cases through every runtime, or those with one of the words in their name, and compares with Node.
import assert from "node:assert/strict";
import { inUmbrella } from "../build/workspace.mjs";
import { CASES, COMPILED_MODULE, LOG, programOf } from "./program.mjs";
import { createFolder, install, removeDeployed, removeProject } from "./workshop.mjs";

const KINDS = ["next", "react-native", "engines", "test-runners", "bundlers", "script-tag"];
const PARALLEL_ROWS = 2;

/** @import { Row, Texts } from "./workshop.mjs" */

/** @type {Row[]} */
const allRows = (await Promise.all(KINDS.map((kind) => import(`./rows/${kind}.mjs`)))).flatMap(({ ROWS }) => ROWS);

/** @type {(row: Row) => Row} */
const inGitInstall = (row) => ({
  ...row,
  name: `${row.name}, installed from git`,
  files: Object.fromEntries(Object.entries(row.files).map(([file, text]) => [file, inUmbrella(text)])),
  expected: row.expected && new RegExp(row.expected.source.replace("@digitsmith", "digitsmith")),
});

const words = process.argv.slice(2).map((word) => word.toLowerCase());
const rows = allRows
  .flatMap((row) => (row.git ? [row, inGitInstall(row)] : [row]))
  .filter(({ name }) => !words.length || words.some((word) => name.toLowerCase().includes(word)));
assert.ok(rows.length, "No row has such a name.");

install();
const reference = createFolder("reference", { "main.mjs": programOf("import", "by itself") + LOG });
const nodeLines = (await reference.run(process.execPath, "main.mjs")).split("\n");
assert.equal(nodeLines.length, CASES.length);
assert.ok(nodeLines.filter((line) => line.includes('"throws"')).length < CASES.length / 4, "Most cases give a text.");

/** @type {(text: string, row: Row) => void} */
function compare(text, { expected, lacks, files }) {
  if (expected) return assert.match(text, expected);
  // A compiled module is an ES module, which not every row can load.
  const hasCompiled = Object.values(files).some((source) => source.includes(COMPILED_MODULE.split("/")[0]));
  const skipped = [lacks, hasCompiled || "compiled"];
  const lines = text.split("\n");
  const differing = nodeLines.flatMap((line, index) =>
    line === lines[index] || skipped.includes(CASES[index][0]) ? [] : `${line}\n${lines[index]}`,
  );
  if (differing.length)
    throw new Error(`${differing.length} differ. Node's, then this:\n${differing.slice(0, 5).join("\n")}`);
}

const counts = { passed: 0, failed: 0 };
/** @typedef {Row & { seconds?: number }} TimedRow */
/** @type {[TimedRow, () => Promise<Texts>][]} */
const deployed = [];

/** @type {(row: TimedRow, step: () => ReturnType<Row["run"]>) => Promise<unknown>} */
async function attempt(row, step) {
  const start = Date.now();
  const seconds = () => (row.seconds ?? 0) + (Date.now() - start) / 1000;
  try {
    const result = await step();
    if (typeof result === "function") return deployed.push([{ ...row, seconds: seconds() }, result]);
    for (const text of [result].flat()) compare(text, row);
    console.log(`ok      ${row.name} (${seconds().toFixed(0)} s)`);
    counts.passed++;
  } catch (error) {
    console.log(`FAILED  ${row.name}\n${String(error).slice(0, 4000)}`);
    counts.failed++;
  }
}

const queue = rows.entries();
async function work() {
  for (const [index, row] of queue) await attempt(row, () => row.run(createFolder(`row-${index}`, row.files)));
}
await Promise.all(Array.from({ length: PARALLEL_ROWS }, work));

removeProject();
for (const [row, step] of deployed) await attempt(row, step);
removeDeployed();

console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed ? 1 : 0;
