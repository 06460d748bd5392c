// A temporary project that has a built checkout's packages under the names that users import.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** @import { CommandLine } from "./command-lines.mjs" */
/** @typedef {typeof import("./probe.mjs")} Probes */
/** @typedef {ReturnType<typeof createProject>} Project */
/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {Record<string, unknown>} [exports]
 * @property {Record<string, string>} [bin]
 * @property {{ internal?: string[] }} [digitsmith]
 */

export const UMBRELLA = "digitsmith";

/**
 * What a scoped entry is called in the one package that a git install gives.
 * @param {string} text
 */
export const umbrellaName = (text) =>
  text.replaceAll("@digitsmith/core", UMBRELLA).replaceAll("@digitsmith/", `${UMBRELLA}/`);

const RUN_PROBE = `
import { text } from "node:stream/consumers";
import * as probes from "./probe.mjs";
console.log(JSON.stringify(await probes[process.argv[1]](JSON.parse(await text(process.stdin)))));`;

/**
 * @param {string} folder
 * @param {string} checkout
 */
function createProject(folder, checkout) {
  const packages = fs.readdirSync(join(checkout, "packages")).map((name) => resolve(checkout, "packages", name));
  /** @type {Record<string, Manifest>} */
  const manifests = {};
  for (const source of [resolve(checkout), ...packages].filter((path) => fs.existsSync(`${path}/package.json`))) {
    const manifest = JSON.parse(fs.readFileSync(`${source}/package.json`, "utf8"));
    manifests[manifest.name] = manifest;
    const link = join(folder, "node_modules", manifest.name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(source, link, "junction");
  }
  fs.copyFileSync(new URL("probe.mjs", import.meta.url), join(folder, "probe.mjs"));

  /** @type {(args: string[], input: string) => import("node:child_process").SpawnSyncReturns<string>} */
  const node = (args, input) =>
    spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", input, maxBuffer: Infinity });

  return {
    folder,
    manifests,
    /**
     * Runs an exported function of probe.mjs inside the project, where names resolve as they do for a user.
     * @template {keyof Probes} Name
     * @param {Name} name
     * @param {Parameters<Probes[Name]>[0]} argument
     * @returns {Awaited<ReturnType<Probes[Name]>>}
     */
    probe(name, argument) {
      const { status, stdout, stderr } = node(["--input-type=module", "-e", RUN_PROBE, name], JSON.stringify(argument));
      if (status !== 0) throw new Error(stderr);
      return JSON.parse(stdout);
    },
    /**
     * Runs a package's command, or gives undefined if it has none.
     * @param {string} name
     * @param {CommandLine} line
     */
    command(name, { args, input = "" }) {
      const bin = manifests[name]?.bin?.[UMBRELLA];
      return bin ? node([join(folder, "node_modules", name, bin), ...args], input) : undefined;
    },
  };
}

/**
 * @template Result
 * @param {string} checkout
 * @param {(project: Project) => Result} use
 */
export function withProject(checkout, use) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "digitsmith-release-")));
  try {
    return use(createProject(folder, checkout));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
