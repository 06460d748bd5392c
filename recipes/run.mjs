// Usage: npm run test:recipes
// Installs the libraries that the recipes are for, and runs the tests in this folder.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

/**
 * @param {string} command
 * @param {string[]} args
 */
function run(command, ...args) {
  const { status } = spawnSync(command, args, { stdio: "inherit", shell: process.platform === "win32" });
  if (status !== 0) process.exit(status ?? 1);
}

const { packageManager } = JSON.parse(readFileSync("../package.json", "utf8"));
const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirmModulesPurge=false"];
run("npx", "--yes", packageManager, "install", ...flags, "--reporter=append-only", "--loglevel=error");
run("node", "--test", "page.test.mjs", "formatjs.test.mjs", "field.test.mjs");
