// Servers that webpack or esbuild has bundled, run away from node_modules.
import assert from "node:assert/strict";
import { promisify } from "node:util";
import { build } from "esbuild";
import webpack from "webpack";
import { LINE_TO_WRITE, LOG, LOG_ERROR, programOf } from "../program.mjs";
import { output } from "../workshop.mjs";

/** @import { Data, Syntax } from "../program.mjs" */
/** @import { Folder, Row } from "../workshop.mjs" */

/** @type {(folder: Folder, file: string) => () => Promise<string>} */
function deploy(folder, file) {
  const deployed = folder.deploy("out");
  return async () => (await output(deployed, process.execPath, file)).stdout;
}

/** @type {(target: string) => Row["run"]} */
const withWebpack = (target) => async (folder) => {
  const stats = await promisify(webpack)({
    mode: "production",
    target,
    entry: folder.file("main.js"),
    output: { path: folder.file("out") },
    optimization: { minimize: false },
    performance: false,
  });
  const { errors, warnings } = stats.toJson("errors-warnings");
  assert.deepEqual([...errors, ...warnings], []);
  return deploy(folder, "main.js");
};

/** @type {(format: "esm" | "cjs") => Row["run"]} */
const withEsbuild = (format) => async (folder) => {
  const file = format === "esm" ? "main.mjs" : "main.cjs";
  /** @type {import("esbuild").BuildOptions} */
  const options = { bundle: true, platform: "node", format, logLevel: "silent" };
  const { warnings } = await build({
    ...options,
    entryPoints: [folder.file("main.js")],
    outfile: folder.file(`out/${file}`),
  });
  assert.deepEqual(warnings, []);
  return deploy(folder, file);
};

/** @type {(name: string, syntax: Syntax, data: Data, run: Row["run"]) => Row} */
const row = (name, syntax, data, run) => ({ name, files: { "main.js": programOf(syntax, data) + LOG }, run });

/** @type {(name: string, syntax: Syntax, run: Row["run"]) => Row} */
const withoutData = (name, syntax, run) => ({
  name: `${name}, names the line to write`,
  files: { "main.js": programOf(syntax, "by itself") + LOG_ERROR },
  expected: LINE_TO_WRITE,
  run,
});

/** @type {Row[]} */
export const ROWS = [
  { ...row("webpack for Node, loading by itself", "both", "by itself", withWebpack("node")), git: true },
  row("webpack for Node, with /all", "import", "all", withWebpack("node")),
  row("webpack for a page, import and require together", "both", "modules", withWebpack("web")),
  withoutData("webpack for a page", "import", withWebpack("web")),
  { ...row("esbuild, CommonJS to an ES module, with /all", "require", "all", withEsbuild("esm")), git: true },
  row("esbuild, an ES module to CommonJS, with /all", "import", "all", withEsbuild("cjs")),
  row("esbuild, import and require together", "both", "modules", withEsbuild("esm")),
  { ...withoutData("esbuild, CommonJS to an ES module", "require", withEsbuild("esm")), git: true },
  withoutData("esbuild, an ES module to CommonJS", "import", withEsbuild("cjs")),
];
