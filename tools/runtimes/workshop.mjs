// A project with both kinds of installation. It is inside this folder, where it finds the tools.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { PACKAGES, ROOT, inUmbrella } from "../build/workspace.mjs";
import { createProject, pack, run } from "../install/project.mjs";
import { COMPILED_FORMATS } from "./cases.mjs";
import { COMPILED_MODULE } from "./program.mjs";
import { LOCALES } from "../hard-cases.mjs";

/** @typedef {ReturnType<typeof createFolder>} Folder */
/** @typedef {string | string[]} Texts */

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {Record<string, string>} files Those of its folder.
 * @property {(folder: Folder) => Promise<Texts | (() => Promise<Texts>)>} run A row that deploys gives a function, which
 *   is called once the project and its node_modules are gone.
 * @property {RegExp} [expected] For a row that does not run the cases, or that must fail.
 * @property {string} [lacks] A job that the row cannot do.
 * @property {boolean} [git] Whether the row is run in the git install too.
 */

export const TOOLS = dirname(fileURLToPath(import.meta.url));
/** @param {string} path */
export const toolFile = (path) => realpathSync(join(TOOLS, "node_modules", path));

const WORK = join(TOOLS, ".work");
export const PROJECT = join(WORK, "project");
const DEPLOYED = realpathSync(mkdtempSync(join(tmpdir(), "digitsmith-deployed-")));

export const QUIET_ENVIRONMENT = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DENO_DIR: join(WORK, "deno"),
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0",
  NO_COLOR: "1",
};

/**
 * The binary that a tool ships in a package for this platform. Install scripts, which would link it, are not run.
 *
 * @param {string} tool
 * @param {string} name
 */
export function binaryOf(tool, name) {
  const require = createRequire(toolFile(`${tool}/package.json`));
  const folders = Object.keys(require("./package.json").optionalDependencies);
  for (const path of folders.flatMap((folder) => [`${folder}/bin/${name}`, `${folder}/${name}`])) {
    try {
      return require.resolve(path);
    } catch {
      // It is another platform's.
    }
  }
  throw new Error(`${tool} has no binary for this platform.`);
}

export function install() {
  removeProject();
  mkdirSync(WORK);
  // This keeps the repository's paths, which lead to the source, from the tools that look for a tsconfig.
  writeFileSync(join(WORK, "tsconfig.json"), "{}");
  run(ROOT, process.execPath, "tools/build/umbrella.mjs");
  createProject(PROJECT, ...pack(WORK, ...PACKAGES.map(({ folder }) => folder), "."));
  compileFormats("@digitsmith/cli", COMPILED_MODULE);
  compileFormats("digitsmith", inUmbrella(COMPILED_MODULE));
}

/**
 * Each installation's own command compiles the formats, into a package that every row can import.
 *
 * @param {string} name The package that has the command.
 * @param {string} specifier
 */
function compileFormats(name, specifier) {
  const modules = join(PROJECT, "node_modules");
  const out = join(modules, specifier);
  const folder = dirname(out);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", dependencies: { [name]: "*" } }));
  writeFileSync(join(folder, "formats.json"), JSON.stringify(COMPILED_FORMATS));
  const command = join(modules, name, "dist/digitsmith.js");
  run(folder, process.execPath, command, "compile", "formats.json", "--locales", LOCALES.join(), "--out", out);
}

export const removeProject = () => rmSync(WORK, { recursive: true, force: true });
export const removeDeployed = () => rmSync(DEPLOYED, { recursive: true, force: true });

/** @type {(cwd: string, command: string, ...args: string[]) => Promise<{ stdout: string, stderr: string }>} */
export async function output(cwd, command, ...args) {
  const options = { cwd, env: { ...QUIET_ENVIRONMENT, PWD: cwd }, maxBuffer: 1e8, timeout: 600_000 };
  const { stdout, stderr } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${command} failed:\n${(error.stdout + error.stderr).slice(-3000)}`);
  });
  return { stdout: stdout.trim(), stderr };
}

/**
 * A folder of the project, for one row.
 *
 * @param {string} name
 * @param {Row["files"]} files
 */
export function createFolder(name, files) {
  const path = join(PROJECT, name);
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(path, file)), { recursive: true });
    writeFileSync(join(path, file), text);
  }
  return {
    path,
    /** @param {string} file */
    file: (file) => join(path, file),
    /** @type {(command: string, ...args: string[]) => Promise<string>} */
    run: async (command, ...args) => (await output(path, command, ...args)).stdout,
    /**
     * Copies a build's output away from node_modules, and gives its new place.
     *
     * @param {string} folder
     */
    deploy(folder) {
      cpSync(join(path, folder), join(DEPLOYED, name), { recursive: true, verbatimSymlinks: true });
      return join(DEPLOYED, name);
    },
  };
}
