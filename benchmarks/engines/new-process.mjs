// Runs one job in a new process of an engine.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { bundleForBrowser } from "../../tools/browser-bundle.mjs";
import { CHROMIUM, FIREFOX } from "./browsers.mjs";

/** @typedef {import("./timing.mjs").Job} Job */
/** @typedef {{ version: string, run: (job: Job) => Promise<unknown> }} Engine */

/** A browser goes on starting after its first page has loaded, and would take the processor from that page. */
const SETTLING_MILLISECONDS = 1200;
const TIMEOUT_MILLISECONDS = 60_000;
/** A page that is isolated from other origins has a finer clock. */
const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

/** @param {string} path */
const fileAt = (path) => fileURLToPath(new URL(path, import.meta.url));

/**
 * The program that an environment variable names, or else the first on the PATH.
 * @param {string} variable
 * @param {string[]} names
 * @param {string} remedy
 */
function findProgram(variable, names, remedy) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const program =
    process.env[variable] ?? names.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  if (!program) throw new Error(`${names[0]} is not on the PATH. ${remedy}, or set ${variable} to its path.`);
  return program;
}

/** @param {string} program */
const versionOf = (program) =>
  /\d[\d.]+/.exec(execFileSync(program, ["--version"], { encoding: "utf8", stdio: "pipe" }))?.[0] ?? "";

/**
 * @param {string} program
 * @returns {Engine}
 */
const runtime = (program) => ({
  version: versionOf(program),
  run: async (job) =>
    JSON.parse(execFileSync(program, [fileAt("in-runtime.mjs")], { input: JSON.stringify(job), encoding: "utf8" })),
});

/**
 * Serves a page that runs the job.
 * @param {Job} job
 */
async function serve(job) {
  const script = await bundleForBrowser(`import ${JSON.stringify(fileAt("in-browser.mjs"))};`);
  const server = createServer(async (request, response) => {
    if (request.url === "/outcome") server.emit("outcome", JSON.parse(await text(request)));
    if (request.url === "/job") await setTimeout(SETTLING_MILLISECONDS);
    response.writeHead(200, { ...ISOLATION, "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-store" });
    response.end(request.url === "/" ? `<!doctype html><script type="module">${script}</script>` : JSON.stringify(job));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/**
 * @param {string} program
 * @param {import("./browsers.mjs").Browser} browser
 * @param {string} profile
 * @returns {Engine}
 */
function browserEngine(program, { argumentsFor }, profile) {
  mkdirSync(profile);
  /** @param {Job} job */
  async function run(job) {
    const server = await serve(job);
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    // With the first variable, Firefox refuses every connection beyond this machine.
    const env = { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1", MOZ_CRASHREPORTER_DISABLE: "1" };
    const child = spawn(program, argumentsFor(profile, `http://127.0.0.1:${port}/`), {
      env,
      stdio: "ignore",
    });
    const exit = once(child, "exit");
    try {
      const [{ result, error }] = await once(server, "outcome", { signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
      if (error) throw new Error(error);
      return result;
    } finally {
      child.kill("SIGKILL");
      await exit;
      server.close().closeAllConnections();
    }
  }
  return { version: versionOf(program), run };
}

/**
 * By name. Each takes a folder that is not there yet, for its own files.
 * @type {Record<string, (folder: string) => Engine>}
 */
export const ENGINES = {
  chromium: (folder) => browserEngine(findProgram("CHROMIUM", CHROMIUM.programs, "Install it"), CHROMIUM, folder),
  firefox: (folder) => browserEngine(findProgram("FIREFOX", FIREFOX.programs, "Install it"), FIREFOX, folder),
  bun: () => runtime(findProgram("BUN", ["bun"], "Run this with: npx --package bun@1.5.0")),
  node: () => runtime(process.execPath),
};
