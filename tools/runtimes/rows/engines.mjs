// Node, Bun, Deno, workerd and QuickJS.
import { build } from "esbuild";
import { getQuickJS } from "quickjs-emscripten";
import { CREATE_REQUIRE, LOG, programOf } from "../program.mjs";
import { binaryOf, output } from "../workshop.mjs";

/** @import { Row } from "../workshop.mjs" */

const BOTH = { "main.mjs": CREATE_REQUIRE + programOf("both", "by itself") + LOG };

const WORKER_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`;

/** @type {Row[]} */
export const ROWS = [
  {
    name: "Node, import and require together",
    git: true,
    files: BOTH,
    run: (folder) => folder.run(process.execPath, "main.mjs"),
  },
  {
    name: "Node, requiring the data with and without require of ES modules",
    files: { "main.cjs": programOf("require", "modules") + LOG },
    run: (folder) =>
      Promise.all(
        [[], ["--no-experimental-require-module"]].map((flags) => folder.run(process.execPath, ...flags, "main.cjs")),
      ),
  },
  {
    name: "Bun",
    files: BOTH,
    run: (folder) => folder.run(binaryOf("bun", "bun"), "--no-install", "main.mjs"),
  },
  {
    name: "Bun's bundler, with /all",
    files: { "main.js": programOf("both", "all") + LOG },
    async run(folder) {
      await folder.run(binaryOf("bun", "bun"), "build", "--target=bun", "--outdir=out", "main.js");
      const deployed = folder.deploy("out");
      return async () => (await output(deployed, binaryOf("bun", "bun"), "--no-install", "main.js")).stdout;
    },
  },
  {
    name: "Deno, with no permissions",
    files: BOTH,
    run: (folder) => folder.run(binaryOf("deno", "deno"), "run", "--no-prompt", "--no-remote", "main.mjs"),
  },
  {
    name: "workerd, with /all",
    files: {
      "main.js": `${programOf("both", "all")}export default { test() { ${LOG} } };`,
      "config.capnp": WORKER_CONFIG,
    },
    async run(folder) {
      // Wrangler's conditions.
      /** @type {import("esbuild").BuildOptions} */
      const options = { bundle: true, format: "esm", conditions: ["workerd", "worker", "browser"] };
      await build({ ...options, entryPoints: [folder.file("main.js")], outfile: folder.file("worker.js") });
      return folder.run(binaryOf("workerd", "workerd"), "test", "config.capnp");
    },
  },
  {
    name: "QuickJS, with /all",
    files: { "main.js": `${programOf("import", "all")}globalThis.text = report();` },
    async run(folder) {
      const { outputFiles } = await build({
        entryPoints: [folder.file("main.js")],
        bundle: true,
        write: false,
        platform: "neutral",
      });
      return (await getQuickJS()).evalCode(`${outputFiles[0].text}text`);
    },
  },
];
