// Usage: npm run test:runtimes [-- WORD...]
// Sends the seeded cases through every runtime, or those with one of the words in their name, and compares with Node.
import assert from "node:assert/strict";
import { inUmbrella } from "../build/workspace.mjs";
import { CASES, LOG, programOf } from "./program.mjs";
import { createFolder, install, removeDeployed, removeProject } from "./workshop.mjs";

const KINDS = ["next", "react-native", "engines", "test-runners", "bundlers", "script-tag"];
const PARALLEL_ROWS = 2;

/**
 * A row has a `name`, the `files` of its folder, and `run(folder)`, which gives the text, or several. A row that
 * deploys gives a function instead, which is called once the project and its node_modules are gone.
 * `expected` is a pattern, for a row that must fail. `lacks` names a job that the row cannot do.
 * With `git`, the row is run in the git install too.
 */
const allRows = (await Promise.all(KINDS.map((kind) => import(`./rows/${kind}.mjs`)))).flatMap(({ ROWS }) => ROWS);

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

function compare(text, { expected, lacks }) {
  if (expected) return assert.match(text, expected);
  const lines = text.split("\n");
  const differing = nodeLines.flatMap((line, index) =>
    line === lines[index] || CASES[index][0] === lacks ? [] : `${line}\n${lines[index]}`,
  );
  if (differing.length)
    throw new Error(`${differing.length} differ. Node's, then this:\n${differing.slice(0, 5).join("\n")}`);
}

const counts = { passed: 0, failed: 0 };
const deployed = [];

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
    console.log(`FAILED  ${row.name}\n${error.message.slice(0, 4000)}`);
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
