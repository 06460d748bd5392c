// Installs and builds, each only if its inputs changed. It needs nothing but Node and npm, and writes only to
// standard error, so that `npm start` can be used in a pipe.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { filesUnder, whenChanged } from "./build/stamps.mjs";
import { PACKAGES } from "./build/workspace.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/**
 * @param {string} command
 * @param {string[]} args
 */
function run(command, ...args) {
  const shell = process.platform === "win32";
  const { status } = spawnSync(command, args, { stdio: ["ignore", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const packages = PACKAGES.map(({ folder }) => folder);
const manifests = [".", "benchmarks", "playground", "script-tag", "tools", ...packages].map(
  (folder) => `${folder}/package.json`,
);
const dependencies = ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...manifests];

await whenChanged(
  "install",
  { inputs: dependencies, outputs: ["node_modules/.modules.yaml", "packages/core/node_modules"] },
  () => {
    const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirmModulesPurge=false"];
    run("npx", "--yes", packageManager, "install", ...flags, "--reporter=append-only", "--loglevel=error");
  },
);

const sources = packages.flatMap((folder) => [`${folder}/src`, `${folder}/generator`]);
/** @param {string} file */
const isGenerated = (file) => file.endsWith(".generated.ts");
const written = sources.flatMap(filesUnder).filter((file) => !isGenerated(file));
/** @param {string} folder */
const lacksGeneratedSource = (folder) =>
  existsSync(`${folder}/generator/source.mjs`) && !filesUnder(`${folder}/src`).some(isGenerated);
if (packages.some(lacksGeneratedSource)) rmSync(".build/build.stamp", { force: true });
await whenChanged(
  "build",
  {
    inputs: [
      ...dependencies,
      ...written,
      "script-tag/src",
      "tools/build",
      "tsconfig.base.json",
      "tsconfig.json",
      "LICENSE",
      "packages/locale-data/README.md",
    ],
    outputs: PACKAGES.map(({ published }) => `${published}/dist`),
  },
  () => run("node", "tools/build/build.mjs"),
);
