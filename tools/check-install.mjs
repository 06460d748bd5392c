// Usage: npm run test:install [-- tarballs | git]
// Checks and installs the packages' tarballs, then installs the checkout's last commit through git, and uses each
// installation as a new user would.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGES } from "./build/workspace.mjs";
import { CHECKOUT, createProject, pack, run } from "./install/project.mjs";
import { faultsOf } from "./install/tarball.mjs";
import { checkBundlers, checkContents, checkNode, checkTypes } from "./install/uses.mjs";

const scratch = mkdtempSync(join(tmpdir(), "digitsmith-install-"));

/**
 * @param {string} label
 * @param {string[]} dependencies
 * @param {import("./install/uses.mjs").NameOf} nameOf
 */
async function check(label, dependencies, nameOf) {
  console.log(`Installing ${label}`);
  const project = createProject(join(scratch, label), ...dependencies);
  checkNode(project, nameOf);
  checkTypes(project, nameOf);
  await checkBundlers(project, nameOf);
  checkContents(project);
  return project;
}

/** @param {string[]} tarballs */
async function checkTarballs(tarballs) {
  const faults = [];
  for (const tarball of tarballs) faults.push(...(await faultsOf(tarball)));
  if (faults.length) {
    console.error(faults.join("\n"));
    process.exitCode = 1;
  }
}

const KINDS = {
  async tarballs() {
    const tarballs = pack(scratch, ...PACKAGES.map(({ folder }) => folder));
    await checkTarballs(tarballs);
    await check("tarballs", tarballs, (name) => `@digitsmith/${name}`);
  },
  async git() {
    const source = `git+${pathToFileURL(CHECKOUT).href.replace(/\/$/, "")}`;
    const { folder } = await check("git", [source], (name) => `digitsmith/${name}`.replace("/core", ""));
    const installed = join(folder, "node_modules/digitsmith");
    // Without its script, npm packs what was installed and does not try to build it again.
    run(installed, "npm", "pkg", "delete", "scripts");
    await checkTarballs([join(scratch, run(scratch, "npm", "pack", "--silent", installed))]);
  },
};

const asked = process.argv.slice(2);
try {
  assert.deepEqual(
    asked.filter((kind) => !(kind in KINDS)),
    [],
    "The kinds are tarballs and git.",
  );
  for (const [kind, checkKind] of Object.entries(KINDS)) if (!asked.length || asked.includes(kind)) await checkKind();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
