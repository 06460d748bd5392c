// Checks a tarball as a registry would serve it: its manifest, the types of each entry, and its links.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import promises from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { deadLinksIn } from "./links.mjs";
import { run, toolPath } from "./project.mjs";

/** @import { Manifest } from "../build/workspace.mjs" */

/**
 * publint tries a pattern such as "./*" on every file, also on those that a runtime finds under "./script/*" first. Its
 * complaint about the condition "module" names no file, but the condition "import" leads to the same files.
 *
 * @param {import("publint").Message} message
 */
const isShadowed = ({ code, path, args }) =>
  /^\.(\/locale-data)?\/\*$/.test(path[1]) &&
  (code === "EXPORTS_MODULE_SHOULD_BE_ESM" ||
    ("actualFilePath" in args && /\/script\//.test(`/${args.actualFilePath}`)));

/**
 * publint opens all files of a pattern at once, and takes a file for missing when no descriptor is left. So it is made
 * to read them one by one.
 *
 * @param {string} folder
 */
async function lint(folder) {
  const { readFile } = promises;
  Object.assign(promises, { readFile: async (/** @type {string} */ path) => readFileSync(path, "utf8") });
  try {
    return await publint({ pkgDir: folder, pack: false, level: "warning" });
  } finally {
    Object.assign(promises, { readFile });
  }
}

/** @param {string} folder */
async function manifestFaults(folder) {
  const { messages, pkg } = await lint(folder);
  const lacking = ["description", "keywords", "license"].filter((field) => !pkg[field]?.length);
  return [
    ...messages.filter((message) => !isShadowed(message)).map((message) => `${formatMessage(message, pkg)}`),
    ...lacking.map((field) => `package.json has no ${field}`),
  ];
}

/** attw passes over patterns, so it is given a module of each kind. */
const MODULES = ["de", "pt-BR", "zh-TW/units", "de/currency-names", "de/unit-cases", "de/rules"];

/** @type {Record<string, string[]>} */
const PATTERN_ENTRIES = {
  "@digitsmith/locale-data": MODULES,
  "@digitsmith/intl": ["locale/de"],
  digitsmith: [...MODULES.map((module) => `locale-data/${module}`), "intl/locale/de"],
};

/**
 * @param {string} tarball
 * @param {Manifest} manifest
 */
function typeFaults(tarball, { name, exports = {} }) {
  // The command has no entries. Only the package's own ES modules import on-demand, so it has no types.
  const subpaths = Object.keys(exports).filter((subpath) => !/\*|\.json$|on-demand/.test(subpath));
  if (!subpaths.length) return [];
  const entries = [...subpaths, ...(PATTERN_ENTRIES[name] ?? [])];
  const args = [tarball, "--format", "ascii", "--no-definitely-typed", "--entrypoints", ...entries];
  const { status, stdout, stderr } = spawnSync(toolPath("attw", "tools"), args, { encoding: "utf8" });
  return status === 0 ? [] : [`attw: ${stdout}${stderr}`];
}

/**
 * @param {string} tarball
 * @returns {Promise<string[]>} What is wrong with it.
 */
export async function faultsOf(tarball) {
  const scratch = mkdtempSync(join(tmpdir(), "digitsmith-tarball-"));
  try {
    run(scratch, "tar", "-xzf", tarball);
    const folder = join(scratch, "package");
    const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
    const files = new Map(
      paths
        .filter((path) => statSync(join(folder, path)).isFile())
        .map((path) => [path.replaceAll(sep, "/"), () => readFileSync(join(folder, path), "utf8")]),
    );
    /** @type {Manifest} */
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return [
      ...["README.md", "LICENSE"].filter((path) => !files.has(path)).map((path) => `there is no ${path}`),
      ...deadLinksIn(files).map((link) => `a dead link in ${link}`),
      ...(await manifestFaults(folder)).slice(0, 10),
      ...typeFaults(tarball, manifest),
    ].map((fault) => `${manifest.name}: ${fault}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
