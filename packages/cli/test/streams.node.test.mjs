// What only a real process shows: pipes, files, and exit codes.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../dist/digitsmith.js", import.meta.url));
const CLOSED = "digitsmith: The output was closed before its end.\n";

/** @type {(args: string[], input: string) => Promise<{ stderr: string, status: number }>} */
async function runWithClosedPipe(args, input) {
  const child = spawn(process.execPath, [COMMAND, ...args]);
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.destroy();
  child.stdin.end(input);
  const [status] = await once(child, "close");
  return { stderr, status };
}

test("the built command finds its version", () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  assert.equal(String(spawnSync(process.execPath, [COMMAND, "--version"]).stdout), `${version}\n`);
});

test("a full disk gives one line", { skip: !existsSync("/dev/full") }, () => {
  const full = openSync("/dev/full", "w");
  const { stderr, status } = spawnSync(process.execPath, [COMMAND, "", "1"], { stdio: ["ignore", full, "pipe"] });
  closeSync(full);
  assert.deepEqual([String(stderr), status], ["digitsmith: Cannot write the output: no space left on device.\n", 3]);
});

test("a closed pipe gives one line, and is no failure", async () => {
  assert.deepEqual(await runWithClosedPipe([""], "1\n"), { stderr: CLOSED, status: 0 });
});

for (const [input, ...args] of [
  ["x\n1\n", ""],
  ["1\nx\n", ""],
  ["a,b\nx,1\n", "--column", "a", ""],
]) {
  test(`the bad value of ${JSON.stringify(input)} is a failure though the pipe is closed`, async () => {
    const { stderr, status } = await runWithClosedPipe(args, input);
    assert.match(stderr, /"x" is not a number.*\n.*was closed/);
    assert.equal(status, 1);
  });
}

test("results come while the input is open, and a stop does not wait for its end", async () => {
  const child = spawn(process.execPath, [COMMAND, "--column", "b", "--on-error", "stop", ".0"]);
  child.stdin.write("a,b\n1,2\n");
  assert.equal(String(await once(child.stdout, "data")), "a,b\n1,2.0\n");
  child.stdin.write("3,x\n");
  assert.deepEqual(await once(child, "exit"), [1, null]);
});
