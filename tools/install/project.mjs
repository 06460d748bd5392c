// An empty project outside the checkout, as a new user has.
import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PACKAGES } from "../build/workspace.mjs";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

export const toolPath = (name, workspace = ".") => join(CHECKOUT, workspace, "node_modules/.bin", name);

/** Packs built folders of the checkout, and gives the tarballs' paths. */
export function pack(destination, ...folders) {
  const names = run(
    destination,
    "npm",
    "pack",
    "--silent",
    "--ignore-scripts",
    ...folders.map((folder) => join(CHECKOUT, PACKAGES.find((each) => each.folder === folder)?.published ?? folder)),
  );
  return names.split("\n").map((name) => join(destination, name));
}

export function createProject(folder, ...dependencies) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", ...dependencies);
  return {
    folder,
    write: (name, text) => writeFileSync(join(folder, name), text),
    run: (command, ...args) => run(folder, command, ...args),
    /** Of node_modules: the count of files, their own bytes, and the disk blocks that they take. */
    weigh() {
      const files = readdirSync(join(folder, "node_modules"), { recursive: true })
        .map((path) => lstatSync(join(folder, "node_modules", path)))
        .filter((file) => file.isFile());
      const total = (bytesOf) => files.reduce((sum, file) => sum + bytesOf(file), 0) / 1e6;
      return { count: files.length, content: total(({ size }) => size), onDisk: total(({ blocks }) => blocks * 512) };
    },
  };
}
