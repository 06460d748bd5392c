// Next.js with `output: "standalone"`, run once the project and its node_modules are gone.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join, relative } from "node:path";
import { programOf } from "../program.mjs";
import { QUIET_ENVIRONMENT, TOOLS, output, toolFile } from "../workshop.mjs";

/** @import { Row } from "../workshop.mjs" */

const HOST = "127.0.0.1";

/** @param {import("../program.mjs").Data} data */
const route = (data) => `${programOf("import", data)}
export const dynamic = "force-dynamic";
export const GET = () => new Response(report());`;

const FILES = {
  "package.json": "{}",
  "next.config.js": `module.exports = ${JSON.stringify({
    output: "standalone",
    outputFileTracingRoot: TOOLS,
    eslint: { ignoreDuringBuilds: true },
    experimental: { cpus: 1 },
  })};`,
  // The App Router bundles what it imports. The Pages Router leaves it in node_modules, and traces the files.
  "app/bundled/route.js": route("by itself"),
  "pages/api/traced.js": `${programOf("import", "by itself")}export default (_, response) => response.send(report());`,
  "app/all/route.js": route("all"),
};

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/** @param {string} cwd */
async function textsFrom(cwd) {
  const port = await freePort();
  const env = { ...QUIET_ENVIRONMENT, HOSTNAME: HOST, PORT: String(port) };
  const server = spawn(process.execPath, ["server.js"], { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on("data", (text) => text.includes("Ready") && resolve(undefined));
      server.on("exit", () => reject(new Error("The server stopped.")));
    });
    const texts = [];
    // /all comes last, so that it cannot help the others.
    for (const path of ["bundled", "api/traced", "all"])
      texts.push(await (await fetch(`http://${HOST}:${port}/${path}`)).text());
    return texts;
  } finally {
    server.kill();
  }
}

/** @type {(bundler: string, ...flags: string[]) => Row} */
const row = (bundler, ...flags) => ({
  name: `Next.js standalone, built by ${bundler}`,
  files: FILES,
  async run(folder) {
    const { stdout, stderr } = await output(
      folder.path,
      process.execPath,
      toolFile("next/dist/bin/next"),
      "build",
      ...flags,
    );
    assert.doesNotMatch(stdout + stderr, /with warnings|encountered \d+ warning|Critical dependency/);
    const deployed = folder.deploy(".next/standalone");
    return () => textsFrom(join(deployed, relative(TOOLS, folder.path)));
  },
});

/** @type {Row[]} */
export const ROWS = [row("webpack"), row("Turbopack", "--turbopack")];
