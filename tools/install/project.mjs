// An empty project outside the checkout, as a new user has.
import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGES, ROOT } from "../build/workspace.mjs";

export const CHECKOUT = ROOT;

/** @type {(cwd: string, command: string, ...args: string[]) => string} */
export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], maxBuffer: 1e8 }).trim();

/** @param {string} name */
export const toolPath = (name, workspace = ".") => join(CHECKOUT, workspace, "node_modules/.bin", name);

/**
 * Packs built packages of the checkout, each from the folder that it is published from, and gives the tarballs' paths.
 *
 * @param {string} destination
 * @param {string[]} folders Such as "packages/core", or "." for the one package of a git install.
 */
export function pack(destination, ...folders) {
  const published = folders.map((folder) => PACKAGES.find((each) => each.folder === folder)?.published ?? folder);
  const paths = published.map((folder) => join(CHECKOUT, folder));
  const names = run(destination, "npm", "pack", "--silent", "--ignore-scripts", ...paths);
  return names.split("\n").map((name) => join(destination, name));
}

/** @typedef {ReturnType<typeof createProject>} Project */

/**
 * @param {string} folder
 * @param {string[]} dependencies
 */
export function createProject(folder, ...dependencies) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", ...dependencies);
  return {
    folder,
    /** @type {(name: string, text: string) => void} */
    write: (name, text) => writeFileSync(join(folder, name), text),
    /** @type {(command: string, ...args: string[]) => string} */
    run: (command, ...args) => run(folder, command, ...args),
    /** Of node_modules: the count of files, and in megabytes their own size and the disk blocks that they take. */
    weigh() {
      const files = readdirSync(join(folder, "node_modules"), { recursive: true, encoding: "utf8" })
        .map((path) => lstatSync(join(folder, "node_modules", path)))
        .filter((file) => file.isFile());
      return {
        count: files.length,
        content: files.reduce((sum, { size }) => sum + size, 0) / 1e6,
        onDisk: files.reduce((sum, { blocks }) => sum + blocks * 512, 0) / 1e6,
      };
    },
  };
}
